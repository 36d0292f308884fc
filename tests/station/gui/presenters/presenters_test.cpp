// The bench's and the debugger's presenters, on a real station with simulated slots.
#include "station/gui/presenters/bench/answers.hpp"
#include "station/gui/presenters/bench/bench_input.hpp"
#include "station/gui/presenters/editor/debug_presenter.hpp"
#include "station/gui/presenters/station_session.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

using gui::Entry;

static std::string word_on(const gui::Tile& tile) { return gui::face_of(tile).word; }

struct Presented {
  explicit Presented(const Bench& plan, const std::string& steps) : bench(plan) { bench.set_steps(steps); }

  void follow_until(const std::function<bool()>& is_done) {
    wait_until("the presenter's state", [&] {
      for (const Event& event : bench.take_events()) {
        presenter.apply(event, {});
        debugger.apply(bench.station, event);
      }
      return is_done();
    });
  }
  /// Every event comes at the time 0.
  void press(Entry::Kind kind, const std::string& text = {}, Duration at = {}) {
    input.take({kind, text}, Instant() + at);
  }
  void scan(const std::string& text) {
    if (!input.take_scan(text)) presenter.start_next(text, {});
  }
  const Prompt& next_prompt() {
    follow_until([&] { return presenter.asked() != nullptr; });
    return presenter.asked()->prompt;
  }
  const gui::Tile& verdict() {
    follow_until([&] { return !presenter.is_testing(); });
    return presenter.tile(1);
  }
  const gui::Tile& test_one() {
    const int slot = presenter.next_slot();
    press(Entry::Kind::space);
    follow_until([&] { return !presenter.is_testing(); });
    return presenter.tile(slot);
  }

  StationBench bench;
  gui::BenchPresenter presenter{bench.station};
  gui::BenchInput input{presenter};
  gui::DebugPresenter debugger;
};

BOOST_AUTO_TEST_SUITE(presenters_suite)

BOOST_AUTO_TEST_CASE(a_failure_marks_its_line_and_counts_in_the_shift) {
  Presented window(simulated_bench(1, {"good", "row_open:2", "good", "good"}),
                   "recover {}, write_identity { serial = 'A{n:3}' }, keypad_loop {}");
  BOOST_TEST(word_on(window.test_one()) == "PASS");
  const gui::Tile& failed = window.test_one();
  BOOST_TEST(word_on(failed) == "FAIL");
  BOOST_TEST(failed.serial == "A002");
  BOOST_TEST(has(gui::face_of(failed).detail, "row 2 is open"));
  for (int key = 0; key < key_count; ++key)
    BOOST_TEST((failed.guide.keys.at(key) == Mark::bad) == (Key::at(key).row == 2));
  window.test_one();
  window.test_one();
  BOOST_TEST(window.presenter.shift().yield().units == 4);
  BOOST_TEST(window.presenter.shift().yield().first_pass().value() == 0.75);
  BOOST_TEST(window.presenter.shift().top_failures().at(0).name == "Keypad");
}

BOOST_AUTO_TEST_CASE(a_station_error_is_no_failure_and_stays_out_of_the_shift) {
  Presented window(simulated_bench(1), "step { run = function() error('slip') end }");
  BOOST_TEST(word_on(window.test_one()) == "STATION ERROR");
  BOOST_TEST(window.presenter.shift().yield().units == 0);
}

BOOST_AUTO_TEST_CASE(failures_in_a_row_block_the_slot_until_someone_has_checked_the_jig) {
  Presented window(simulated_bench(1, {"row_open"}), "recover {}, keypad_loop {}");
  for (int unit = 1; unit <= 3; ++unit) BOOST_TEST(window.test_one().place.block.empty() == (unit < 3));
  window.press(Entry::Kind::space);
  BOOST_TEST(!window.presenter.is_testing());
  BOOST_TEST(has(window.presenter.hint(), "blocked"));
  window.presenter.unblock();
  BOOST_TEST(window.test_one().place.block == "");
}

BOOST_AUTO_TEST_CASE(an_answer_goes_to_one_slot_and_a_scan_is_never_an_answer) {
  Presented window(simulated_bench(3), "step { run = function(ctx) ctx:yes_no('Clean?') end }");
  gui::BenchPresenter& presenter = window.presenter;
  presenter.simulate_operator(false);
  window.scan("Y-001");
  window.follow_until([&] { return presenter.asking_slot() == 1; });
  window.scan("Y-001");
  BOOST_TEST(has(presenter.hint(), "being tested already"));
  window.scan("Y-002");
  window.follow_until([&] { return presenter.tile(2).prompt.has_value(); });
  for (const Entry::Kind kind : {Entry::Kind::enter, Entry::Kind::typed}) window.press(kind, "u");
  BOOST_TEST((presenter.tile(1).prompt && presenter.tile(3).state() == gui::SlotState::empty));

  window.press(Entry::Kind::tab);
  window.press(Entry::Kind::letter, "n");
  BOOST_TEST(has(window.next_prompt().text, "This fails the unit"));
  window.press(Entry::Kind::enter, "", 1s);
  window.follow_until([&] { return word_on(presenter.tile(2)) == "FAIL"; });
  BOOST_TEST(presenter.asking_slot() == 1);
  presenter.stop_selected();
  presenter.stop_selected();
  window.follow_until([&] { return !presenter.is_testing(); });
  BOOST_TEST(word_on(presenter.tile(1)) == "STOPPED");
  BOOST_TEST(word_on(presenter.tile(2)) == "FAIL");
}

