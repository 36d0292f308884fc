#include "station/quality/run_lists.hpp"

#include <algorithm>

#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/attachments.hpp"
#include "reports/documents/list_document.hpp"
#include "reports/export/json_reports.hpp"
#include "reports/export/list_exports.hpp"
#include "reports/render/output_file.hpp"
#include "reports/render/writers.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"
#include "station/quality/wire_log.hpp"

namespace firstpass {
namespace {

const std::vector<std::string>& list_formats() {
  static const std::vector<std::string> formats{"text", "json", "html", "pdf", "csv", "xlsx"};
  return formats;
}

std::string one_of_names(const char* what, const std::string& typed, const std::vector<std::string>& names) {
  std::string name = lower_case(trimmed(typed));
  if (std::count(names.begin(), names.end(), name) == 0)
    throw BadInput(unknown_name(what, trimmed(typed), names));
  return name;
}

std::vector<db::Outcome> parse_outcomes(const std::string& typed) {
  std::vector<db::Outcome> outcomes;
  for (const std::string& name : split(typed, ','))
    outcomes.push_back(
        db::outcome_named(one_of_names("outcome", name, {"pass", "fail", "error", "aborted"})));
  return outcomes;
}

std::optional<double> parse_range_end(const std::string& typed) {
  const std::string text = trimmed(typed);
  if (text.empty()) return std::nullopt;
  const std::optional<double> value = parse_number(text);
  if (!value)
    throw BadInput(phrase("'{}' is not a number; write one such as 23.5, with no unit", db::printable(text)));
  return value;
}

/// The totals keep no texts, so this reads the records. False if the measurement is a number.
bool narrow_by_text(db::RunQuery& query, const std::string& typed, db::Connection& records) {
  const char* from =
      "FROM measurements m JOIN attempts a ON a.run_id = m.run_id AND a.position = m.attempt_position WHERE "
      "a.final = 1 AND lower(?1) IN (lower(m.name), lower(a.name || ': ' || m.name))";
  const auto newest_is_text = [&](const std::string& name) {
    return records.integer(fmt::format("SELECT CASE WHEN m.number IS NULL THEN 1 ELSE 0 END {} AND (m.number "
                                       "IS NOT NULL OR m.text IS NOT NULL) "
                                       "ORDER BY m.run_id DESC LIMIT 1",
                                       from),
                           {name});
  };
  const std::size_t equals = std::min(typed.find('='), typed.size());
  const std::string name = trimmed(typed.substr(0, equals));
  if (newest_is_text(name) != 1) return false;
  const std::string text = equals == typed.size() ? "" : trimmed(typed.substr(equals + 1));
  std::vector<std::int64_t> ids;
  records.query(
      fmt::format("SELECT m.run_id {} AND m.text IS NOT NULL AND lower(?2) IN ('', lower(m.text))", from),
      {name, text}, [&](const db::Row& row) { ids.push_back(row.integer(0)); });
  std::ranges::sort(ids);
  if (query.ids) {
    std::erase_if(*query.ids, [&](std::int64_t id) { return !std::ranges::binary_search(ids, id); });
  } else {
    query.ids = std::move(ids);
  }
  query.title += (query.title.empty() ? "with " : " · with ") + typed;
  return true;
}

void narrow_by_measurement(db::RunQuery& query, const RunFilterText& text) {
  const std::optional<double> lowest = parse_range_end(text.min);
  const std::optional<double> highest = parse_range_end(text.max);
  if (!trimmed(text.measurement).empty()) query.measured = db::MeasuredRange{trimmed(text.measurement)};
  if (!lowest && !highest) return;
  if (!query.measured) throw BadInput(phrase("a range of values needs the name of its measurement"));
  if (lowest && highest && *highest < *lowest)
    throw BadInput(phrase("the range of values ends before it starts"));
  query.measured->lowest = lowest;
  query.measured->highest = highest;
}

}  // namespace

db::RunQuery narrowed(db::RunQuery query, const RunFilterText& text, ReportSource& source) {
  if (!trimmed(text.outcome).empty()) query.outcomes = parse_outcomes(text.outcome);
  if (!trimmed(text.purpose).empty())
    query.purpose =
        db::purpose_named(one_of_names("purpose", text.purpose, {"production", "engineering", "golden"}));
  if (!trimmed(text.step).empty()) query.step = trimmed(text.step);
  if (!trimmed(text.cause).empty()) query.cause = trimmed(text.cause);
  if (!trimmed(text.release).empty())
    query.sequence_hash = release_meant(source.store(), trimmed(text.release)).text.hash;
  const bool may_be_text = !trimmed(text.measurement).empty() && trimmed(text.min + text.max).empty();
  if (!may_be_text || !source.read([&](db::Connection& records) {
        return narrow_by_text(query, trimmed(text.measurement), records);
      }))
    narrow_by_measurement(query, text);
  return query;
}

reports::ListOrder parse_list_order(const std::string& column, bool is_reversed, const db::RunQuery& query) {
  const std::vector<reports::ListColumn> columns = reports::list_columns(true);
  const std::string name = one_of_names("column", column.empty() ? "started" : column, names_of(columns));
  if (name == "value" && !query.measured) throw BadInput("to sort by value, name a measurement");
  return {find_named(columns, name)->sorted_by, (name == "started") != is_reversed};
}

reports::RunList list_runs(ReportSource& source, const db::RunQuery& query, reports::ListOrder order,
                           std::size_t skip, std::size_t most) {
  reports::RunList list;
  source.read_index([&](db::RunIndex& index) {
    db::RunQuery known = query;
    known.filter = with_known_names(index.records(), query.filter);
    list = reports::list_runs(index, known, order, skip, most);
    if (list.total == 0) require_known_steps(index.records(), known);
  });
  return list;
}

RunPage run_page(ReportSource& source, std::int64_t id) {
  std::optional<RunPage> page;
  source.read([&](db::Connection& records) {
    const bool simulated = db::holds_simulated_runs(records);
    db::for_each_run(
        records, db::Integers{id}, db::Detail::everything, [&](const db::RunRecord& run, db::Timestamp) {
          reports::PictureReader reader(reports::most_pixels_in_report);
          const auto alone = std::make_shared<reports::UnitHistory>(reports::UnitHistory{
              db::standing_of(db::find_history(records, run.uuid).value_or(db::History())),
              simulated,
              {run}});
          const auto json = [alone] { return reports::history_json(*alone, decode_wire_log); };
          page = {{reports::run_document(run, simulated, decode_wire_log, reader), json}, run.unit_name()};
        });
  });
  if (!page) throw db::Error("this run is gone: make the list again");
  return std::move(*page);
}

std::string rendered(ReportSource& source, const Report& report, const std::string& format,
                     std::size_t linked_runs) {
  if (format != "html" || linked_runs == 0) return report.as(format);
  const std::vector<reports::RunLink> links = reports::outward_links(report.document);
  reports::InnerPages pages;
  if (!links.empty()) {
    source.read_index([&](db::RunIndex& index) {
      pages = reports::linked_pages(index, links, linked_runs, decode_wire_log);
    });
  }
  return reports::to_html(report.document, pages);
}

bool holds_any_list(const std::string& format) {
  return format == "json" || format == "csv" || format == "xlsx";
}

std::string list_format_of(const std::filesystem::path& file) {
  const std::string ending = lower_case(file.extension().string());
  for (const std::string& format : list_formats()) {
    if (ending == "." + format) return format;
  }
  return ending == ".htm" ? "html" : "text";
}

void write_list(ReportSource& source, const reports::RunList& list, const std::string& format,
                const std::filesystem::path& out, std::size_t linked_runs) {
  one_of_names("format", format, list_formats());
  source.require_not_database(out);
  if (format == "xlsx" && reports::is_pipe_or_device(out))
    throw BadInput("a workbook needs a file: add --out FILE");
  if (format == "json")
    return source.read([&](db::Connection& c) { reports::export_list_json(c, list, out); });
  if (format == "csv") return source.read([&](db::Connection& c) { reports::export_list_csv(c, list, out); });
  if (format == "xlsx")
    return source.read([&](db::Connection& c) { reports::export_list_xlsx(c, list, out); });
  const Report report{source.read([&](db::Connection& records) {
    return reports::list_document(records, list,
                                  format == "text" ? reports::ListWidth::text : reports::ListWidth::page);
  })};
  reports::write_file(out, rendered(source, report, format, linked_runs));
}

}  // namespace firstpass
