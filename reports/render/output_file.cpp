#include "reports/render/output_file.hpp"

#include <fstream>
#include <iostream>

#include <fmt/core.h>

#include "db/system/files.hpp"
#include "db/values/text.hpp"

namespace firstpass::reports {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const fs::path& target, const std::error_code& why) {
  throw OutputError(fmt::format("cannot write {}: {}; check the folder, its permissions and the free space",
                                target.string(), why.message()));
}

void fill(std::ostream& stream, const fs::path& target, const std::function<void(std::ostream&)>& write) {
  if (stream) write(stream);
  if (stream.flush()) return;
  const std::error_code why = db::last_file_error();
  if (why == std::errc::broken_pipe)
    throw OutputError(fmt::format("cannot write {}: its reader has closed it", target.string()));
  cannot_write(target, why);
}

void put_on_disk(const fs::path& path) {
  const std::error_code why = fs::is_directory(path) ? db::flush_whole_folder(path) : db::flush_file(path);
  if (why) throw fs::filesystem_error("", why);
}

}  // namespace

void make_aside(const fs::path& target, const std::function<void(const fs::path&)>& make) {
  std::error_code ignored;
  fs::path place = fs::weakly_canonical(fs::absolute(target), ignored);
  if (!place.has_filename()) place = place.parent_path();
  if (!fs::is_directory(place.parent_path(), ignored))
    cannot_write(target, std::make_error_code(std::errc::no_such_file_or_directory));
  const fs::path aside =
      place.parent_path() / fmt::format(".firstpass-{}.part", db::new_uuid(db::wall_clock()));
  try {
    make(aside);
    if (fs::is_regular_file(place) && !fs::is_directory(aside))
      fs::permissions(aside, fs::status(place).permissions());
    put_on_disk(aside);
    if (!fs::is_directory(aside) || !fs::is_directory(place)) return fs::rename(aside, place);
    for (const fs::directory_entry& entry : fs::directory_iterator(aside))
      fs::rename(entry, place / entry.path().filename());
    fs::remove(aside);
  } catch (const fs::filesystem_error& problem) {
    fs::remove_all(aside, ignored);
    cannot_write(target, problem.code());
  } catch (...) {
    fs::remove_all(aside, ignored);
    throw;
  }
}

void write_stream(const fs::path& target, const std::function<void(std::ostream&)>& write) {
  if (target == "-" || target == "/dev/stdout") return fill(std::cout, "the output", write);
  const auto write_to = [&](const fs::path& path) {
    std::ofstream file(path, std::ios::binary);
    fill(file, target, write);
  };
  std::error_code ignored;
  fs::is_other(target, ignored) ? write_to(target) : make_aside(target, write_to);
}

void write_file(const fs::path& target, std::string_view content) {
  write_stream(target, [content](std::ostream& stream) { stream << content; });
}

std::string safe_file_name(std::string_view text) {
  constexpr std::size_t longest = 150;
  std::string name;
  for (const char c : text) {
    const bool plain = (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') ||
                       c == '_' || (c == '-' && !name.empty());
    name += plain ? std::string{c} : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return name.size() <= longest ? name : name.substr(0, longest) + "-" + db::sha256_hex(text).substr(0, 16);
}

bool is_pipe_or_device(const std::filesystem::path& path) {
  std::error_code ignored;
  return path == "-" || std::filesystem::is_other(path, ignored);
}

}  // namespace firstpass::reports
