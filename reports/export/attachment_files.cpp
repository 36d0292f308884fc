#include "reports/export/attachment_files.hpp"

#include <fmt/core.h>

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
  // File by file, since the folder may be a home or a memory stick, beside which nothing can be written.
  std::error_code why;
  std::filesystem::create_directory(folder, why);
  if (why) throw OutputError(fmt::format("cannot make the folder {}: {}", folder.string(), why.message()));
  for (const db::RunRecord& run : runs) {
    for (std::size_t index = 0; index < run.attachments.size(); ++index) {
      names.push_back(attachment_file_name(run, index));
      write_file(folder / names.back(), run.attachments[index].bytes);
    }
  }
  return names;
}

}  // namespace firstpass::reports
