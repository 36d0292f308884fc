// The commands and options for QA.
#include "reports/export/export.hpp"
#include "station/cli/syntax/command_line.hpp"

namespace firstpass::cli {

void CommandLine::add_quality() {
  CLI::App& order = family("order", "Work orders");
  command(order, "import", "Import an xlsx or CSV file of orders, whole or not at all", import_order_file)
      .subject("FILE", "With columns for the order, the model and the quantity")
      .texts("--column", o_.columns, "NAME=HEADING",
             "What a column holds, as in order=Reference; NAME may also be a parameter, or ignore")
      .text("--encoding", o_.encoding, "NAME", "Of a CSV file that is not UTF-8, such as windows-1251 or gbk")
      .text("--sheet", o_.sheet, "NAME", "Of a workbook; without it, the first that has orders")
      .flag("--dry-run", o_.dry_run, "Show the orders, and store nothing")
      .database()
      .json();
  command(order, "list", "List the orders and their progress", list_orders).database().line().json();
  CLI::App& report = family("report", "Reports for QA");
  command(report, "summary", "Yield, trend, causes, cycle times and capability", report_summary)
      .report(true)
      .filters()
      .linked_runs();
  add_list_of_runs(report);
  command(report, "unit", "One unit's whole history", report_unit)
      .subject("SERIAL", "Its serial, its board label or a run's id")
      .report();
  command(report, "certificate", "Issue the certificate of a unit, an order or a shipment",
          report_certificate)
      .subject("SERIAL", "The unit, or the number of a certificate to make again", false)
      .text("--order", o_.order, "ID", "The order")
      .text("--shipment", o_.shipment, "NUMBER", "The shipment")
      .report();
  const std::string about_out = fmt::format("The file; for {}, the folder",
                                            reports::export_format_names(reports::ExportOutput::folder));
  command("export", "Export runs for other programs", export_records)
      .text("--format", o_.format, "FORMAT", reports::export_format_names().c_str(), true)
      .text("--out", o_.out, "PATH", about_out.c_str(), true)
      .database(true)
      .line()
      .filters();
  command("attachments", "Save the pictures and other files that a unit's runs kept", save_attachments)
      .subject("SERIAL", "Its serial, its board label or a run's id")
      .text("--out", o_.out, "FOLDER", "The folder", true)
      .database(true)
      .line();
  command("note", "Append a note or a disposition to a unit's history", append_note)
      .subject("SERIAL", "Its serial or its board label")
      .text("TEXT", o_.note, "", "The note")
      .text("--disposition", o_.kind, "KIND", "rework or scrap")
      .database();
  command(
      "resolve",
      "Say why a board's label, serial or part number disagrees with the records, so that it can be tested",
      resolve_conflict)
      .subject("LABEL", "The label that is on the board now")
      .text("--relabelled", o_.serial, "SERIAL", "The board holds this serial, and keeps it under this label")
      .flag("--controller-replaced", o_.controller_replaced,
            "The board is blank, and gets the label's serial back")
      .text("--part-number", o_.part, "PART", "The unit was changed into this part, and must pass as that")
      .text("--reason", o_.note, "TEXT", "For the unit's history and the audit trail", true)
      .database();
  CLI::App& golden = family("golden", "Units of known quality, which check the bench");
  command(golden, "add", "Register a golden unit", add_golden_unit)
      .subject("SERIAL", "Its serial or its board label")
      .text("--fails-at", o_.kind, "STEP", "For a known-bad unit: the kind of step that must fail it")
      .text("--model", o_.model, "MODEL", "If it has no run here")
      .database();
  command(golden, "remove", "Withdraw a golden unit", remove_golden_unit)
      .subject("SERIAL", "As it was registered")
      .database();
  command(golden, "list", "List the golden units", list_golden_units).database();
  command("reprint", "Print a passed unit's label again", reprint)
      .subject("SERIAL", "The unit")
      .text("--bench", o_.bench, "FILE", "The bench that has the printer", true)
      .database();
  command(report, "measurement", "One measurement over time, and side by side", report_measurement)
      .subject("NAME", "As the summary has it")
      .text("--by", o_.by, "WHAT", "station, slot or lot; slot without it")
      .report(true)
      .filters()
      .linked_runs();
  command("alerts", "List the alerts or, given a webhook or a mail address, send the new ones", list_alerts)
      .report()
      .json()
      .alert_post();
  command("serve", "Serve the reports, the wall screen and the API to browsers", serve)
      .text("--listen", o_.web.listen, "HOST:PORT", "127.0.0.1:8080 without it; port 0 takes a free one")
      .text("--tls-cert", o_.web.certificate, "FILE", "The certificate, in PEM form")
      .text("--tls-key", o_.web.key, "FILE", "Its private key")
      .text("--proxy", o_.web.proxy, "URL", "The https:// address at which a proxy of yours offers the pages")
      .texts("--host", o_.web.hosts, "NAME", "Another name by which browsers reach this computer")
      .flag("--open-wall", o_.web.open_wall, "Show /wall to everyone, without signing in")
      .database_file()
      .flag("--sim", o_.sim, "Use the default database of simulated runs")
      .line()
      .alert_post();
  command("demo-data", "Fill a simulated database with weeks of plausible production", make_demo_data)
      .number("--weeks", o_.weeks, 520, "6 without it")
      .number("--units-a-day", o_.units_a_day, 10'000, "120 without it")
      .database_file()
      .user();
}

void CommandLine::add_list_of_runs(CLI::App& report) {
  RunFilterText& filter = o_.run_filter;
  command(report, "runs", "List runs, newest first", report_runs)
      .database(true)
      .line()
      .text("--format", o_.format, "FORMAT",
            "text, json, html, pdf, csv or xlsx; without it, by the name of --out")
      .json()
      .text("--out", o_.out, "FILE", "Write to this file")
      .filters()
      .text("--outcome", filter.outcome, "OUTCOME", "pass, fail, error or aborted; or several, with commas")
      .text("--step", filter.step, "KIND", "Only runs that failed or stopped at a step of this kind or name")
      .text("--cause", filter.cause, "TEXT",
            "Only this cause; if none of the runs has it, those that contain it")
      .text("--release", filter.release, "RELEASE", "Only this release, by its number or its hash")
      .text("--measurement", filter.measurement, "NAME",
            "Only runs that measured this; NAME=TEXT for one text")
      .text("--min", filter.min, "VALUE", "With --measurement: at least this value")
      .text("--max", filter.max, "VALUE", "With --measurement: at most this value")
      .text("--purpose", filter.purpose, "PURPOSE", "production, engineering or golden")
      .text("--sort", o_.sort, "COLUMN", "Such as serial, cause, slot, seconds or value; lowest first")
      .flag("--reverse", o_.reverse, "Turn the order round")
      .number("--limit", o_.limit, 1'000'000'000,
              "Runs on a page; without it 100, but all for json, csv and xlsx")
      .number("--page", o_.page, 1'000'000'000, "Which page; 1 without it")
      .linked_runs();
}

void CommandLine::add_shipping() {
  command("ship", "Record a shipment of these units: all of them, or none", ship_units)
      .texts("UNIT", o_.arguments, "", "Serials or board labels", true)
      .text("--to", o_.customer, "TEXT", "To whom it goes", true)
      .text("--order", o_.order, "ID", "The order that they must be of; without it, the first unit's")
      .database()
      .line()
      .json();
  command("return", "Take a shipped unit back, so that it can be tested again", take_unit_back)
      .subject("UNIT", "Its serial or its board label")
      .text("--reason", o_.note, "TEXT", "What the customer says", true)
      .text("--order", o_.order, "ID",
            "Test it under this order, in place of the settings with which it left")
      .database();
  command("maker", "Say whose name, address and logo stand on certificates", name_maker)
      .subject("NAME", "The maker's name")
      .text("--address", o_.address, "TEXT", "Its address")
      .text("--logo", o_.logo, "FILE", "A PNG or JPEG picture")
      .database();
  CLI::App& report = *app.get_subcommand("report");
  command(report, "waiting", "How many units wait before each stage, and for how long", report_waiting)
      .report();
  command(report, "lots", "The yield of each lot", report_lots).report(true).filters().linked_runs();
  command(report, "shipments", "The shipments, or the packing list of one", report_shipments)
      .subject("NUMBER", "The shipment", false)
      .report();
  command(report, "returns", "Returns by cause, order and lot, with what was measured on them",
          report_returns)
      .report(true)
      .filters()
      .linked_runs();
}

void CommandLine::add_holds_and_repairs() {
  CLI::App& report = *app.get_subcommand("report");
  command(report, "suspects",
          "The units that passed in a slot since its last good check, or under another suspicion; "
          "also as csv or xlsx",
          report_suspects)
      .report(true)
      .suspicion()
      .linked_runs();
  command(report, "repairs", "Repairs by cause and by part, and the units that passed with none",
          report_repairs)
      .report(true)
      .filters()
      .linked_runs();
  command(report, "jigs", "Each slot's insertions, services and no-fault retests", report_jigs)
      .report()
      .linked_runs();
  command("status", "Say whether a unit may ship, and why not; status 1 if it may not", show_status)
      .subject("UNIT", "Its serial or its board label")
      .database()
      .line()
      .json();
  command("waive", "Close units' open failures of one step; they still need a pass", waive_step)
      .texts("UNIT", o_.arguments, "", "Serials or board labels", true)
      .text("--step", o_.kind, "STEP", "The kind or the name of the failed step", true)
      .text("--reason", o_.note, "TEXT", "For the certificates, the units' histories and the audit trail",
            true)
      .database()
      .line();

  CLI::App& hold = family("hold", "Keep suspect units from shipping");
  command(hold, "add", "Put these units, or those of 'report suspects', on hold", add_unit_hold)
      .texts("UNIT", o_.arguments, "", "Serials or board labels")
      .text("--reason", o_.note, "TEXT", "For the units' histories and the audit trail", true)
      .flag("--until-released", o_.until_released,
            "No retest ends the hold, and the bench sends the unit to QA")
      .database(true)
      .line()
      .suspicion();
  command(hold, "release", "Let held units ship without another test", release_unit_hold)
      .texts("NAME", o_.arguments, "", "Serials, board labels, or the names of holds", true)
      .text("--reason", o_.note, "TEXT", "For the units' histories and the audit trail", true)
      .database()
      .line();
  command(hold, "list", "List the held units; also as csv or xlsx", list_held_units).report().linked_runs();
  command(report, "diagnosis", "Why a unit failed, and which repairs have cured that cause", report_diagnosis)
      .subject("UNIT", "Its serial or its board label")
      .report();
  command("repair", "Record a unit's repair, and show its diagnosis", repair_unit)
      .subject("UNIT", "Its serial or its board label")
      .text("--action", o_.action, "TEXT", "What was done", true)
      .text("--part", o_.part, "TEXT", "The part that was replaced or worked on")
      .database()
      .line()
      .json();
  command("service", "Record the service of a slot's jig, which starts its counts again", service_jig)
      .text("--slot", o_.filter.slot, "N", "The slot", true)
      .text("--station", o_.filter.station, "NAME", "Its station, if the records have several")
      .text("--note", o_.note, "TEXT", "What was done")
      .database()
      .line();
}

}  // namespace firstpass::cli
