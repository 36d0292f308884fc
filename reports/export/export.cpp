#include "reports/export/export.hpp"

#include <algorithm>
#include <fstream>

#include <fmt/format.h>

#include "db/system/files.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {

ExportWriter export_csv, export_xlsx, export_openhtf, export_junit, export_wsjf;

std::int64_t export_file_per_run(db::Connection& connection, const db::Filter& filter, db::Detail detail,
                                 const std::filesystem::path& out,
                                 const std::function<std::string(const db::RunRecord&)>& json_of) {
  std::int64_t count = 0;
  make_aside(out, [&](const std::filesystem::path& folder) {
    std::filesystem::create_directory(folder);
    db::for_each_run(connection, filter, detail, [&](const db::RunRecord& run, db::Timestamp) {
      std::ofstream file(folder / fmt::format("{}.{}.json",
                                              run.serial.empty() ? "no-serial" : safe_file_name(run.serial),
                                              safe_file_name(run.uuid)));
      if (!(file << json_of(run) << std::endl))
        throw std::filesystem::filesystem_error("", db::last_file_error());
      ++count;
    });
  });
  return count;
}

std::vector<ExportFormat>& export_formats() {
  static std::vector<ExportFormat> formats{
      {"csv", "CSV", "runs.csv", ExportOutput::stream, export_csv},
      {"xlsx", "Excel (xlsx)", "runs.xlsx", ExportOutput::file, export_xlsx, true},
      {"openhtf", "OpenHTF JSON", "openhtf-records", ExportOutput::folder, export_openhtf},
      {"junit", "JUnit XML", "runs.xml", ExportOutput::stream, export_junit},
      {"wsjf", "WATS JSON (WSJF)", "wats-reports", ExportOutput::folder, export_wsjf},
  };
  return formats;
}

namespace {

std::string listed_names(const std::vector<ExportFormat>& formats, const char* before_last) {
  std::string list;
  for (const ExportFormat& format : formats) {
    if (!list.empty()) list += &format == &formats.back() ? before_last : ", ";
    list += format.name;
  }
  return list;
}

}  // namespace

std::vector<ExportFormat> offered_export_formats() {
  std::vector<ExportFormat> formats = export_formats();
  std::stable_partition(formats.begin(), formats.end(),
                        [](const ExportFormat& format) { return format.is_offered_first; });
  return formats;
}

std::string export_format_names() { return listed_names(export_formats(), " or "); }

std::string export_format_names(ExportOutput output) {
  std::vector<ExportFormat> formats = export_formats();
  std::erase_if(formats, [output](const ExportFormat& format) { return format.output != output; });
  return listed_names(formats, " and ");
}

bool is_export_ending(const std::string& ending) {
  return std::any_of(export_formats().begin(), export_formats().end(), [&ending](const ExportFormat& format) {
    return ending == "." + format.name && format.usual_file_name.ends_with(ending);
  });
}

}  // namespace firstpass::reports
