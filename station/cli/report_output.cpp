#include "station/cli/report_output.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/export.hpp"
#include "reports/render/output_file.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/folders.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/run_lists.hpp"

namespace firstpass::cli {
namespace {

std::string format_asked_for(const Options& options, Destination::Content content) {
  if (!options.format.empty()) return lower_case(options.format);
  const std::string ending = lower_case(std::filesystem::path(options.out).extension().string());
  if (content == Destination::Content::report && reports::is_export_ending(ending))
    throw BadInput("a report comes as text, json, html or pdf; 'firstpass export' writes " +
                   ending.substr(1));
  return options.json ? "json" : list_format_of(options.out);
}

std::size_t linked_runs_of(const Options& options) {
  constexpr std::int64_t most = 10'000;
  if (options.linked_runs.empty()) return reports::usual_linked_runs;
  const std::int64_t count = parse_integer(options.linked_runs).value_or(-1);
  if (count < 0 || count > most)
    throw BadInput(fmt::format("--linked-runs is a whole number from 0 to {}", most));
  return static_cast<std::size_t>(count);
}

ReportSource source_of(Session& session, const Options& options) {
  std::error_code ignored;
  if (options.database.empty() && !options.sim && !options.line && !session.store.kind() &&
      std::filesystem::exists(default_database(db::Kind::simulated), ignored)) {
    complain("no real unit has been tested here yet; add --sim for the simulated runs");
  }
  return {session.store.path(), session.badge, scope_asked_for(options)};
}

}  // namespace

Scope scope_asked_for(const Options& options) { return options.line ? Scope::line : Scope::station; }

Destination::Destination(const Options& options, Content content)
    : format(format_asked_for(options, content)),
      file(options.out.empty() ? "-" : options.out),
      linked_runs(linked_runs_of(options)) {
  if (options.json && format != "json") throw BadInput("give either --json or --format");
  if (format == "pdf" && options.out.empty() && output_is_terminal())
    throw BadInput("a PDF needs --out FILE");
}

ReportOutput::ReportOutput(const Options& options, Destination::Content content)
    : to(options, content), session(options, db::IfMissing::refuse), source(source_of(session, options)) {
  source.require_not_database(options.out);
}

Exit ReportOutput::write(const Report& report) {
  reports::write_file(to.file, rendered(source, report, to.format, to.linked_runs));
  if (const Message doubt = report.doubt_as(to.format); !doubt.empty()) complain("warning: " + doubt);
  return Exit::success;
}

Exit ReportOutput::write(reports::UnitList list) {
  if (export_units(list, to.format, to.file)) return Exit::success;
  return write(units_report(std::make_shared<const reports::UnitList>(std::move(list))));
}

Exit ReportOutput::write(const reports::RunList& list) {
  write_list(source, list, to.format, to.file, to.linked_runs);
  return Exit::success;
}

ReportSource open_records(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  return source_of(session, options);
}

}  // namespace firstpass::cli
