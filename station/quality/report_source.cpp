#include "station/quality/report_source.hpp"

#include <algorithm>

#include "db/line/fact_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/production/ledger.hpp"
#include "db/totals/totals.hpp"
#include "db/units/wording.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/summary_report.hpp"
#include "reports/export/attachment_files.hpp"
#include "reports/export/export.hpp"
#include "reports/export/json_reports.hpp"
#include "reports/render/missing_glyphs.hpp"
#include "reports/render/output_file.hpp"
#include "reports/render/writers.hpp"
#include "reports/runs/dates.hpp"
#include "station/bench/bench.hpp"
#include "station/files/model_files.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"
#include "station/quality/wire_log.hpp"

namespace firstpass {

db::Filter parse_filter(const FilterText& text) {
  db::Filter filter{.order = trimmed(text.order),
                    .operator_name = trimmed(text.operator_name),
                    .station = trimmed(text.station),
                    .sequence_version = trimmed(text.sequence_version),
                    .stage = trimmed(text.stage),
                    .lot = trimmed(text.lot)};
  if (!trimmed(text.from).empty()) filter.from = reports::parse_moment(text.from, reports::Edge::start);
  if (!trimmed(text.to).empty()) filter.until = reports::parse_moment(text.to, reports::Edge::end);
  if (filter.from && filter.until && *filter.until <= *filter.from)
    throw BadInput(phrase("the span of dates ends before it starts"));
  const Model* shipped = find_model(text.model);
  filter.model = shipped != nullptr ? shipped->id() : trimmed(text.model);
  if (!trimmed(text.slot).empty()) filter.slot = parse_slot(text.slot);
  return filter;
}

Message Report::doubt_as(const std::string& format) const {
  const std::string missing = format == "pdf" ? reports::missing_from_fonts(reports::to_text(document)) : "";
  if (missing.empty()) return doubt;
  const Message boxes =
      phrase("no installed font has {}, so boxes were drawn; install one, such as fonts-noto", missing);
  return doubt.empty() ? boxes : doubt + "; " + boxes;
}

std::string Report::as(const std::string& format) const {
  if (format == "text") return reports::to_text(document);
  if (format == "html") return reports::to_html(document);
  if (format == "pdf") return reports::to_pdf(document);
  if (format != "json") throw BadInput(unknown_name("format", format, {"text", "json", "html", "pdf"}));
  if (!json)
    throw BadInput(
        fmt::format("{} comes as text, html or pdf", is_certificate ? "a certificate" : "this report"));
  return json();
}

ReportSource::ReportSource(const std::filesystem::path& database, const Badge& badge, Scope scope)
    : store_(database, db::IfMissing::refuse), badge_(badge) {
  badge.require(store_, Permission::read_reports, "read reports");
  if (scope == Scope::station) return;
  server_ = db::connect_to_line(store_, std::chrono::seconds(60));
  db::finish_server_upgrade(*server_);
  if (db::has_unsent_records(store_)) db::synchronise(store_, *server_);
}

Report ReportSource::with_its_scope(Report report) {
  std::string& subtitle = report.document.subtitle;
  if (!server_ && store_.read(db::is_line_member))
    subtitle += subtitle.empty() ? "This station only" : " · this station only";
  return report;
}

void ReportSource::read_index(const std::function<void(db::RunIndex&)>& work) {
  db::keep_totals(store_, server_.get());
  db::read_with_totals(store_, server_.get(), [&](db::Connection& records, db::Connection& file) {
    db::RunIndex index(records, file);
    work(index);
  });
}

Report ReportSource::summary(const db::Filter& filter) {
  const auto figures = std::make_shared<reports::Summary>();
  read_index([&](db::RunIndex& index) {
    *figures = reports::summarise(index, with_known_names(index.records(), filter));
  });
  return with_its_scope(
      {reports::summary_document(*figures), [figures] { return reports::summary_json(*figures); }});
}

reports::UnitHistory ReportSource::history_of(UnitFinder& finder, const std::string& name) {
  const db::Standing unit = finder.find(name);
  const std::string key =
      unit.history.find(db::folded(trimmed(name))) != nullptr ? trimmed(name) : unit.history.name();
  reports::UnitHistory history =
      read([&](db::Connection& connection) { return reports::load_history(connection, key); });
  if (unit.history.is_under_test) {  // Only this station knows that.
    history.standing.history.is_under_test = true;
    history.standing = db::standing_of(history.standing.history);
  }
  return history;
}

Report ReportSource::unit(const std::string& name) {
  UnitFinder finder(store_, scope());
  const auto history = std::make_shared<reports::UnitHistory>(history_of(finder, name));
  return {reports::history_document(*history, decode_wire_log),
          [history] { return reports::history_json(*history, decode_wire_log); }, false, finder.doubt()};
}

void ReportSource::require_not_database(const std::filesystem::path& out) const {
  for (const char* companion : {"", "-wal", "-shm", "-lock"}) {
    std::error_code ignored;
    if (std::filesystem::equivalent(out, store_.path().string() + companion, ignored))
      throw BadInput(out.string() + " is the database itself; write to another file");
  }
}

std::int64_t ReportSource::export_runs(const std::string& format, const db::Filter& filter,
                                       const std::filesystem::path& out) {
  const reports::ExportFormat* chosen = find_named(reports::export_formats(), format);
  if (chosen == nullptr) throw BadInput(unknown_name("format", format, names_of(reports::export_formats())));
  const bool is_special = reports::is_pipe_or_device(out);
  if (is_special && chosen->output != reports::ExportOutput::stream) {
    throw BadInput(fmt::format("only {} can be written to a pipe or a device",
                               reports::export_format_names(reports::ExportOutput::stream)));
  }
  require_not_database(out);
  return read([&](db::Connection& connection) {
    return chosen->write(connection, with_known_names(connection, filter), out);
  });
}

std::vector<std::string> ReportSource::save_attachments(const std::string& name,
                                                        const std::filesystem::path& folder) {
  std::error_code ignored;
  if (folder.empty() || folder == "-" ||
      (std::filesystem::exists(folder, ignored) && !std::filesystem::is_directory(folder, ignored)))
    throw BadInput(fmt::format("attachments are saved in a folder, and '{}' is not one", folder.string()));
  UnitFinder finder(store_, scope());
  const std::vector<db::RunRecord> runs = history_of(finder, name).runs;
  if (std::all_of(runs.begin(), runs.end(), [](const db::RunRecord& run) { return run.attachments.empty(); }))
    return {};
  return reports::save_attachment_files(runs, folder);
}

Message learn_of_all_units(ReportSource& source) {
  return source.scope() == Scope::station ? ask_line(source.store()) : Message();
}

int parse_slot(const std::string& text) {
  const std::int64_t slot = parse_integer(trimmed(text)).value_or(0);
  if (slot < 1 || std::cmp_greater(slot, most_slots))
    throw BadInput(phrase("a slot is a number from 1 to 16"));
  return static_cast<int>(slot);
}

}  // namespace firstpass
