// What the real window still knows after a crash or a release.
#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_shift_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(the_job_the_order_and_a_hold_outlast_a_crash) {
  set_bench("hold_after = 2", 1, "'row_open'");
  import_orders("WO-7,VK204-25,5,");
  open();
  scan("WO-7");
  wait_for_order("WO-7");
  test("PCB-1");
  open();
  test("PCB-2");
  wait_for_title("^Blocked");

  open_plain();
  screenshot("sign-in-after-crash");
  type("relief\r");  // The list of products has the keys.
  wait_for_title("^Blocked");
  screenshot("held-after-crash");
  scan("PCB-3");
  wait_for_title("The slot is blocked");
  press({"F5"});
  BOOST_TEST(has(wait_for_stored("SELECT who || ' ' || detail FROM audit WHERE action = 'released hold'"),
                 "relief slot 1 of test: 2 units in a row failed at Keypad"));

  open();
  BOOST_TEST(test("PCB-3") == "PCB-3 fail keypad_loop");
  BOOST_TEST(has_title("^Ready"));
  BOOST_TEST(stored("SELECT count(*) FROM runs WHERE work_order = 'WO-7' AND sequence = 'test'").value() ==
             "3");
}

BOOST_AUTO_TEST_CASE(the_units_that_a_crash_cut_off_are_named_until_they_are_tested_again) {
  set_bench("", 4);
  open();
  test("PCB-1");
  for (const char* label : {"ASK-2", "ASK-3"}) scan(label);
  wait_for_stored("SELECT 1 FROM run_starts WHERE id = 3");
  open("Test again: ASK-2, ASK-3$");
  scan("ASK-3");
  wait_for_title("^Slot 3 is waiting");
  screenshot("cut-off");
  press({"y"});
  BOOST_TEST(run_number(4) == "ASK-3 pass");
  press({"F2"});
  wait_for_title("^Sign in");
  press({"Return"});
  wait_for_title("Test again: ASK-2$");
  open("Test again: ASK-2$");
}

BOOST_AUTO_TEST_CASE(a_station_with_users_asks_for_the_pin_after_a_restart) {
  add_engineer("tester");
  for (int start = 0; start < 2; ++start) {
    open("^Sign in");
    type("4711\r");
    wait_for_title("^Ready");
  }
}

BOOST_AUTO_TEST_CASE(golden_checks_show_beforehand_and_the_marker_waits_for_them) {
  set_bench("golden_every_h = 8", 2);
  for (const char* name : {"GOLD-1", "GOLD-2"}) command({"golden", "add", name, "--model", "VK204-25"});
  open("^Slot 1 is due");
  screenshot("golden-due");
  scan("PCB-1");
  wait_for_title("^Slot 1 is due.*load golden unit GOLD-1");
  test("GOLD-1");
  open("^Slot 1 is due");
  test("GOLD-2");
  wait_for_title("^Slot 2 is due");
  test("gold-2");
  test("GOLD-1");
  wait_for_title("^Ready");
  BOOST_TEST(stored("SELECT group_concat(slot || purpose, ' ') FROM runs").value() ==
             "1golden 1golden 2golden 2golden");
}

BOOST_AUTO_TEST_CASE(a_release_is_what_runs_with_or_without_f2) {
  const auto release = [this](const std::string& step) {
    command({"release",
             folder.write("new.lua", sequence_of("step { name = '" + step + "', run = function() end }")),
             "--note", step});
  };
  const auto first_step_of = [this](int run) {
    return stored(fmt::format("SELECT name FROM attempts WHERE run_id = {} AND step = 1", run)).value();
  };
  open();
  press({"F2"});
  wait_for_title("^Sign in");
  release("First");
  open_plain();
  screenshot("products-after-release");
  press({"Return"});
  wait_for_title("^Ready");
  test("PCB-1");
  BOOST_TEST(first_step_of(1) == "First");

  release("Second");
  wait_for_title("is now in use");
  press({"F2"});
  wait_for_title("^Sign in");
  press({"Return"});
  wait_for_title("^Ready");
  test("PCB-2");
  BOOST_TEST(first_step_of(2) == "Second");
}

BOOST_AUTO_TEST_SUITE_END()
