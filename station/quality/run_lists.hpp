// QA's lists of runs, a single run's page, and reports that are saved together with their runs.
#pragma once

#include "reports/documents/linked_runs.hpp"
#include "reports/runs/run_list.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// Narrows `query` by each field that is not empty. Throws BadInput.
db::RunQuery narrowed(db::RunQuery query, const RunFilterText& text, ReportSource& source);
/// By the column's name, or else newest first. Times start with the newest, and all else with the lowest.
reports::ListOrder parse_list_order(const std::string& column, bool is_reversed, const db::RunQuery& query);

reports::RunList list_runs(ReportSource& source, const db::RunQuery& query, reports::ListOrder order,
                           std::size_t skip = 0, std::size_t most = reports::whole_list);

struct RunPage {
  Report report;
  /// Its serial, or else its label.
  std::string unit;
};
RunPage run_page(ReportSource& source, std::int64_t id);

/// As `Report::as`, but HTML also holds the lists that its links lead to, and so many of their runs.
std::string rendered(ReportSource& source, const Report& report, const std::string& format,
                     std::size_t linked_runs = reports::usual_linked_runs);

/// Whether the format is for programs, and so has room for any number of runs.
bool holds_any_list(const std::string& format);
/// `format` is "text", "json", "html", "pdf", "csv" or "xlsx".
void write_list(ReportSource& source, const reports::RunList& list, const std::string& format,
                const std::filesystem::path& out, std::size_t linked_runs = reports::usual_linked_runs);
/// By the ending of a file's name; "text" for one that names no format.
std::string list_format_of(const std::filesystem::path& file);

}  // namespace firstpass
