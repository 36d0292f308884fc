// The commands and options for testing, for the engineer and for the administrator.
#include "station/cli/syntax/command_line.hpp"

namespace firstpass::cli {

void CommandLine::add_testing() {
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
      .texts("--lot", o_.lots, "PART=LOT", "The lot that record_lot records from now on")
      .flag("--scan", o_.scan, "Ask for each unit's board label")
      .flag("--engineering", o_.engineering, "Keep the runs out of yield, and print no label")
      .text("--study", o_.study, "NAME",
            "Make the runs trials of this gauge study, outside yield and with no label")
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
      .flag("--camera", o_.camera, "Film its glass into a FIFO, for a stream: camera")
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
      .text("--label", o_.label, "UNIT",
            "Whose history gets what is saved, if the unit cannot report its serial")
      .flag("--unchecked", o_.unchecked, "Send the bytes whatever they mean")
      .database_file()
      .user();
}

void CommandLine::add_camera() {
  CLI::App& camera = family("camera", "Pictures of a display");
  command(camera, "read", "Read the dots and the text from one photograph; status 3 if it cannot see them",
          read_photograph)
      .subject("IMAGE", "A JPEG or a PNG")
      .text("--size", o_.size, "COLUMNSxROWS", "The display's characters, from 8x1 to 40x4", true)
      .text("--corners", o_.corners, "X,Y,X,Y,X,Y,X,Y",
            "Of the whole field of dots, clockwise from its top left; without them, it is searched for")
      .number("--dot-rows", o_.dot_rows, 8, "7 or 8 for each character; without it, the picture decides")
      .json();
}

void CommandLine::add_hardware_checks() {
  command("qualify", "Try our assumptions about the hardware on one good unit; status 1 if any is wrong",
          qualify_unit)
      .subject("MODEL", "Such as VK204-25 or VK202-25-classic")
      .text("--bench", o_.bench, "FILE", "The bench file", true)
      .number("--slot", o_.slot, 16, "Which slot; 1 without it")
      .number("--baud", o_.baud, 1'000'000, "The unit's rate; 19200 without it")
      .text("--address", o_.address, "0xNN", "The unit's I²C address")
      .number("--units", o_.good_units, 50, "Also measure so many good units, 3 or more, and suggest limits")
      .text("--out", o_.out, "FILE", "For the findings and the wire log; qualify-MODEL.txt without it")
      .flag("--fast", o_.fast, "Run a simulated slot on a virtual clock, without waiting")
      .database_file()
      .user();

  command(family("jig", "A slot's jig"), "test", "Name the wrong wires of a jig; status 3 if there are any",
          test_jig_wiring)
      .subject("MODEL", "That of the good unit which is in the jig")
      .text("--bench", o_.bench, "FILE", "The bench file")
      .number("--slot", o_.slot, 16, "Which slot; 1 without it")
      .flag("--sim", o_.sim, "Test a simulated jig")
      .texts("--fault", o_.faults, "NAME", "With --sim: miswire it like this fault")
      .json();
}

void CommandLine::add_engineering() {
  command("check", "Find mistakes in sequences, without hardware", check_sequences)
      .texts("SEQUENCE", o_.arguments, "", "Files or models' names; a .toml file is checked as a bench file",
             true)
      .text("--bench", o_.bench, "FILE", "Also check that this bench has what the sequences need")
      .settings();
  command("coverage", "Run a sequence against every simulated fault; status 1 if any escapes", show_coverage)
      .subject("SEQUENCE", "A file or a model's name")
      .settings()
      .text("--link", o_.link, "KIND", "serial, usb or i2c")
      .json();
  command("release", "Release a sequence for production, showing its difference and its coverage",
          release_sequence)
      .subject("SEQUENCE", "A file or a model's name", false)
      .texts("MORE", o_.arguments, "", "Other stages of its route, to be released with it")
      .text("--note", o_.note, "TEXT", "What changed, and why")
      .flag("--dry-run", o_.dry_run, "Only show the difference and the coverage")
      .flag("--list", o_.list, "List the releases")
      .number<std::int64_t>("--return-to", o_.number, INT32_MAX, "Make this earlier release current again")
      .text("--out", o_.out, "FOLDER", "With --return-to: also write its files into this new folder")
      .settings()
      .database()
      .json();
  command("reference", "Print a reference page or editor definitions", print_reference)
      .subject("TOPIC", "steps, commands, faults, bench, luals, man, bash, or a shipped model for its file");
}

void CommandLine::add_administration() {
  CLI::App& db = family("db", "The database");
  command(db, "check", "Check the file, and audit the ledger and the kept totals against the records",
          check_database)
      .database()
      .flag("--line", o_.line, "Also compare the totals that it keeps of the line with the server's records");
  command(db, "rebuild", "Make the units' identities and the kept totals again from the records",
          rebuild_totals)
      .database()
      .line();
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
      .text("--bench", o_.bench, "FILE", "The bench file with [mes], if it has moved since its last run")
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
  CLI::App& token = family("token", "The secrets with which programs read the web API");
  command(token, "add", "Make a token, and print it this once", add_token)
      .subject("NAME", "Of the program that gets it")
      .database();
  command(token, "remove", "Withdraw a token", remove_token).subject("NAME", "As it was added").database();
  command(token, "list", "List the tokens' names", list_tokens).database();
  command("audit", "Print the audit trail", list_audit_trail).database();
}

}  // namespace firstpass::cli
