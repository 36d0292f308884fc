// `firstpass ports` and `firstpass send`.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/attached_devices.hpp"
#include "reports/export/json.hpp"
#include "station/base/signals.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/bench/simulator_ports.hpp"
#include "station/cli/line_editor.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/engineering/console.hpp"
#include "station/engineering/console_words.hpp"
#include "station/files/folders.hpp"
#include "station/files/model_files.hpp"
#include "station/quality/saves_outside_runs.hpp"

namespace firstpass::cli {
namespace {

ConsolePlan console_plan(const Options& options, db::Kind& kind) {
  if (static_cast<int>(options.sim) + static_cast<int>(!options.bench.empty()) +
          static_cast<int>(!options.link.empty()) !=
      1) {
    throw BadInput("give one of --link, --bench and --sim");
  }
  Bench bench = options.bench.empty() ? simulated_bench(1) : open_bench(options.bench);
  if (!options.link.empty())
    bench.slots[0] = {Address::parse(options.link.starts_with('/') ? "serial:" + options.link : options.link),
                      {"manual"}};

  if (!options.link.empty()) recognise_simulator(bench);
  kind = bench.kind();
  ConsolePlan plan{slot_asked_for(options, bench),
                   options.model.empty() ? nullptr : &model_at_hand(options.model),
                   {options.baud}};
  driver_for("link", plan.slot.link);
  if (!options.usb_id.empty() && !(plan.slot.usb_id = UsbId::parse(options.usb_id)))
    throw BadInput("--usb-id takes VID:PID, such as 0403:6001");
  if (const auto address = address_asked_for(options)) plan.address = *address;
  plan.use_override = options.use_override;
  return plan;
}

bool is_console_word(const std::string& word) { return std::ranges::count(console_words(), word) != 0; }

/// `send move_to 1 2 text "Hi there"` is two commands: the words after a command's name are its arguments.
std::vector<std::string> command_lines_in(const std::vector<std::string>& arguments) {
  std::vector<std::string> lines;
  bool is_open = false;
  for (const std::string& argument : arguments) {
    const bool has_space = argument.find(' ') != std::string::npos;
    const std::string first = argument.substr(0, argument.find_first_of(" ("));
    const bool names_command = is_console_word(first) || find_named(all_commands(), first) != nullptr;
    const Command* last = lines.empty() ? nullptr : find_named(all_commands(), lines.back());
    const bool needs_argument =
        !lines.empty() && ((is_console_word(lines.back()) && lines.back() != "override") ||
                           (last != nullptr && !last->parameters.empty()));
    if (needs_argument || (is_open && !names_command && !has_space && !argument.starts_with('/'))) {
      lines.back() += has_space ? " \"" + argument + '"' : " " + argument;
    } else {
      lines.push_back(argument);
      const Command* command = find_named(all_commands(), argument);
      is_open =
          !has_space && !argument.starts_with('/') && (command == nullptr || !command->parameters.empty());
    }
  }
  return lines;
}

/// A person can try again after a slip; a script should not go on.
void converse(Console& console, const std::function<void(const std::string&)>& say,
              const std::stop_token& stop) {
  const auto take = [&](const std::string& line) {
    try {
      if (!line.starts_with('#')) say(line);
    } catch (const std::runtime_error& problem) {
      if (!input_is_terminal() || dynamic_cast<const StationError*>(&problem) != nullptr) throw;
      complain(problem.what());
    }
  };
  if (input_is_terminal() && output_is_terminal()) {
    put_line("# 'help' lists the commands, Tab completes one, and Ctrl+D ends");
    console.watch_keys(true);
    std::error_code ignored;
    const std::filesystem::path folder = own_sequences_folder().parent_path();
    std::filesystem::create_directories(folder, ignored);
    return take_typed_lines(
        {folder / "console-history",
         [&](const std::string& start) { return console_completions(console.model(), start); },
         [&] { return stop.stop_requested() ? std::nullopt : std::optional(console.news()); }, take});
  }
  for (InputLines input; !input.is_exhausted() && !stop.stop_requested();) {
    input.wait(50);
    if (const auto line = input.take()) take(*line);
    for (const std::string& line : console.news()) put_line(line);
  }
}

void put_ports(std::string_view heading, const std::vector<Attached>& attached) {
  put_line(fmt::format("{}:{}", heading, attached.empty() ? " none" : ""));
  for (const Attached& one : attached) {
    put_line(fmt::format("  {:<28} {}", one.address, one.description));
    if (!one.problem.empty()) put_line("    ! " + one.problem);
  }
}

}  // namespace

Exit list_ports(const Options& options) {
  reports::Json list = reports::Json::array();
  for (const Driver& driver : all_drivers()) {
    if (driver.ports.find == nullptr) continue;
    std::vector<Attached> attached = driver.ports.find();
    std::erase_if(attached, [](const Attached& one) { return one.is_guess; });
    if (!options.json) put_ports(driver.ports.heading, attached);
    for (const Attached& one : attached) {
      list.push_back({{"kind", driver.ports.kind},
                      {"address", one.address},
                      {"description", one.description},
                      {"problem", one.problem}});
    }
  }
  if (options.json) {
    put(reports::as_printed(list));
    return Exit::success;
  }
  put_line(
      "An Arduino clone shows as a serial port; write it as firmata:PATH. An I²C bus needs 'modprobe "
      "i2c-dev'.");
  return Exit::success;
}

Exit send_commands(const Options& options) {
  db::Kind kind = db::Kind::real;
  ConsolePlan plan = console_plan(options, kind);
  std::optional<Session> session;
  std::optional<SavesOutsideRuns> saves;
  std::string last_warning;
  if (std::error_code ignored;
      !options.label.empty() ||
      std::filesystem::exists(database_path(options, db::IfMissing::refuse, kind), ignored)) {
    session.emplace(options, db::IfMissing::refuse, kind);
    session->badge.require(session->store, Permission::engineer, "use the console");
    saves.emplace(session->store, session->badge, options.label);
    session->store.write([&](db::Connection& connection) {
      session->badge.audit(connection, "opened the console", plan.slot.link.text());
    });
  }
  plan.before_saving = [&](const Bytes& stored, const std::string& line) {
    const std::optional<std::string> unit = saves ? saves->record(to_text(stored), line) : std::nullopt;
    const bool holds_data = std::ranges::any_of(stored, [](auto byte) { return byte != 0 && byte != 0xFF; });
    const std::string warning =
        unit ? fmt::format("what is saved goes into the history of {}, which must pass again before it ships",
                           *unit)
        : holds_data ? "this database does not know the unit, so what is saved goes into no history: check "
                       "--db, or give --label"
                     : "";
    if (!warning.empty() && std::exchange(last_warning, warning) != warning) complain(warning);
  };

  hold_stop_signals();
  std::stop_source stop;
  const StopSignals signals([&stop] { stop.request_stop(); });
  Console console(plan, stop.get_token());
  put_line("# " + console.introduction());
  const auto say = [&](const std::string& line) {
    std::optional<std::vector<std::string>> answers = obey_console_word(console, line);
    if (!answers) answers = options.unchecked ? console.say_unchecked(line) : console.say(line);
    for (const std::string& answer : *answers) put_line(answer);
  };
  for (const std::string& line : command_lines_in(options.arguments)) say(line);
  if (options.arguments.empty()) converse(console, say, stop.get_token());
  if (stop.stop_requested()) return Exit::aborted;
  console.identify_after_saves();
  if (saves && saves->has_unrecorded())
    complain(
        "the unit did not name itself as one on record, so no history has what was saved: --label names a "
        "unit");
  for (const std::string& row : framed(console.screen())) put_line(row);
  return Exit::success;
}

}  // namespace firstpass::cli
