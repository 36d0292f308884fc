// QA's commands for suspect units, holds, repairs and the wear of jigs.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/cli/report_output.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/repair_work.hpp"

namespace firstpass::cli {
namespace {

SuspicionText suspicion_in(const Options& options) {
  return {options.filter, options.suspect_release, options.suspect_check};
}

}  // namespace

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
  put_line(hold_message(suspicion.is_empty()
                            ? hold_units(session.store, session.badge, scope, options.arguments, options.note)
                            : hold_suspects(session.store, session.badge, scope, suspicion, options.note)));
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
