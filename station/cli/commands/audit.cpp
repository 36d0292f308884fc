// The commands for calibration, gauge studies and burn-in.
#include "station/cli/report_output.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/audit/studies.hpp"

namespace firstpass::cli {

Exit add_calibration(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  put_line(record_calibration(session.store, session.badge, scope_asked_for(options), options.calibration)
               .english());
  if (options.calibration.was_out_of_tolerance)
    put_line("'firstpass report suspects' and 'firstpass hold add' take it as --instrument.");
  return Exit::success;
}

Exit list_calibrations(const Options& options) {
  ReportOutput output(options);
  return output.write(calibration_report(output.source));
}

Exit report_gauge(const Options& options) {
  ReportOutput output(options);
  return output.write(gauge_report(output.source, options.subject, options.by));
}

Exit report_burn_in(const Options& options) {
  const db::Filter filter = parse_filter(options.filter);
  ReportOutput output(options);
  return output.write(burn_in_report(output.source, filter));
}

}  // namespace firstpass::cli