BOOST_AUTO_TEST_CASE(four_scanned_digits_are_neither_the_screen_code_nor_a_label) {
  Presented window(simulated_bench(2), "recover {}");
  window.presenter.apply({1, event::RunStarted{}}, {});
  window.presenter.apply({1, event::PromptOpened{7, {PromptKind::screen_code}}}, {});
  window.scan("0042");
  BOOST_TEST(has(window.presenter.hint(), "came as a scan"));
  BOOST_TEST((window.presenter.tile(1).prompt && window.presenter.tile(2).state() == gui::SlotState::empty));
  window.presenter.apply({1, event::PromptClosed{7}}, {});
  BOOST_TEST(window.presenter.hint() == "");
}

BOOST_AUTO_TEST_CASE(neither_the_pedal_nor_a_doubled_enter_fails_a_unit_and_backspace_asks_again) {
  Presented window(simulated_bench(1), "step { run = function(ctx) ctx:yes_no('Clean?') end }");
  window.presenter.simulate_operator(false);
  window.press(Entry::Kind::space);
  BOOST_TEST(gui::buttons_of(window.next_prompt()).at(1).meaning == "No: the unit is bad");
  window.press(Entry::Kind::letter, "n");
  BOOST_TEST(gui::buttons_of(window.next_prompt()).at(0).meaning == "Fail the unit");
  window.press(Entry::Kind::enter, "", 100ms);
  window.press(Entry::Kind::space, "", 5s);
  BOOST_TEST(has(window.presenter.hint(), "Enter will record: Fail the unit"));
  window.press(Entry::Kind::back);
  BOOST_TEST(window.next_prompt().text == "Clean?");
  window.press(Entry::Kind::letter, "y");
  BOOST_TEST(word_on(window.verdict()) == "PASS");

  window.press(Entry::Kind::space);
  window.next_prompt();
  window.press(Entry::Kind::letter, "n");
  window.next_prompt();
  window.press(Entry::Kind::enter, "", 1s);
  BOOST_TEST(word_on(window.verdict()) == "FAIL");
}

BOOST_AUTO_TEST_CASE(a_scrapped_unit_a_board_left_in_and_a_repeated_pass_each_have_their_own_words) {
  Presented window(simulated_bench(1), "recover {}, write_identity { serial = 'A{n:3}' }");
  const auto test = [&](const std::string& label) -> const gui::Tile& {
    window.presenter.start(
        1, {.label = label, .retest_simulated_unit = window.presenter.shift().yield().units > 0}, {});
    return window.verdict();
  };
  BOOST_TEST(test("PCB-1").notice == "");
  BOOST_TEST(has(test("PCB-1").notice, "has just passed in this slot"));
  BOOST_TEST(word_on(test("PCB-2")) == "LABEL CONFLICT");
  BOOST_TEST(has(window.presenter.face(1).detail, "PCB-2 was scanned"));
  note_unit(window.bench.store, Badge::sign_in(window.bench.store, "qa", ""), "PCB-1", "scrap", "Cracked");
  BOOST_TEST(word_on(test("PCB-1")) == "SCRAP");
  BOOST_TEST(window.presenter.shift().yield().units == 1);
}

BOOST_AUTO_TEST_CASE(a_unit_from_an_earlier_shift_is_no_part_of_this_ones_first_pass_yield) {
  Presented window(simulated_bench(1), "recover {}");
  const auto test = [&](const std::string& label) {
    window.presenter.start(1, {.label = label}, {});
    BOOST_TEST(word_on(window.verdict()) == "PASS");
    return window.presenter.shift().yield();
  };
  test("PCB-1");
  window.presenter.begin_shift({});
  const reports::Yield retested = test("pcb-1");
  BOOST_TEST((retested.units == 1 && retested.retested == 1 && !retested.first_pass()));
  BOOST_TEST((test("PCB-2").first_pass() == 1.0));
}

