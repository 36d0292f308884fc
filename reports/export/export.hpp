// The one table of the formats in which runs are exported for other programs.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "db/runs/run_reader.hpp"

namespace firstpass::reports {

/// Streams the selected runs to `out`, and returns how many it wrote.
using ExportWriter = std::int64_t(db::Connection& connection, const db::Filter& filter,
                                  const std::filesystem::path& out);

/// For a format that makes a folder, with a JSON file for each run.
std::int64_t export_file_per_run(db::Connection& connection, const db::Filter& filter, db::Detail detail,
                                 const std::filesystem::path& out,
                                 const std::function<std::string(const db::RunRecord&)>& json_of);

/// What a format makes. A `stream` is a file that can also go to a pipe or a device.
enum class ExportOutput { stream, file, folder };

struct ExportFormat {
  std::string name;   ///< as it is typed after --format
  std::string title;  ///< as the window shows it
  std::string usual_file_name;
  ExportOutput output = ExportOutput::file;
  ExportWriter* write = nullptr;
  bool is_offered_first = false;  ///< in the window
};

/// A row may be added only while no other thread reads the table.
std::vector<ExportFormat>& export_formats();

/// The table, in the order in which the window offers it.
std::vector<ExportFormat> offered_export_formats();
/// "csv, xlsx, openhtf, junit or wsjf"
std::string export_format_names();
/// "csv and junit"
std::string export_format_names(ExportOutput output);
/// Whether a file's ending, such as ".csv", is a format's name and the usual ending of its files.
bool is_export_ending(const std::string& ending);

}  // namespace firstpass::reports
