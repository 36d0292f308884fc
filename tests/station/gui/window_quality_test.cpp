// The real window: an order that is full, and the page for holds, repairs and jigs.
#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"

BOOST_FIXTURE_TEST_SUITE(window_quality_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_unit_too_many_for_the_order_is_tested_only_after_a_yes) {
  import_orders("WO-7,VK204-25,2,");
  open();
  scan("WO-7");
  wait_for_order("WO-7");
  for (const char* label : {"PCB-1", "PCB-2", "PCB-2"}) test(label);
  scan("PCB-3");
  wait_for_title("Order WO-7 is complete, with 2 of 2. Test one more");
  screenshot("order-complete");
  press({"n"});
  wait_for_title("^Ready");
  BOOST_TEST(runs_started() == "3");
  scan("PCB-3");
  wait_for_title("Test one more");
  press({"y"});
  BOOST_TEST(next_run() == "PCB-3 pass");
  screenshot("order-surplus");
}

BOOST_AUTO_TEST_CASE(a_failed_unit_is_repaired_and_suspect_units_are_held) {
  set_bench("service_every = 3", 1, "'good', 'row_open', 'good', 'good'");
  sequence = folder.write("s.lua", sequence_of("recover {}, keypad_loop {}", "VK204-25", "retests = 0,"));
  open();
  for (const char* label : {"PCB-1", "PCB-2", "PCB-2"}) test(label);
  BOOST_TEST(of_run(3, "cause") == "repair needed");
  screenshot("needs-repair");

  press({"ctrl+4"});
  wait_for_title("^Repairs");
  scan("PCB-2");
  wait_for_title("^Repair of PCB-2");
  type("Tin\rJ2\r");
  BOOST_TEST(wait_for_stored("SELECT label || action || part || author FROM repairs") == "PCB-2TinJ2tester");
  screenshot("repair");

  click(120, 62);  // The tab for holds.
  wait_for_title("^Held units");
  click(200, 262);                 // The field for the slot.
  press_and_click("1", 200, 226);  // The key must not follow the click into the station's field.
  type("\r");
  wait_for_title("^Suspect units");
  screenshot("suspects");
  press({"alt+h"});
  focus("^Hold the suspect units");
  type("pin\r");
  BOOST_TEST(wait_for_stored("SELECT label || reason FROM holds") == "PCB-1pin");
}

BOOST_AUTO_TEST_CASE(a_pass_that_leaves_a_failure_open_says_do_not_ship_until_qa_waives_it) {
  set_bench("", 1, "'row_open'");
  sequence = folder.write("s.lua", sequence_of("recover {}, keypad_loop {}"));
  open();
  test("PCB-1");
  sequence = folder.write("s.lua", sequence_of("recover {}"));
  open();
  scan("PCB-1");
  BOOST_TEST(next_run() == "PCB-1 pass");
  screenshot("do-not-ship");

  press({"ctrl+2"});
  scan("PCB-1");
  wait_for_title("^Unit PCB-1");
  screenshot("standing");
  press({"alt+w"});
  focus("^Waive a failure of PCB-1");
  screenshot("waive");
  type("Keypad not fitted\r");
  focus("^Let PCB-1 ship without passing Keypad");
  press({"y"});
  BOOST_TEST(wait_for_stored(
                 "SELECT count(*) FROM notes WHERE text LIKE '%Keypad not fitted' HAVING count(*) > 0") ==
             "1");
  command({"status", "PCB-1"});
}

BOOST_AUTO_TEST_CASE(a_unit_goes_on_to_its_next_stage_and_only_a_finished_one_is_packed) {
  const auto stage = [this](const std::string& name, const std::string& steps) {
    return folder.write(name + ".lua", sequence_of(steps, "VK204-25",
                                                   "route = { 'board', 'final' }, stage = '" + name + "',"));
  };
  import_orders("WO-7,VK204-25,3,");
  sequence = stage("board", "recover {}, record_lot { part = 'glass' }");
  open();
  scan("PCB-1");
  wait_for_title("lot of the glass");
  scan("G-1");
  BOOST_TEST(next_run() == "PCB-1 pass");
  test("PCB-2");
  press({"F9"});
  scan("PCB-3");
  wait_for_title("lot of the glass");
  scan("PCB-4");
  wait_for_title("PCB-4 looks like a board label");
  scan("G-2");
  next_run();
  BOOST_TEST(stored("SELECT group_concat(lot) FROM (SELECT lot FROM lots ORDER BY fact)").value() ==
             "glass=G-1,glass=G-1,glass=G-2");
  command({"run", stage("final", "recover {}"), "--sim", "--fast", "--label", "PCB-1"});

  press({"ctrl+5"});
  wait_for_title("^Packing");
  scan("PCB-1");
  wait_for_title("^PACK IT");
  command({"hold", "add", "PCB-1", "--reason", "dropped"});
  wait_for_title("^TAKE IT OUT: PCB-1 may not ship");
  command({"hold", "release", "PCB-1", "--reason", "looked at"});
  wait_for_title("^Packing");
  scan("PCB-1");
  wait_for_title("^DO NOT PACK.*already");
  scan("PCB-2");
  wait_for_title("^DO NOT PACK.*Take it to final");
  screenshot("packing");
  press({"ctrl+q"});
  focus("^Leave this box");
  press({"Escape"});
  focus("^DO NOT PACK");
  press({"alt+s"});
  wait_for_title("Say to whom");
  type("ACME");
  press({"alt+s"});
  focus("^Ship this box to ACME");
  press({"y"});
  wait_for_title("^SHIPPED");
  scan("WO-7");  // An order's scan is not judged, so the green must go.
  wait_for_title("^Packing");
  BOOST_TEST(stored("SELECT group_concat(label) FROM facts WHERE kind = 'shipment'").value() == "PCB-1");
}

BOOST_AUTO_TEST_CASE(a_certificate_is_made_again_when_it_is_saved_and_when_its_page_returns) {
  import_orders("WO-7,VK204-25,3,");
  sequence = folder.write("s.lua", sequence_of("recover {}, write_identity { serial = 'VK{n:3}' }"));
  for (const char* label : {"PCB-1", "PCB-2", "PCB-3"})
    command({"run", sequence, "--sim", "--fast", "--order", "WO-7", "--label", label});
  open();
  press({"ctrl+2"});
  scan("WO-7");
  wait_for_title("^Production.*WO-7");
  press({"alt+r"});
  wait_for_title("^Order certificate|^Certificate");
  command({"hold", "add", "PCB-3", "--reason", "dropped"});
  press({"alt+v"});
  focus("^Save as");
  press({"ctrl+a"});
  type(folder / "c.txt\r");
  wait_until("the certificate", [this] { return std::filesystem::exists(folder / "c.txt"); });
  const std::string certificate = bytes_of_file(folder / "c.txt");
  BOOST_TEST((contains(certificate, "VK002") && !contains(certificate, "VK003")), certificate);

  focus("Firstpass$");
  scan("PCB-2");
  wait_for_title("^Unit VK002");
  press({"alt+c"});
  wait_for_title("^Certificate.*VK002");
  press({"ctrl+1"});
  wait_for_title("^Ready");
  command({"hold", "add", "PCB-2", "--reason", "dropped"});
  press({"ctrl+2"});
  wait_for_title("^Firstpass$");  // The refusal has taken the certificate's place.
}

BOOST_AUTO_TEST_SUITE_END()
