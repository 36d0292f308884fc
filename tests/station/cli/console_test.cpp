// The console, as an engineer meets a new board at it.
#include "station/engineering/console_words.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/process.hpp"

namespace {

Ended at_console(const std::string& lines, const std::string& model = "LK202-25") {
  const Folder folder;
  return run_firstpass({"send", "--sim", "--model", model, "--db", folder / "db"}, lines);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(console_suite)

BOOST_AUTO_TEST_CASE(help_gives_each_arguments_range_on_this_model) {
  BOOST_TEST(has(at_console("help move_to\n").output, "  column: 1 to 20\n  row: 1 to 2\n"));
  BOOST_TEST(has(at_console("help set_brightness\n").output, "The LK202-25 does not have it."));
  BOOST_TEST(has(at_console("help\n").output, "power on|off"));
}

BOOST_AUTO_TEST_CASE(completion_offers_only_what_the_model_has) {
  BOOST_TEST(console_completions(model_named("LK202-25"), "set_b") == (Words{"set_backlight", "set_baud"}));
  BOOST_TEST(console_completions(model_named("LK202-25"), "power o") == (Words{"off", "on"}));
}

BOOST_AUTO_TEST_CASE(the_jig_presses_keys_and_switches_the_power) {
  BOOST_TEST(has(at_console("press g\n").output, "< 47    key \"G\""));
  BOOST_TEST(has(at_console("power off\nread_type\n").errors, "the unit is off"));
  BOOST_TEST(!contains(at_console("text Hello\npower on\n").output, "|Hello"));
}

BOOST_AUTO_TEST_CASE(the_override_brings_back_a_unit_that_locked_its_commands) {
  const Ended ended = at_console("save_lock 0x40\npower on\noverride\nread_type\n");
  BOOST_TEST(has(ended.output, "the unit does not say what it is"));
  BOOST_TEST(has(ended.output, "type 0x08"));
}

BOOST_AUTO_TEST_CASE(the_trace_names_the_stations_own_questions_too) {
  const std::string output = at_console("trace on\npower on\n").output;
  for (const char* part : {"power off", "read_type", "type 0x08 (LK202-25)"}) BOOST_TEST(has(output, part));
}

BOOST_AUTO_TEST_CASE(at_a_terminal_tab_completes_and_the_history_outlasts_the_program) {
  const Folder folder;
  const auto typed = [&](const std::string& keys) {
    Process terminal({"script", "-qec", built_program("firstpass") + " send --sim", "/dev/null"},
                     {.environment = {{"XDG_DATA_HOME", folder.path()}, {"TERM", "xterm"}}});
    while (!contains(terminal.read_line().value(), "Ctrl+D")) continue;
    terminal.write(keys);
    while (!contains(terminal.read_line().value(), "type 0x0F")) continue;
    terminal.close_input();
    return terminal.wait();
  };
  BOOST_TEST(typed("read_ty\t\n") == 0);
  BOOST_TEST(typed("\x10\n") == 0);
}

BOOST_AUTO_TEST_SUITE_END()
