// QA's commands for a unit's standing, suspect units, holds, repairs and the wear of jigs.
#include "db/units/wording.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/json.hpp"
#include "station/cli/report_output.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/unit_decisions.hpp"

namespace firstpass::cli {
namespace {

SuspicionText suspicion_in(const Options& options) {
  return {options.filter, options.suspect_release, options.suspect_check, options.instrument};
}

}  // namespace

// It needs no sign-in: anyone who holds a unit may ask whether to pack it.
Exit show_status(const Options& options) {
  db::Store store = existing_store(options);
  UnitFinder finder(store, scope_asked_for(options));
  const db::Standing unit = finder.find(options.subject);
  if (!options.sim && options.database.empty() && store.read(db::holds_simulated_runs))
    complain("warning: these are simulated runs");
  if (!finder.doubt().empty()) complain("warning: " + finder.doubt());
  if (options.json) {
    put(reports::as_printed(reports::standing_json(unit)));
  } else {
    put_line(unit.history.full_name() + (unit.may_ship() ? " may ship." : " may not ship:"));
    for (const db::Wording& words : db::words_for_reasons(unit)) put_line("- " + words.english());
    if (!unit.may_ship()) put_line(db::words_for_next(unit).english());
  }
  return unit.may_ship() ? Exit::success : Exit::unit_failed;
}

Exit waive_step(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  put_line(waive_failures(session.store, session.badge, scope_asked_for(options), options.arguments,
                          options.kind, options.note));
  return Exit::success;
}

Exit report_suspects(const Options& options) {
  ReportOutput output(options, Destination::Content::list);
  return output.write(list_suspects(output.session.store, output.source, suspicion_in(options)));
}

Exit list_held_units(const Options& options) {
  ReportOutput output(options, Destination::Content::list);
  return output.write(list_held(output.source));
}

Exit report_repairs(const Options& options) {
  ReportOutput output(options);
  return output.write(repairs_report(output.source, parse_filter(options.filter)));
}

Exit report_jigs(const Options& options) {
  ReportOutput output(options);
  return output.write(wear_report(output.source));
}

Exit add_unit_hold(const Options& options) {
  const SuspicionText suspicion = suspicion_in(options);
  if (suspicion.is_empty() == options.arguments.empty())
    throw BadInput("give either units, or a suspicion such as --slot N, --check last or --release N");
  Session session(options, db::IfMissing::refuse);
  const Scope scope = scope_asked_for(options);
  const HoldUntil until = options.until_released ? HoldUntil::released : HoldUntil::retested;
  put_line(hold_message(
      suspicion.is_empty()
          ? hold_units(session.store, session.badge, scope, options.arguments, options.note, until)
          : hold_suspects(session.store, session.badge, scope, suspicion, options.note, until)));
  return Exit::success;
}

Exit release_unit_hold(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  put_line(
      release_units(session.store, session.badge, scope_asked_for(options), options.arguments, options.note));
  return Exit::success;
}

Exit report_diagnosis(const Options& options) {
  ReportOutput output(options);
  return output.write(advice_report(advise_on_repair(output.session.store, output.session.badge,
                                                     scope_asked_for(options), options.subject)));
}

Exit repair_unit(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  const Scope scope = scope_asked_for(options);
  const Message recorded =
      record_repair(session.store, session.badge, scope, options.subject, options.action, options.part);
  put(advice_report(advise_on_repair(session.store, session.badge, scope, options.subject))
          .as(options.json ? "json" : "text"));
  if (!options.json) put_line(recorded);
  return Exit::success;
}

Exit service_jig(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  put_line(record_service(session.store, session.badge, scope_asked_for(options), options.filter.station,
                          options.filter.slot, options.note));
  return Exit::success;
}

}  // namespace firstpass::cli
