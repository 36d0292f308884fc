// The commands and their options, from which the help, the manual page and the completion are made.
#include <iostream>

#include <CLI/CLI.hpp>

#include "fixtures/base/text.hpp"
#include "reports/export/export.hpp"
#include "station/cli/options.hpp"
#include "station/files/folders.hpp"

namespace firstpass::cli {
namespace {

constexpr const char* exit_statuses =
    "Exit status: 0 all passed, 1 a unit failed, 2 bad usage or input (nothing was touched), 3 station "
    "error, 4 aborted.";

/// Adds options to one command.
class Builder {
 public:
  Builder(CLI::App& parent, const char* name, const char* help, Action action, Action& chosen,
          Options& options)
      : app_(parent.add_subcommand(name, help)), options_(options) {
    app_->callback([action, &chosen] { chosen = action; });
  }

  Builder& text(const char* name, std::string& into, const char* type, const char* help,
                bool required = false) {
    app_->add_option(name, into, help)->type_name(type)->required(required);
    return *this;
  }
  Builder& texts(const char* name, std::vector<std::string>& into, const char* type, const char* help,
                 bool required = false) {
    app_->add_option(name, into, help)->type_name(type)->required(required)->allow_extra_args(name[0] != '-');
    return *this;
  }
  template <typename Number>
  Builder& number(const char* name, Number& into, Number most, const char* help, bool required = false) {
    const auto read = [&into, most, name](const std::string& given) {
      const std::int64_t value = parse_integer(given).value_or(0);
      if (value < 1 || value > most)
        throw CLI::ValidationError(name, fmt::format("'{}' is not a whole number from 1 to {}", given, most));
      into = static_cast<Number>(value);
    };
    app_->add_option_function<std::string>(name, read, help)
        ->type_name(name[0] == '-' ? "N" : "")
        ->required(required);
    return *this;
  }
  Builder& flag(const char* name, bool& into, const char* help) {
    app_->add_flag(name, into, help);
    return *this;
  }
  Builder& subject(const char* name, const char* help, bool required = true) {
    return text(name, options_.subject, "", help, required);
  }
  Builder& json() { return flag("--json", options_.json, "Print JSON"); }
  Builder& settings() { return texts("--set", options_.settings, "KEY=VALUE", "Give a parameter a value"); }
  Builder& database_file() {
    return text("--db", options_.database, "FILE",
                "The database; without it, the one in ~/.local/share/firstpass");
  }
  Builder& user() {
    return text("--user,--operator", options_.user, "NAME",
                "Who you are; a PIN is asked for, or taken from FIRSTPASS_PIN");
  }
  Builder& database(bool has_operator_filter = false) {
    database_file().flag("--sim", options_.sim, "Use the default database of simulated runs");
    return has_operator_filter
               ? text("--user", options_.user, "NAME", "Who you are, at a station that has users")
               : user();
  }
  Builder& line() { return flag("--line", options_.line, "Read the whole line's records, from its server"); }
  Builder& report(bool has_operator_filter = false) {
    return database(has_operator_filter)
        .line()
        .text("--format", options_.format, "FORMAT",
              "text, json, html or pdf; without it, by the name of --out")
        .text("--out", options_.out, "FILE", "Write to this file");
  }
  Builder& linked_runs() {
    return text("--linked-runs", options_.linked_runs, "N",
                "HTML holds the steps, pictures and wire logs of at most so many runs; 200 without it");
  }
  Builder& filters() {
    FilterText& filter = options_.filter;
    return text("--from,--since", filter.from, "DATE",
                "From this local day or time: 2026-03-01, '2026-03-01 14:30', today, 7d")
        .text("--to,--until", filter.to, "DATE", "Up to and including this local day or time")
        .text("--model", filter.model, "MODEL", "Only this model")
        .text("--order", filter.order, "ID", "Only this work order")
        .text("--operator", filter.operator_name, "NAME", "Only this operator's runs")
        .text("--station", filter.station, "NAME", "Only this station")
        .text("--slot", filter.slot, "N", "Only this slot")
        .text("--sequence-version,--version", filter.sequence_version, "VERSION",
              "Only this version of a sequence");
  }

