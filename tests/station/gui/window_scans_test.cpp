// Scans into the real window, wherever and however they arrive.
#include <csignal>

#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"
#include "tests/support/simulated/serial_scanner.hpp"

struct ScanningWindow : BenchWindow {
  void use_layout(const char* name) const {
    BOOST_TEST_REQUIRE(run_program({"setxkbmap", name}, "", launch).status == 0);
  }
  /// By X names or by hardware codes, of which 50 is Shift and 37 is Ctrl.
  void scan_keys(const std::string& keys) const {
    Words words{"key", "--delay", "4"};
    for (const std::string& key : split(keys + " Return", ' ')) words.push_back(key);
    xdotool(words);
  }
  void scan_until_told(const std::string& text, const std::string& title) const {
    scan(text);
    wait_for_title(title);
  }

  // What a scanner that is set to the US layout presses.
  const std::string pcb_0011 = "50+33 50+54 50+56 20 19 19 10 10";
  const std::string pczy_0012 = "50+33 50+54 50+52 50+29 20 19 19 10 11";
  const std::string xyz123 = "50+53 50+29 50+52 10 11 12";
};

BOOST_FIXTURE_TEST_SUITE(window_scans_suite, ScanningWindow)

BOOST_AUTO_TEST_CASE(an_order_at_sign_in_chooses_its_product_wherever_the_focus_is) {
  import_orders("LK-1,VK204-25,2,\nLK-2,LK204-25,2,\nVK-3,AL202,2,\nAL-4,VK204-25,2,");
  add_engineer("ana");
  open_plain();
  scan("ana");  // A badge, which moves the focus to the PIN.
  scan_until_told("PCB-0001", "neither an order nor an operator");
  screenshot("sign-in");
  scan_until_told("LK-2", "^Sign in - Firstpass$");
  type("4711\r", 60ms);
  wait_for_order("LK-2");

  int tabs = 0;
  for (const auto& [order, file] :
       {std::pair{"LK-1", "vk204-25.lua"}, {"VK-3", "al202.lua"}, {"AL-4", "vk204-25.lua"}}) {
    wait_for_title("^Ready");
    press({"F2"});
    wait_for_title("^Sign in");
    for (int tab = 0; tab < tabs; ++tab) press({"Tab"});
    ++tabs;
    scan_until_told("PCB-0001", "was not tested");
    scan_until_told(order, "^Sign in - Firstpass$");
    type("\r4711\r");
    wait_for_order(order);
    BOOST_TEST(has(stored("SELECT value FROM settings WHERE name = 'last sequence'").value(), file));
  }
}

BOOST_AUTO_TEST_CASE(the_name_is_typed_straight_after_an_order_at_sign_in) {
  import_orders("WO-7,VK204-25,2,");
  open_plain();
  scan_until_told("WO-7", "^Sign in - Firstpass$");
  type("luis\r");
  wait_for_order("WO-7");
  BOOST_TEST(stored("SELECT value FROM settings WHERE name = 'last operator'").value() == "luis");
  BOOST_TEST(has(stored("SELECT value FROM settings WHERE name = 'last sequence'").value(), "vk204-25.lua"));
}

BOOST_AUTO_TEST_CASE(an_order_on_the_bench_chooses_its_product_and_is_no_label) {
  open();
  import_orders("WO-7,VK204-25,2,\nWO-8,LK204-25,2,");
  scan("]C1wo-7");
  wait_for_order("WO-7");
  BOOST_TEST(test("PCB 1") == "PCB 1 pass");
  BOOST_TEST(of_run(1, "work_order || ' ' || sequence") == "WO-7 test");
  scan("WO-8");
  wait_for_order("WO-8");
  scan("PCB 2");
  BOOST_TEST(wait_for_stored("SELECT work_order || ' ' || model FROM run_starts WHERE id = 2") ==
             "WO-8 LK204-25");
}

BOOST_AUTO_TEST_CASE(stray_keys_leave_the_pedal_working_and_the_label_whole) {
  open();
  type("nq");
  wait_for_title("\"nq\" was dropped");
  press({"space"});
  BOOST_TEST(next_run() == "pass");
  type("n ", 1s);
  BOOST_TEST(next_run() == "pass");
  type("n", 500ms);
  BOOST_TEST(test("PCB-0030") == "PCB-0030 pass");
  type("n\r");
  wait_for_title("is no label");
  type("P-31\r");
  BOOST_TEST(next_run() == "P-31 pass");
}

BOOST_AUTO_TEST_CASE(a_scan_that_stalls_stores_no_piece_of_itself) {
  set_bench("", 2);
  open();
  test("PCB-0402");
  type("PCB-0", scanner_pace);
  xdotool({"sleep", "0.4"});
  type("403\r", scanner_pace);
  wait_for_title("came in pieces");
  BOOST_TEST(test("PCB-0403") == "PCB-0403 pass");
  BOOST_TEST(runs_started() == "2");
}

BOOST_AUTO_TEST_CASE(a_scan_that_stalls_after_its_first_letter_answers_nothing) {
  set_bench("", 2);
  open();
  scan_until_told("ASK-1", "^Slot 1 is waiting");
  // In one command, so that a busy computer adds little to the stall.
  xdotool({"key", "--delay", "0", "n", "sleep", "0.5", "type", "--delay", "4", "b-0403\r"});
  wait_for_title("Is it clean.*came in pieces");
  xdotool({"key", "--delay", "0", "y"});  // As an on-screen keyboard would send it.
  BOOST_TEST(next_run() == "ASK-1 pass");
  BOOST_TEST(runs_started() == "1");
}

