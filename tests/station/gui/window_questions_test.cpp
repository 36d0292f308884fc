// The real window's questions, with the slips that a hurried operator makes.
#include <csignal>
#include <thread>

#include "fixtures/sim/terminal_bench.hpp"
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

/// To the station it is a real unit on a serial port, so the test must be the operator's hands.
struct UnitInHand {
  void set_power(bool on) {
    bench.rig().use([on](sim::Unit& unit) { unit.set_power(on); });
  }
  void touch(Key key, bool is_down) {
    bench.rig().use([&](sim::Unit& unit) { unit.set_contact(key, is_down); });
  }

  sim::TerminalBench bench{sim::Build(model_named("VK204-25"))};
  std::jthread thread{[this](const std::stop_token& stop) {
    while (!stop.stop_requested()) bench.serve_until(std::chrono::steady_clock::now() + 10ms);
  }};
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
  std::this_thread::sleep_for(1s);  // The time to read the new code.
  type("0001\r");
  BOOST_TEST(next_run() == "PCB-1 fail display_check");
  BOOST_TEST(has(measured("screen code, first answer"), "0000 for "));
  BOOST_TEST(has(measured("screen code, second answer"), "0001 for "));
  BOOST_TEST(runs_started() == "1");
}

BOOST_AUTO_TEST_CASE(a_key_is_dead_only_after_its_button_was_chosen_twice) {
  UnitInHand unit;
  folder.write("bench.toml", "simulated = true\n[[slot]]\nlink = 'serial:" + unit.bench.link_path() +
                                 "'\njig = 'manual'\n");
  begin("keypad_loop {}");
  scan("PCB-1");
  wait_for_question("Fit the jumper");
  unit.touch({5, 1}, true);
  unit.set_power(true);
  wait_for_question("Remove the jumper");
  unit.touch({5, 1}, false);
  press({"Return"});
  wait_for_question("Switch the unit off");
  unit.set_power(false);
  std::this_thread::sleep_for(1s);
  unit.set_power(true);
  for (int index = 0; index < key_count; ++index) {
    const Key key = Key::at(index);
    wait_for_question(fmt::format("Press key {} .row", key.letter()));
    if (key.letter() != 'B') {
      unit.touch(key, true);
      std::this_thread::sleep_for(100ms);
      unit.touch(key, false);
      continue;
    }
    press({"space"});
    wait_for_title("Enter will record: Key B is dead");
    screenshot("key-is-dead");
    click(200, 620);
    wait_for_question("Press key B once more");
    xdotool({"sleep", "0.7", "key", "Return"});
  }
  reply("Switch the unit off", "Return");
  BOOST_TEST(next_run() == "PCB-1 fail keypad_loop");
  BOOST_TEST(has(of_run(1, "message"), "key B"));
  BOOST_TEST(measured("key B, first answer") == "dead");
  BOOST_TEST(measured("key B, second answer") == "dead");
}

BOOST_AUTO_TEST_CASE(a_slip_at_the_lamps_is_taken_back_and_a_dark_lamp_is_named) {
  folder.write("bench.toml", "[[slot]]\nlink = 'sim'\njig = 'manual'\n");
  begin("gpo_loop {}");
  const auto tell_lit = [this](const std::string& asked, const std::string& lit) {
    reply(asked, "n");
    wait_for_question("Type the numbers of the lamps");
    lit.empty() ? press({"BackSpace"}) : type(lit + "\r");
  };
  scan("PCB-1");
  for (const char* action : {"Fit the jumper", "Remove the jumper", "Switch the unit off"})
    reply(action, "Return");
  tell_lit("others: 1 3 5", "");
  reply("others: 1 3 5", "y");
  screenshot("lamps");
  tell_lit("others: 2 3 6", "36");
  tell_lit("others: 1 2 3 4 5 6", "13456");
  reply("others: 1. ", "y");
  tell_lit("others: 2. ", "0");
  for (const char* lamps : {"others: 3. ", "others: 4. ", "others: 5. ", "others: 6. ", "dark"})
    reply(lamps, "y");
  reply("Switch the unit off", "Return");
  BOOST_TEST(next_run() == "PCB-1 fail gpo_loop");
  BOOST_TEST(has(of_run(1, "message"), "output 2"));
  BOOST_TEST(measured("lamps 1 3 5, first answer") == "no");
}

BOOST_AUTO_TEST_CASE(sixteen_slots_fit_the_smallest_screen_and_a_click_answers_the_last) {
  set_bench("", 16);
  begin("display_check { dwell_s = 0.01 }");
  scan("PCB-1");
  wait_for_question("Pattern 1 of 3");
  press({"Left", "Left", "space"});
  wait_for_stored("SELECT 1 FROM run_starts WHERE slot = 16");
  wait_until("the last slot's question", [this] {
    click(1200, 545);
    return has_title("^Slot 16 is waiting");
  });
  press({"y"});
  wait_for_title("^Slot 16 is waiting.*Pattern 2 of 3");
  xdotool({"sleep", "0.3"});
  screenshot("sixteen-slots");
  click(1270, 652);
  wait_for_title("^Slot 16 is waiting.*Point to the bad cell");
  type("3,17\r");
  BOOST_TEST(run_number(2) == "fail display_check");
  wait_for_title("^Slot 1 is waiting.*Pattern 1 of 3");
}

BOOST_AUTO_TEST_CASE(in_spanish_s_means_yes_and_the_record_stays_in_english) {
  launch.environment["LANGUAGE"] = "es";
  set_bench("label_shapes = ['PCB-#']");
  sequence = folder.write("s.lua", sequence_of("recover {}, display_check { dwell_s = 0.01 }"));
  open("^Listo");
  scan("S-1");
  wait_for_title("Sin probar: S-1 no es una etiqueta de placa");
  scan("PCB-1");
  wait_for_title("^El puesto 1 espera su respuesta.*1 de 3");
  press({"s"});
  wait_for_title("2 de 3");
  screenshot("spanish-question");
  press({"n"});
  wait_for_title("celda defectuosa");
  type("3,17\r");
  BOOST_TEST(run_number(1) == "PCB-1 fail display_check");
  BOOST_TEST(has(of_run(1, "message"), "row 3, column 17"));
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
  focus("^Record this for PCB-2");
  press({"y"});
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
