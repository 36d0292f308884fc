// The real window under Xvfb, worked by the keyboard alone.
#include <csignal>

#include "db/storage/store.hpp"
#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_pass_a_failure_a_prompt_and_a_stop_are_each_recorded) {
  set_bench("", 1, "'good', 'row_open', 'good', 'good'");
  open();
  press({"space"});
  BOOST_TEST(next_run() == "pass");
  BOOST_TEST(test("PCB 0017") == "PCB 0017 fail keypad_loop");

  scan("ASK-1");
  wait_for_title("waiting for its answer");
  press({"y"});
  BOOST_TEST(next_run() == "ASK-1 pass");

  scan("ASK-2");
  wait_for_title("waiting for its answer");
  press({"Escape", "Escape"});
  BOOST_TEST(has(next_run(), "ASK-2 aborted"));
  BOOST_TEST(of_run(4, "operator") == "tester");
  press({"ctrl+q"});
  BOOST_TEST(window->wait() == 0, window->errors());
}

BOOST_AUTO_TEST_CASE(quitting_in_mid_run_asks_first_and_neither_enter_nor_a_scan_agrees) {
  open();
  scan("ASK-1");
  wait_for_title("waiting for its answer");
  press({"ctrl+q"});
  focus("^Quit");
  scan("Y-0001");
  wait_for_title("Close the dialog");
  screenshot("quit");
  press({"Return"});
  wait_until("the dialog's end", [this] { return !has_title("^Quit"); });
  focus("waiting for its answer");
  press({"y"});
  BOOST_TEST(next_run() == "ASK-1 pass");

  scan("ASK-2");
  wait_for_title("waiting for its answer");
  press({"ctrl+q"});
  focus("^Quit");
  press({"y"});
  BOOST_TEST(window->wait() == 0, window->errors());
  BOOST_TEST(has(run_number(2), "ASK-2 aborted"));
}

BOOST_AUTO_TEST_CASE(a_signal_stops_safely_even_while_the_window_asks) {
  open();
  scan("ASK-1");
  wait_for_title("waiting for its answer");
  press({"ctrl+q"});
  wait_for_title("^Quit");
  window->signal(SIGTERM);
  BOOST_TEST(window->wait() == 0, window->errors());
  BOOST_TEST(of_run(1, "outcome || ' ' || message") == "aborted stopped");
}

BOOST_AUTO_TEST_CASE(f4_at_a_prompt_stops_that_slot_and_leaves_nothing_waiting) {
  set_bench("", 3);
  open();
  scan("ASK-1");
  wait_for_title("^Slot 1 is waiting");
  scan("ASK-2");
  wait_for_stored("SELECT 1 FROM run_starts WHERE id = 2");
  type("x\r");
  wait_for_title("Firstpass: Slot 1 is waiting");
  press({"F4"});
  wait_for_title("^Slot 2 is waiting for its answer. Is it clean. - Firstpass$");
  BOOST_TEST(has(run_number(1), "ASK-1 aborted"));
  press({"F4"});
  wait_for_title("^Ready - Firstpass$");
}

BOOST_AUTO_TEST_CASE(a_changed_order_is_pointed_out_and_used_once_it_is_scanned_again) {
  import_orders("WO-7,VK204-25,2,Old");
  open();
  scan("WO-7");
  wait_for_order("WO-7");
  import_orders("WO-7,VK204-25,2,New");
  wait_for_title("Order WO-7 has changed");
  screenshot("changed-order");
  test("PCB-1");
  scan("WO-7");
  wait_for_title("^Ready - Firstpass$");
  test("PCB-2");
  BOOST_TEST(has(stored("SELECT params FROM run_starts WHERE id = 1").value(), "Old"));
  BOOST_TEST(has(stored("SELECT params FROM run_starts WHERE id = 2").value(), "New"));
}

BOOST_AUTO_TEST_CASE(f8_says_why_the_line_is_not_in_step) {
  db::Store(folder / "db", db::IfMissing::create).write([](db::Connection& connection) {
    db::set_setting(connection, "line", fmt::format("host=127.0.0.1 port={}", free_port()));
  });
  open();
  wait_until("the line's problem", [this] {
    press({"F8"});
    return has_title("Firstpass: .*line");
  });
  screenshot("line-problem");
  BOOST_TEST(test("PCB-1") == "PCB-1 pass");
}

// umockdev shows the window a /sys of the test's own. No device stands behind it, so the run cannot pass.
BOOST_AUTO_TEST_CASE(a_usb_unit_starts_when_it_is_plugged_in) {
  folder.write("bench.toml", "simulated = true\n[[slot]]\nlink = 'usb:1-1'\njig = 'manual'\n");
  for (const char* part : {"sys/bus/usb/devices/usb1", "module"})
    std::filesystem::create_directories(folder / part);
  folder.write("sys/bus/usb/devices/usb1/maxchild", "4\n");
  for (const auto& [name, value] :
       {std::pair{"idVendor", "1b3d"}, {"idProduct", "0158"}, {"busnum", "1"}, {"devnum", "7"}})
    folder.write(std::string("module/") + name, value);
  const Launch plain = launch;
  // umockdev opens and closes files past the sanitizers, so TSan takes a reused descriptor for a shared one.
  launch.environment.insert({{"LD_PRELOAD", "libumockdev-preload.so.0"},
                             {"UMOCKDEV_DIR", folder.path()},
                             {"ASAN_OPTIONS", "verify_asan_link_order=0:detect_leaks=0"},
                             {"TSAN_OPTIONS", "report_bugs=0"}});
  sequence = "LK204-25-USB";
  open();
  launch = plain;
  BOOST_TEST_REQUIRE(!has(window->errors(), "cannot be preloaded"), "the package umockdev is missing");
  BOOST_TEST(runs_started() == "0");
  std::filesystem::rename(folder / "module", folder / "sys/bus/usb/devices/1-1");
  BOOST_TEST(wait_for_stored("SELECT link || ' ' || operator FROM run_starts") == "usb:1-1 tester");
}

BOOST_AUTO_TEST_CASE(text_that_was_being_edited_survives_a_crash) {
  open();
  xdotool({"key", "ctrl+3"});
  const auto draft = [this] {
    return std::filesystem::exists(folder / "state/firstpass/draft")
               ? bytes_of_file(folder / "state/firstpass/draft")
               : "";
  };
  // Keys that come before the text is loaded are lost with the empty page, so they are sent until they show.
  const auto add_line = [&](const std::string& line) {
    wait_until("a draft with " + line, [&] {
      type(line + "\r");
      xdotool({"sleep", "0.7"});
      return contains(draft(), line);
    });
  };
  add_line("-- before");
  crash();

  open();
  xdotool({"key", "ctrl+3"});
  add_line("-- after");
  BOOST_TEST(has(draft(), "-- before"));
  BOOST_TEST(has(draft(), "keypad_loop"));
}

BOOST_AUTO_TEST_CASE(without_a_display_it_says_so) {
  const Ended ended = run_program({built_program("firstpass-gui"), "--sim"}, "", {{{"DISPLAY", ""}}});
  BOOST_TEST(ended.status == 3);
  BOOST_TEST(has(ended.errors, "DISPLAY"));
}

BOOST_AUTO_TEST_SUITE_END()