BOOST_AUTO_TEST_CASE(a_slow_scan_during_a_prompt_starts_the_next_slot) {
  set_bench("label_shapes = ['ASK-#', 'N-######']", 2);
  open();
  scan_until_told("ASK-1", "^Slot 1 is waiting");
  scan("N-000123", 70ms);
  BOOST_TEST(run_number(2) == "N-000123 pass");
  press({"y"});
  BOOST_TEST(run_number(1) == "ASK-1 pass");
}

BOOST_AUTO_TEST_CASE(a_busy_window_reads_keys_by_the_time_of_their_press) {
  open();
  window->signal(SIGSTOP);
  type("qq");
  xdotool({"sleep", "0.5"});
  scan("PCB-0005");
  window->signal(SIGCONT);
  BOOST_TEST(next_run() == "PCB-0005 pass");
}

BOOST_AUTO_TEST_CASE(a_scan_answers_a_question_for_a_text_unless_it_is_the_next_label) {
  set_bench("label_shapes = ['LOT-#', 'PCB-####']", 2);
  open();
  scan_until_told("PCB-12", "PCB-12 is not a board label");
  scan_until_told("LOT-1", "^Slot 1 is waiting");
  screenshot("text-prompt");
  scan("PCB-0002");
  BOOST_TEST(run_number(2) == "PCB-0002 pass");
  scan("]C1L 77");
  BOOST_TEST(run_number(1) == "LOT-1 pass");
}

BOOST_AUTO_TEST_CASE(caps_lock_a_prefix_and_separators_leave_the_label_as_it_is) {
  open();
  press({"Caps_Lock"});
  scan_keys(pcb_0011 + " 38");
  BOOST_TEST(next_run() == "PCB-0011a pass");
  press({"Caps_Lock"});
  BOOST_TEST(test("]d2PCB-0004") == "PCB-0004 pass");
  scan_keys("A 1 0 ctrl+bracketright 2 1 F8 x");
  BOOST_TEST(next_run() == "A10 21 x pass");
}

BOOST_AUTO_TEST_CASE(another_layout_gives_the_true_label_or_a_refusal) {
  use_layout("fr");
  open();
  scan_keys(pcb_0011);
  BOOST_TEST(next_run() == "PCB-0011 pass");
  BOOST_TEST(test("PCB-0013") == "PCB-0013 pass");  // From a scanner that is set to French.
  use_layout("de");
  scan_keys("35 40 11 " + pczy_0012 + " 21 37+35 10");  // With ]d2, a dead key and GS.
  BOOST_TEST(next_run() == "PCZY-0012= 1 pass");
  scan_keys(xyz123);
  wait_for_title("this scan is XYZ123 or XZY123");
  screenshot("two-readings");

  for (const auto& [key, label] :
       {std::pair{"scanner_layout = 'us'", "XYZ123 pass"}, {"scanner_layout = 'desktop'", "XZY123 pass"}}) {
    set_bench(key);
    open();
    scan_keys(xyz123);
    BOOST_TEST(next_run() == label);
  }
}

BOOST_AUTO_TEST_CASE(a_serial_scanner_works_like_any_other_and_survives_being_unplugged) {
  SerialScannerPort scanner(folder / "scanner");
  set_bench("scanner = 'serial:" + scanner.path() + "'");
  import_orders("WO-7,VK204-25,2,");
  open("The scanner does not work");
  screenshot("scanner-unplugged");
  for (const char* label : {"PCB-1", "PCB-2"}) {
    scanner.plug_in();
    wait_for_title("^Ready - Firstpass$");
    scanner.send("WO-7\r\n");
    wait_for_order("WO-7");
    scanner.send(fmt::format("]d2{}\x1DX\r\n", label));
    BOOST_TEST(next_run() == fmt::format("{} X pass", label));
    scanner.send("PCB-");
    wait_for_title("Not tested: the scan came in pieces");
    scanner.unplug();
    wait_for_title("The scanner does not work");
  }
}

BOOST_AUTO_TEST_CASE(on_the_reports_an_order_selects_its_runs_and_a_label_its_unit) {
  import_orders("WO-7,VK204-25,2,");
  open();
  test("PCB-1");
  press({"ctrl+2"});
  wait_for_title("^Production summary");
  click(170, 211);
  scan_until_told("WO-7", "^Production summary.*WO-7");
  screenshot("order-filter");
  click(170, 211);
  scan_until_told("PCB-1", "^Unit.*PCB-1");
  click(170, 211);
  press({"Return"});
  wait_for_title("^Production summary.*WO-7 ");
}

BOOST_AUTO_TEST_CASE(a_scan_never_lands_in_the_editor) {
  import_orders("WO-7,VK204-25,2,");
  open();
  press({"ctrl+3"});
  wait_for_title("^Firstpass$");
  scan_until_told("PCB-0001", "To test PCB-0001, go to the bench");
  const std::string draft = folder / "state/firstpass/draft";
  type("--@\r");
  wait_until("the draft",
             [&] { return std::filesystem::exists(draft) && contains(bytes_of_file(draft), "--@"); });
  BOOST_TEST(!contains(bytes_of_file(draft), "PCB"));
  scan("WO-7");
  wait_for_order("WO-7");
}

BOOST_AUTO_TEST_SUITE_END()
