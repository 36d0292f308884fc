#include "reports/export/attachment_files.hpp"

#include <fstream>

#include <fmt/core.h>

#include "db/system/files.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

/// Cut so that the whole name stays within the 255 bytes that file systems allow.
std::string file_name_part(std::string_view text) {
  constexpr std::size_t longest = 56;
  return safe_file_name(text).substr(0, longest);
}

std::string attachment_file_name(const db::RunRecord& run, std::size_t index) {
  const std::string_view name = run.attachments[index].name;
  const std::size_t point = name.rfind('.');
  const std::string ending =
      point == std::string_view::npos ? "" : "." + file_name_part(name.substr(point + 1));
  return fmt::format("{}.{}.{}.{}{}", run.serial.empty() ? "no-serial" : file_name_part(run.serial),
                     file_name_part(run.uuid), index + 1, file_name_part(name.substr(0, point)), ending);
}

}  // namespace

std::vector<std::string> save_attachment_files(const std::vector<db::RunRecord>& runs,
                                               const std::filesystem::path& folder) {
  std::vector<std::string> names;
  make_aside(folder, [&](const std::filesystem::path& aside) {
    std::filesystem::create_directory(aside);
    for (const db::RunRecord& run : runs) {
      for (std::size_t index = 0; index < run.attachments.size(); ++index) {
        names.push_back(attachment_file_name(run, index));
        std::ofstream file(aside / names.back(), std::ios::binary);
        if (!(file << run.attachments[index].bytes << std::flush))
          throw std::filesystem::filesystem_error("", db::last_file_error());
      }
    }
  });
  return names;
}

}  // namespace firstpass::reports
