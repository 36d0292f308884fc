// Signing in and out, each person's language, the set-up, and a computer without a bench.
#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_people_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_badge_gives_the_name_and_signing_out_shows_the_shift) {
  set_bench("", 1, "'good', 'row_open', 'good'");
  open();
  for (const char* label : {"PCB-1", "PCB-2"}) test(label);
  scan("ASK-3");
  wait_for_title("Is it clean");
  press({"Escape"});
  next_run();
  press({"ctrl+o"});
  wait_for_title("Shift of tester: 2 tested, 1 passed, 1 failed, 1 unfinished");
  screenshot("signed-out");
  scan("EMP0042");
  press({"Return"});
  wait_for_title("^Ready");
  BOOST_TEST(stored("SELECT value FROM settings WHERE name = 'last operator'").value() == "EMP0042");
}

BOOST_AUTO_TEST_CASE(each_operator_gets_their_own_language_back) {
  open();
  press({"ctrl+l"});
  wait_for_title("^Listo");
  press({"ctrl+o"});
  wait_for_title("Turno de tester");
  type("relief\r");
  wait_for_title("^Ready");
  open("^Listo");
}

BOOST_AUTO_TEST_CASE(the_set_up_learns_shapes_tries_the_printer_and_adds_a_user_in_a_file_that_it_keeps) {
  set_bench("hold_after = 7  # as agreed\nmisspelt = 1");
  start({"--bench", folder / "bench.toml", "--db", folder / "db"});
  wait_until("the set-up", [this] {
    press({"alt+s"});
    return has_title("^Set up");
  });
  focus("^Set up");
  press({"alt+s"});
  wait_for_title("Line 3 of the bench file.*misspelt");
  press({"alt+m", "ctrl+2"});
  for (const char* label : {"PCB-0017", "PCB-0230"}) scan(label);
  wait_for_title("look like PCB-####$");
  screenshot("set-up-scanner");
  press({"ctrl+3", "End", "alt+t"});
  wait_for_title("A trial label was sent");
  BOOST_TEST(has(bytes_of_file(folder / "labels.zpl"), "TRIAL-LABEL"));
  press({"ctrl+4"});
  type("lead\r4711\r4711\r");
  wait_for_title("lead can now sign in");
  press({"alt+s"});
  focus("^Sign in");
  const std::string file = bytes_of_file(folder / "bench.toml");
  for (const char* line : {"hold_after = 7  # as agreed", "# misspelt = 1", "label_shapes = [\"PCB-####\"]",
                           "to = \"file:labels.zpl\""})
    BOOST_TEST(has(file, line));

  press({"alt+s"});
  focus("^An engineer must sign in");
  type("lead\r4711\r");
  focus("^Set up");
  screenshot("set-up-slots");
  press({"Escape"});
  focus("^Sign in");
}

BOOST_AUTO_TEST_CASE(reports_open_without_a_bench_and_offer_the_names_that_they_know) {
  import_orders("WO-7,VK204-25,2,");
  command({"run", "VK204-25", "--sim", "--fast", "--order", "WO-7", "--label", "PCB-1"});
  start({"--db", folder / "db"});
  wait_until("the question", [this] {
    press({"alt+r"});
    return has_title("^Which records");
  });
  focus("^Which records");
  screenshot("which-records");
  press({"alt+o"});
  focus("^Sign in");
  type("inspector\r");
  wait_for_title("^Production summary");
  click(170, 211);
  wait_until("the order from its list", [this] {
    press({"Down"});
    return has_title("^Production summary.*WO-7");
  });
  scan("PCB-1");
  wait_for_title("^Unit VK000001");
}

BOOST_AUTO_TEST_CASE(it_fills_a_large_screen_and_remembers_another_size) {
  BenchWindow large(1920, 1080);
  const auto geometry = [&large] {
    return run_program({"xdotool", "search", "--onlyvisible", "--name", "^Ready", "getwindowgeometry"}, "",
                       large.launch)
        .output;
  };
  large.open();
  BOOST_TEST(has(geometry(), "1920x1080"));
  large.xdotool(
      {"search", "--onlyvisible", "--name", "^Ready", "windowsize", "--sync", "1000", "700", "sleep", "0.5"});
  large.press({"ctrl+q"});
  BOOST_TEST(large.window->wait() == 0);
  large.open();
  BOOST_TEST(has(geometry(), "1000x700"));
}

BOOST_AUTO_TEST_SUITE_END()
