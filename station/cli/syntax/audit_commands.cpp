// The commands and options for calibration, gauge studies and burn-in.
#include "station/cli/syntax/command_line.hpp"

namespace firstpass::cli {

void CommandLine::add_audit() {
  CLI::App& calibration = family("calibration", "The calibrations of meters, supplies and instruments");
  CalibrationText& text = o_.calibration;
  command(calibration, "add", "Record a calibration", add_calibration)
      .text("INSTRUMENT", text.instrument, "", "As 'calibration list' names it", true)
      .text("--due", text.due, "DATE", "Its last good day")
      .text("--certificate", text.certificate, "TEXT", "The number of its certificate")
      .text("--on", text.done_on, "DATE", "The day of the calibration; now without it")
      .flag("--out-of-tolerance", text.was_out_of_tolerance,
            "It was found so. Without --due and --certificate, it may not measure.")
      .database()
      .line();
  command(calibration, "list", "List all that runs have measured with, and its calibration",
          list_calibrations)
      .report()
      .json();

  CLI::App& report = *app.get_subcommand("report");
  command(report, "gauge", "A gauge study's R&R and agreement, or the list of studies", report_gauge)
      .subject("NAME", "The study", false)
      .text("--by", o_.by, "WHAT", "Its appraisers: operator or slot")
      .report()
      .json()
      .linked_runs();
  command(report, "burn-in", "Failures against the hours of burn-in", report_burn_in)
      .report(true)
      .filters()
      .linked_runs();
}

}  // namespace firstpass::cli