BOOST_AUTO_TEST_CASE(a_late_answer_becomes_a_label_only_if_the_operator_says_so) {
  Presented window(simulated_bench(1), "recover {}");
  for (const char* text : {"yyy", "5861"}) window.press(Entry::Kind::typed, text);
  BOOST_TEST((!window.presenter.is_testing() && contains(window.presenter.hint(), "press Enter again")));
  window.press(Entry::Kind::enter, "", 2s);
  BOOST_TEST(window.verdict().label == "5861");
}

BOOST_AUTO_TEST_CASE(a_refused_unit_does_not_stand_under_the_last_units_pass) {
  Presented window(simulated_bench(1), "recover {}");
  BOOST_TEST(word_on(window.test_one()) == "PASS");
  window.presenter.show_golden_due({{"GOLD"}});
  window.scan("PCB-2");
  BOOST_TEST(word_on(window.presenter.tile(1)) == "NOT TESTED");
}

BOOST_AUTO_TEST_CASE(the_marker_returns_to_a_slot_that_refused_its_unit) {
  Bench plan = simulated_bench(2);
  plan.golden_interval = 8h;
  Presented window(plan, "recover {}");
  BOOST_TEST(has(window.test_one().problem, "none is registered"));
  BOOST_TEST(window.presenter.next_slot() == 1);
}

BOOST_AUTO_TEST_CASE(the_rest_of_a_label_whose_start_expired_starts_no_unit) {
  Presented window(simulated_bench(1), "recover {}");
  window.press(Entry::Kind::expired, "PCB-1");
  window.press(Entry::Kind::typed, "23-A", 3s);
  BOOST_TEST(!window.presenter.is_testing());
  BOOST_TEST(has(window.presenter.hint(), "\"PCB-1\" was dropped before it"));
  window.press(Entry::Kind::typed, "PCB-123-A", 9s);
  BOOST_TEST(window.presenter.is_testing());
}

BOOST_AUTO_TEST_CASE(a_typed_order_starts_no_unit_and_neither_does_a_bench_without_a_job) {
  Presented window(simulated_bench(1), "recover {}");
  std::string typed;
  window.input.sort_out_typed = [&typed](const std::string& text) { typed = text; };
  window.press(Entry::Kind::typed, "WO-7");
  BOOST_TEST(typed == "WO-7");
  BOOST_TEST(!window.presenter.is_testing());
  window.bench.station.clear_job();
  window.press(Entry::Kind::space);
  BOOST_TEST(window.presenter.face(1).detail == "Slot 1 cannot start now.");
}

BOOST_AUTO_TEST_CASE(the_debugger_breaks_steps_reruns_and_sends) {
  Presented window(simulated_bench(1), "recover {}");
  gui::DebugPresenter& debugger = window.debugger;
  const JobRequest request{window.bench.folder / "unsaved.lua",
                           sequence_of("recover {},\ncheck_module_type {},\ngpo_loop {}")};
  const auto until_paused = [&] { window.follow_until([&] { return debugger.is_paused(); }); };
  debugger.set_breakpoint_lines({2});
  BOOST_TEST_REQUIRE(debugger.start(window.bench.station, 1,
                                    prepare_job(request, window.bench.station.bench(), nullptr),
                                    window.bench.badge, "good", false));
  until_paused();
  BOOST_TEST(debugger.status() == "Paused before Module type");
  debugger.step();
  until_paused();
  BOOST_TEST(debugger.current_line() == 3);
  debugger.take_rows();
  debugger.rerun(2);
  until_paused();
  BOOST_TEST(debugger.take_rows().at(0)[0] == "Module type");

  std::string log;
  debugger.send("read_version");
  window.follow_until([&] { return contains(log += debugger.take_log(), "» "); });
  BOOST_TEST(has(log, "FE 36"));
  debugger.resume();
  window.follow_until([&] { return !debugger.is_running(); });
  BOOST_TEST(debugger.status() == "TRIAL PASSED");
  BOOST_TEST((window.presenter.face(1).ground != gui::Ground::green));
  BOOST_TEST(window.presenter.shift().yield().units == 0);
}

BOOST_AUTO_TEST_CASE(the_product_in_use_is_offered_again_however_it_was_named) {
  const Folder folder;
  gui::StationSession session(simulated_bench(1), folder / "db", [](const Event&) {});
  const Badge badge = Badge::sign_in(session.store(), "tester");
  for (const auto& [name, title] :
       {std::pair<std::string, std::string>{"LK204-25", "LK204-25 final test"},
        {folder.write("elsewhere.lua", sequence_of("recover {}")), "(elsewhere.lua)"}}) {
    session.assign(name, "", badge);
    const gui::Choices choices = session.choices();
    std::string chosen;
    for (const gui::Product& product : choices.products)
      chosen += product.sequence == choices.last_sequence ? product.title : "";
    BOOST_TEST(has(chosen, title));
  }
}

BOOST_AUTO_TEST_SUITE_END()
