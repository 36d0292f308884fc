// The real window's questions, with the slips that a hurried operator makes.
#include <csignal>

#include "tests/station/gui/bench_window.hpp"

struct QuestionWindow : BenchWindow {
  void begin(const std::string& steps) {
    sequence = folder.write("s.lua", sequence_of("recover {}, " + steps));
    open();
  }
  void wait_for_question(const std::string& words) const {
    wait_for_title("waiting for its answer.*" + words);
  }
  void reply(const std::string& words, const std::string& key) const {
    wait_for_question(words);
    press({key});
  }
  std::string measured(const std::string& name) const {
    return wait_for_stored("SELECT text FROM measurements WHERE name = '" + name + "'");
  }
};

BOOST_FIXTURE_TEST_SUITE(window_questions_suite, QuestionWindow)

BOOST_AUTO_TEST_CASE(the_patterns_wait_for_the_operator_who_can_take_a_no_back_and_name_a_cell) {
  begin("display_check { dwell_s = 0.01 }");
  scan("PCB-1");
  reply("Pattern 1 of 3", "y");
  reply("Pattern 2 of 3", "n");
  reply("Point to the bad cell", "BackSpace");
  reply("Pattern 2 of 3", "y");
  reply("Pattern 3 of 3", "n");
  wait_for_question("Point to the bad cell");
  type("9,17\r");
  wait_for_title("Type the row and the column");
  type("3,17\r");
  BOOST_TEST(next_run() == "PCB-1 fail display_check");
  BOOST_TEST(has(of_run(1, "message"), "row 3, column 17"));
  BOOST_TEST(measured("pattern 2, first answer") == "no");
  BOOST_TEST(measured("judged by") == "the operator");
}

BOOST_AUTO_TEST_CASE(a_click_on_the_tile_names_the_bad_cell) {
  begin("display_check { dwell_s = 0.01 }");
  scan("PCB-1");
  reply("Pattern 1 of 3", "y");
  reply("Pattern 2 of 3", "n");
  wait_for_question("Point to the bad cell");
  screenshot("bad-cell-asked");
  click(300, 300);
  click(515, 386);
  screenshot("bad-cell-marked");
  press({"Return"});
  BOOST_TEST(next_run() == "PCB-1 fail display_check");
  BOOST_TEST(has(of_run(1, "message"), "row 2, column 7"));
}

BOOST_AUTO_TEST_CASE(a_mistyped_code_gets_a_second_one_and_its_enter_starts_nothing) {
  begin("display_check { dwell_s = 0.01 }");
  scan("PCB-1");
  for (const char* pattern : {"Pattern 1", "Pattern 2", "Pattern 3"}) reply(pattern, "y");
  wait_for_question("Type the number");
  type("0000");
  wait_for_question("That was not it");
  screenshot("second-code");
  type("0001\r");
  BOOST_TEST(next_run() == "PCB-1 fail display_check");
  BOOST_TEST(has(measured("screen code, first answer"), "0000 for "));
  BOOST_TEST(has(measured("screen code, second answer"), "0001 for "));
  BOOST_TEST(runs_started() == "1");
}

BOOST_AUTO_TEST_CASE(qa_resolves_a_conflict_on_the_reports_page) {
  set_bench("", 1, "'good', 'board_left_in'");
  begin("write_identity { serial = 'A{n:3}' }");
  test("PCB-1");
  BOOST_TEST(has(test("PCB-2"), "PCB-2 error"));
  screenshot("label-conflict");
  press({"ctrl+2"});
  scan("PCB-2");
  wait_for_title("PCB-2");
  press({"alt+f"});
  focus("^Resolve the conflict");
  type("A001\tTorn");
  screenshot("resolve-conflict");
  press({"alt+r"});
  BOOST_TEST(wait_for_stored("SELECT detail FROM audit WHERE action = 'resolved a conflict'") ==
             "label PCB-2 now goes with serial A001: Torn");
}

BOOST_AUTO_TEST_CASE(a_signal_ends_the_window_cleanly_under_a_dialog_of_the_reports) {
  begin("gpo_loop {}");
  test("PCB-1");
  press({"ctrl+2"});
  scan("PCB-1");
  wait_for_title("PCB-1");
  press({"alt+f"});
  wait_for_title("^Resolve the conflict");
  window->signal(SIGTERM);
  BOOST_TEST(window->wait() == 0, window->errors());
}

BOOST_AUTO_TEST_SUITE_END()