 private:
  CLI::App* app_;
  Options& options_;
};

class CommandLine {
 public:
  explicit CommandLine(Options& options) : o_(options) {
    app.footer(exit_statuses);
    app.set_version_flag("--version", software_version());
    app.require_subcommand(0, 1);
    add_testing();
    add_camera();
    add_jig();
    add_engineering();
    add_quality();
    add_holds_and_repairs();
    add_administration();
  }

  CLI::App app{"Test and provisioning station for Matrix Orbital character displays", "firstpass"};
  Action chosen = nullptr;

 private:
  Builder command(const char* name, const char* help, Action action) {
    return command(app, name, help, action);
  }
  Builder command(CLI::App& parent, const char* name, const char* help, Action action) {
    return {parent, name, help, action, chosen, o_};
  }
  CLI::App& family(const char* name, const char* help) {
    return *app.add_subcommand(name, help)->require_subcommand(1);
  }

  void add_testing() {
    command("run", "Test units with a sequence", run_units)
        .subject("SEQUENCE", "A file, a model's name, a part number, or released:NAME")
        .text("--bench", o_.bench, "FILE", "The bench file")
        .flag("--sim", o_.sim, "Simulate the unit, the jig and the operator")
        .database_file()
        .number("--count", o_.count, 1'000'000'000, "Units to test in each slot; 1 without it")
        .user()
        .text("--order", o_.order, "ID", "The work order, whose columns become parameters")
        .settings()
        .flag("--json", o_.json, "Print events as JSON lines, and read answers on standard input")
        .text("--label", o_.label, "TEXT", "The board label of a single unit, or a golden unit's name")
        .flag("--scan", o_.scan, "Ask for each unit's board label")
        .flag("--engineering", o_.engineering, "Keep the runs out of yield, and print no label")
        .texts("--fault", o_.faults, "NAME", "With --sim: give each unit this fault")
        .number("--slots", o_.slots, 16, "With --sim: so many slots")
        .text("--link", o_.link, "KIND", "With --sim: serial, usb or i2c")
        .flag("--camera", o_.camera,
              "With --sim: a camera judges the glass, in place of the simulated operator")
        .flag("--meter", o_.meter, "With --sim: a meter measures the unit's supply")
        .flag("--demo", o_.demo, "With --sim: four slots with cameras, and good and bad units")
        .flag("--fast", o_.fast, "Run simulated slots on a virtual clock, without waiting");
    command("simulate", "Put a simulated unit and its jig on two pseudo-terminals", simulate)
        .subject("MODEL", "Such as VK204-25 or VK202-25-classic", false)
        .texts("--fault", o_.faults, "NAME", "Give the unit this fault")
        .text("--bench", o_.out, "FILE", "Also write a bench file for it")
        .flag("--powered", o_.powered, "Start switched on, for use without the jig")
        .text("--supply", o_.supply, "MAKE", "Feed it from a bench supply: rigol, siglent or korad")
        .flag("--multimeter", o_.multimeter, "Put a multimeter on its supply pins, as the instrument dmm")
        .flag("--list-faults", o_.list, "List the faults, and stop")
        .json();
    command("ports", "List serial ports, USB modules, jigs and I²C buses", list_ports).json();
    command("send", "Send single commands to one unit, and decode its replies", send_commands)
        .texts("COMMAND", o_.arguments, "",
               "By name ('move_to 1 2'), hexadecimal ('FE 58') or '/254/ /88/'; without any, from standard "
               "input")
        .text("--link", o_.link, "LINK", "Such as serial:/dev/ttyUSB0, for a unit that has power")
        .text("--bench", o_.bench, "FILE", "Use a slot of this bench, with its jig")
        .number("--slot", o_.slot, 16, "Which slot; 1 without it")
        .flag("--sim", o_.sim, "Use a simulated unit")
        .text("--model", o_.model, "MODEL", "Without it, the unit is asked")
        .number("--baud", o_.baud, 1'000'000, "The unit's rate; 19200 without it")
        .text("--address", o_.address, "0xNN", "The unit's I²C address")
        .text("--usb-id", o_.usb_id, "VID:PID", "Another USB identity to accept")
        .flag("--override", o_.use_override, "Start with the override, and lift the lock until power-off")
        .flag("--unchecked", o_.unchecked, "Send the bytes whatever they mean")
        .database_file()
        .user();
  }

  void add_camera() {
    CLI::App& camera = family("camera", "Pictures of a display");
    command(camera, "read", "Read the dots and the text from one photograph; status 3 if it cannot see them",
            read_photograph)
        .subject("IMAGE", "A JPEG or a PNG")
        .text("--size", o_.size, "COLUMNSxROWS", "The display's characters, from 8x1 to 40x4", true)
        .text("--corners", o_.corners, "X,Y,X,Y,X,Y,X,Y",
              "Of the whole field of dots, clockwise from its top left; without them, it is searched for")
        .number("--dot-rows", o_.dot_rows, 8, "7 or 8 for each character; without it, the picture decides")
        .json();
    command("qualify", "Try our assumptions about the hardware on one good unit; status 1 if any is wrong",
            qualify_unit)
        .subject("MODEL", "Such as VK204-25 or VK202-25-classic")
        .text("--bench", o_.bench, "FILE", "The bench file", true)
        .number("--slot", o_.slot, 16, "Which slot; 1 without it")
        .number("--baud", o_.baud, 1'000'000, "The unit's rate; 19200 without it")
        .text("--address", o_.address, "0xNN", "The unit's I²C address")
        .text("--out", o_.out, "FILE", "For the findings and the wire log; qualify-MODEL.txt without it")
        .flag("--fast", o_.fast, "Run a simulated slot on a virtual clock, without waiting")
        .database_file()
        .user();
  }

  void add_jig() {
    command(family("jig", "A slot's jig"), "test", "Name the wrong wires of a jig; status 3 if there are any",
            test_jig_wiring)
        .subject("MODEL", "That of the good unit which is in the jig")
        .text("--bench", o_.bench, "FILE", "The bench file")
        .number("--slot", o_.slot, 16, "Which slot; 1 without it")
        .flag("--sim", o_.sim, "Test a simulated jig")
        .texts("--fault", o_.faults, "NAME", "With --sim: miswire it like this fault")
        .json();
  }

  void add_engineering() {
    command("check", "Find mistakes in sequences, without hardware", check_sequences)
        .texts("SEQUENCE", o_.arguments, "",
               "Files or models' names; a .toml file is checked as a bench file", true)
        .text("--bench", o_.bench, "FILE", "Also check that this bench has what the sequences need")
        .settings();
    command("coverage", "Run a sequence against every simulated fault; status 1 if any escapes",
            show_coverage)
        .subject("SEQUENCE", "A file or a model's name")
        .settings()
        .text("--link", o_.link, "KIND", "serial, usb or i2c")
        .json();
    command("release", "Release a sequence for production, showing its difference and its coverage",
            release_sequence)
        .subject("SEQUENCE", "A file or a model's name", false)
        .text("--note", o_.note, "TEXT", "What changed, and why")
        .flag("--dry-run", o_.dry_run, "Only show the difference and the coverage")
        .flag("--list", o_.list, "List the releases")
        .number<std::int64_t>("--return-to", o_.number, INT32_MAX, "Make this earlier release current again")
        .text("--out", o_.out, "FOLDER", "With --return-to: also write its files into this new folder")
        .settings()
        .database()
        .json();
    command("reference", "Print a reference page or editor definitions", print_reference)
        .subject("TOPIC", "steps, commands, faults, bench, luals, man or bash");
  }

  void add_quality() {
    CLI::App& order = family("order", "Work orders");
    command(order, "import", "Import an xlsx or CSV file of orders, whole or not at all", import_order_file)
        .subject("FILE", "With columns for the order, the model and the quantity")
        .texts("--column", o_.columns, "NAME=HEADING",
               "What a column holds, as in order=Reference; NAME may also be a parameter, or ignore")
        .text("--encoding", o_.encoding, "NAME",
              "Of a CSV file that is not UTF-8, such as windows-1251 or gbk")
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
    command(report, "certificate", "A one-page certificate for a passed unit, or for an order",
            report_certificate)
        .subject("SERIAL", "The unit", false)
        .text("--order", o_.order, "ID", "The order")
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
    command("resolve",
            "Say why a board's label and serial disagree with the ledger, so that it can be tested",
            resolve_conflict)
        .subject("LABEL", "The label that is on the board now")
        .text("--relabelled", o_.serial, "SERIAL",
              "The board holds this serial, and keeps it under this label")
        .flag("--controller-replaced", o_.controller_replaced,
              "The board is blank, and gets the label's serial back")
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
    command("demo-data", "Fill a simulated database with weeks of plausible production", make_demo_data)
        .number("--weeks", o_.weeks, 520, "6 without it")
        .number("--units-a-day", o_.units_a_day, 10'000, "120 without it")
        .database_file()
        .user();
  }

  void add_list_of_runs(CLI::App& report) {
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
        .text("--step", filter.step, "KIND",
              "Only runs that failed or stopped at a step of this kind or name")
        .text("--cause", filter.cause, "TEXT",
              "Only this cause; if none of the runs has it, those that contain it")
        .text("--release", filter.release, "RELEASE", "Only this release, by its number or its hash")
        .text("--measurement", filter.measurement, "NAME", "Only runs that measured this, with its value")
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

  Builder& suspicion(Builder& builder) {
    return builder.filters()
        .text("--release", o_.suspect_release, "N", "Only the runs of this release")
        .text("--check", o_.suspect_check, "RUN",
              "Around the golden check that failed in this run, or 'last'");
  }

  void add_holds_and_repairs() {
    CLI::App& report = *app.get_subcommand("report");
    suspicion(
        command(report, "suspects",
                "The units that passed in a slot since its last good check, or under another suspicion; "
                "also as csv or xlsx",
                report_suspects)
            .report(true));
    command(report, "repairs", "Repairs by cause and by part, and the units that passed with none",
            report_repairs)
        .report(true)
        .filters();
    command(report, "jigs", "Each slot's insertions, services and no-fault retests", report_jigs).report();
    CLI::App& hold = family("hold", "Keep suspect units from shipping");
    suspicion(command(hold, "add", "Put these units, or those of 'report suspects', on hold", add_unit_hold)
                  .texts("UNIT", o_.arguments, "", "Serials or board labels")
                  .text("--reason", o_.note, "TEXT", "For the units' histories and the audit trail", true)
                  .database(true)
                  .line());
    command(hold, "release", "Let held units ship without another test", release_unit_hold)
        .texts("NAME", o_.arguments, "", "Serials, board labels, or the names of holds", true)
        .text("--reason", o_.note, "TEXT", "For the units' histories and the audit trail", true)
        .database()
        .line();
    command(hold, "list", "List the held units; also as csv or xlsx", list_held_units).report();
    command(report, "diagnosis", "Why a unit failed, and which repairs have cured that cause",
            report_diagnosis)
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

  void add_administration() {
    CLI::App& db = family("db", "The database");
    command(db, "check", "Check the file, and audit the ledger and the kept totals against the records",
            check_database)
        .database()
        .flag("--line", o_.line,
              "Also compare the totals that it keeps of the line with the server's records");
    command(db, "rebuild", "Make the kept totals again from the records", rebuild_totals).database().line();
    command(db, "backup", "Copy the database, also during production", back_up_database)
        .subject("FILE", "The copy; it must not exist")
        .database();
    command(db, "next-serial", "Move a pattern's counter forward, as after restoring a backup", skip_serials)
        .subject("PATTERN", "As the sequence has it, such as 'VK{n:6}'")
        .number<std::int64_t>("NUMBER", o_.number, 999'999'999'999'999, "The next number to issue", true)
        .database();
    command("sync", "Exchange records, serials, orders and releases with the line's server", synchronise_line)
        .text("--join", o_.server, "SERVER",
              "First join the line at this libpq address, such as 'host=db dbname=factory'")
        .texts("--for", o_.arguments, "SEQUENCE", "Lease serials for this sequence from now on")
        .number<std::int64_t>("--block", o_.number, 1'000'000, "Serials in a block from now on; 500 at first")
        .flag("--resend", o_.resend, "Send everything again; the server ignores what it has")
        .flag("--resume", o_.resume, "Let a server that was restored lease serials again")
        .number<std::int64_t>("--skip", o_.skip, 1'000'000'000,
                              "With --resume: leave out this many numbers, for a station that cannot report")
        .database()
        .json();
    CLI::App& line = family("line", "A line's server");
    command(line, "setup", "As the server's administrator, create or upgrade the tables and the roles",
            set_up_line)
        .subject("SERVER", "A libpq address, such as 'host=db dbname=factory user=postgres'");
    CLI::App& user = family("user", "Users and their roles; a station with none is open");
    command(user, "add",
            "Add a user, or change a role and PIN; the PIN is asked for, or taken from FIRSTPASS_NEW_PIN",
            add_user)
        .subject("NAME", "The user")
        .text("--role", o_.kind, "ROLE", "operator, qa or engineer", true)
        .database();
    command(user, "remove", "Remove a user", delete_user).subject("NAME", "The user").database();
    command(user, "list", "List the users", list_users).database();
    command("audit", "Print the audit trail", list_audit_trail).database();
  }

  Options& o_;
};

/// Calls `visit` for the program and each of its commands, with the words that lead to it.
void walk(const CLI::App& app, const std::string& words,
          const std::function<void(const CLI::App&, const std::string&)>& visit) {
  visit(app, words);
  for (const CLI::App* command : app.get_subcommands({}))
    walk(*command, words + " " + command->get_name(), visit);
}

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text) escaped += c == '-' ? "\\-" : (c == '\'' ? "\\(aq" : std::string{c});
  return escaped;
}

}  // namespace

Action parse_command_line(int count, char** arguments, Options& options, Exit& status) {
  CommandLine line(options);
  status = Exit::bad_input;
  std::vector<std::string> known;
  for (const CLI::App* command : line.app.get_subcommands({})) known.push_back(command->get_name());
  if (count > 1 && arguments[1][0] != '-' &&
      std::find(known.begin(), known.end(), arguments[1]) == known.end()) {
    std::cerr << "firstpass: " << unknown_name("command", arguments[1], known)
              << " 'firstpass --help' lists them\n";
    return nullptr;
  }
  try {
    line.app.parse(count, arguments);
    if (line.chosen == nullptr) std::cerr << line.app.help();
    return line.chosen;
  } catch (const CLI::ParseError& error) {
    if (line.app.exit(error) == 0) status = Exit::success;
    return nullptr;
  }
}

std::string manual_page() {
  Options unused;
  const CommandLine line(unused);
  std::string page = fmt::format(
      ".TH FIRSTPASS 1 \"\" \"{}\"\n.SH NAME\nfirstpass \\- {}\n.SH SYNOPSIS\n.B firstpass\n.I "
      "COMMAND\n[\\fIOPTION\\fR]...\n.SH COMMANDS\n",
      software_version(), line.app.get_description());
  walk(line.app, "firstpass", [&page](const CLI::App& command, const std::string& words) {
    if (!command.get_subcommands({}).empty()) return;
    page += fmt::format(".SS {}\n{}.\n", roff(words), roff(command.get_description()));
    for (const CLI::Option* option : command.get_options()) {
      if (option != command.get_help_ptr())
        page += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roff(option->get_name(false, true)),
                            option->get_expected_max() > 0 ? option->get_type_name() : "",
                            roff(option->get_description()));
    }
  });
  return page + fmt::format(
                    ".SH EXIT STATUS\n{}\n.SH SEE ALSO\n.BR firstpass\\-gui (1),\nand the manual in "
                    "/usr/share/doc/firstpass.\n",
                    exit_statuses);
}

std::string bash_completion() {
  Options unused;
  const CommandLine line(unused);
  std::vector<std::string> cases;
  walk(line.app, "firstpass", [&cases](const CLI::App& command, const std::string& words) {
    std::vector<std::string> offers;
    for (const CLI::App* inner : command.get_subcommands({})) offers.push_back(inner->get_name());
    for (const CLI::Option* option : command.get_options()) {
      for (const std::string& name : option->get_lnames()) offers.push_back("--" + name);
    }
    cases.insert(cases.begin(), fmt::format("    '{} '*) offers='{}' ;;\n", words, join(offers, " ")));
  });
  return "# Completion for firstpass. Made by `firstpass reference bash`.\n_firstpass() {\n  local offers "
         "word=${COMP_WORDS[COMP_CWORD]}\n"
         "  case \"firstpass ${COMP_WORDS[*]:1:COMP_CWORD-1} \" in\n" +
         join(cases, "") +
         "  esac\n  # Where only options are left, a word without a dash is a file's name.\n"
         "  [[ $offers == -* && $word != -* ]] || mapfile -t COMPREPLY < <(compgen -W \"$offers\" -- "
         "\"$word\")\n}\ncomplete -o default -F _firstpass firstpass\n";
}

}  // namespace firstpass::cli
