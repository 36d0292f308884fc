// What the tiles say when units are held, moved, stopped or refused, and when the window misses a scan.
#include "tests/station/gui/presenters/worked_bench.hpp"

BOOST_AUTO_TEST_SUITE(tiles_suite)

using Key = gui::Entry::Kind;

BOOST_AUTO_TEST_CASE(a_pass_follows_a_hold_a_release_and_a_scrap) {
  WorkedBench window;
  window.scan("PCB-1");
  BOOST_TEST(window.word() + " " + window.advice() == "PASS Pack it.");
  BOOST_TEST((window.bench().take_sound() == gui::Sound::pass));
  window.hold("PCB-1");
  window.settle();
  BOOST_TEST(window.word() + " " + window.advice() == "HELD Take it to QA.");
  BOOST_TEST((window.bench().take_sound() == gui::Sound::needs_you));
  release_units(window.store, window.qa, Scope::station, {"PCB-1"}, "looked at");
  window.settle();
  BOOST_TEST((window.word() == "PASS" && window.bench().hint().empty()));
  note_unit(window.store, window.qa, "PCB-1", "scrap", "cracked");
  window.settle();
  BOOST_TEST(window.word() + " " + window.advice() ==
             "SCRAP Put it with the scrap. Remove its printed label.");
}

BOOST_AUTO_TEST_CASE(a_pass_is_not_green_while_the_records_do_not_answer) {
  WorkedBench window;
  window.scan("PCB-1");
  window.bench().tick(window.now + 2100ms);
  BOOST_TEST(window.word() == "WAIT");
  window.settle();
  BOOST_TEST(window.word() == "PASS");
}

BOOST_AUTO_TEST_CASE(a_unit_that_fails_in_the_next_slot_leaves_its_first_and_loses_its_label) {
  WorkedBench window(2);
  window.scan("ASK-1");
  window.judge(true);
  window.scan("ASK-1");
  BOOST_TEST(window.word(1) == "Ready");
  window.judge(false);
  BOOST_TEST(window.word(2) + " " + window.advice(2) == "FAIL Take it to repair. Remove its printed label.");
  BOOST_TEST((window.bench().take_sound() == gui::Sound::fail));
}

BOOST_AUTO_TEST_CASE(after_a_missed_scan_a_pass_returns_only_for_the_same_unit) {
  for (const gui::Deafness deafness :
       {gui::Deafness::other_window, gui::Deafness::other_page, gui::Deafness::dialog}) {
    WorkedBench window(2);
    for (const char* label : {"PCB-1", "PCB-2"}) window.scan(label);
    window.bench().set_deafness(deafness);
    BOOST_TEST(has(window.bench().banner(), "cannot hear the scanner"));
    window.bench().confirm_same_unit();
    window.bench().set_deafness(gui::Deafness::none);
    BOOST_TEST(window.word(1) + window.word(2) == "SAME UNIT?SAME UNIT?");
    window.scan("PCB-2");
    BOOST_TEST(window.word(1) + window.word(2) == "SAME UNIT?PASS");
    window.bench().confirm_same_unit();
    BOOST_TEST(window.word(1) == "PASS");
    BOOST_TEST(window.stored("SELECT count(*) FROM run_starts") == "2");
  }
}

BOOST_AUTO_TEST_CASE(another_order_withdraws_the_question_about_one_more) {
  WorkedBench window;
  for (const char* scan : {"WO-FULL", "PCB-1", "PCB-2"}) window.scan(scan);
  BOOST_TEST(has(window.bench().status(), "Test one more?"));
  window.begin_scan("WO-2");
  window.press(Key::letter, "y");
  BOOST_TEST(window.word() == "NOT TESTED");
  BOOST_TEST(has(window.bench().face(1).detail, "order has changed"));
  window.scan("PCB-2");
  BOOST_TEST(window.stored("SELECT group_concat(work_order) FROM run_starts") == "WO-FULL,WO-2");
}

BOOST_AUTO_TEST_CASE(a_unit_that_is_scanned_straight_after_an_order_is_for_that_order) {
  WorkedBench window(2);
  window.scan("PCB-1");
  window.begin_scan("WO-2");
  window.scan("PCB-2");
  BOOST_TEST(has(window.labels(), "A0002 WO-2."));
  BOOST_TEST(has(window.bench().face(1).remark, "This unit is for order WO-1."));
}

BOOST_AUTO_TEST_CASE(a_unit_that_has_passed_changes_its_order_only_after_a_yes) {
  WorkedBench window(1, "label_shapes = ['PCB-#']");
  for (const char* scan : {"PCB-1", "WO-2", "A0001"}) window.scan(scan);
  BOOST_TEST(has(window.bench().status(), "A0001 passed for order WO-1"));
  window.press(Key::letter, "y");
  BOOST_TEST(window.stored("SELECT group_concat(work_order || outcome) FROM runs") == "WO-1pass,WO-2pass");
}

BOOST_AUTO_TEST_CASE(f6_prints_the_last_pass_also_after_it_was_refused_once) {
  WorkedBench window(2);
  window.scan("PCB-1");
  window.hold("PCB-1");
  window.bench().reprint();
  window.settle();
  BOOST_TEST(window.word(1) == "HELD");
  window.scan("PCB-2");
  window.bench().reprint();
  window.settle();
  BOOST_TEST(window.stored("SELECT group_concat(unit) FROM notes WHERE kind = 'label reprinted'") == "A0002");
  BOOST_TEST(window.bench().hint() == "");
}

BOOST_AUTO_TEST_CASE(a_scan_unlike_the_labels_so_far_is_questioned) {
  WorkedBench window;
  window.scan("PCB-0001");
  for (const char* scan : {"WO-9", "Tester", "PCB-0002PCB-0002"}) {
    window.scan(scan);
    BOOST_TEST(has(window.bench().status(), scan));
    window.press(Key::letter, "n");
    BOOST_TEST(window.word() == "NOT TESTED");
  }
  window.scan("WO-9");
  window.scan("PCB-0002");  // The right scan takes the question's place.
  window.scan("7A-X");
  window.press(Key::letter, "y");
  window.scan("8A-X");
  BOOST_TEST(window.stored("SELECT group_concat(label) FROM runs WHERE outcome = 'pass'") ==
             "PCB-0001,PCB-0002,7A-X,8A-X");
}

BOOST_AUTO_TEST_CASE(with_shapes_the_pedal_starts_no_unit_and_the_refusal_takes_the_tile) {
  WorkedBench window(1, "label_shapes = ['PCB-#']");
  window.scan("PCB-1");
  window.press(Key::space);
  BOOST_TEST(window.word() == "NOT TESTED");
  BOOST_TEST(window.stored("SELECT count(*) FROM run_starts") == "1");
}

BOOST_AUTO_TEST_CASE(a_stopped_unit_is_to_be_tested_again_also_after_a_restart_and_at_signing_out) {
  WorkedBench window(3);
  for (const char* label : {"ASK-1", "ASK-2"}) window.scan(label);
  window.judge(true);
  window.scan("ASK-3");
  window.bench().stop_all();
  window.settle();
  BOOST_TEST(window.advice(2) == "Test this unit again.");
  window.restart();
  BOOST_TEST(window.word(1) + window.word(2) + window.advice(3) == "ReadySTOPPEDTest this unit again.");
  window.scan("ASK-3");
  window.judge(false);
  BOOST_TEST(window.word(3) == "FAIL");
  const gui::ShiftSummary shift = window.workplace->sign_out();
  BOOST_TEST((shift.tested == 2 && shift.passed == 1 && shift.failed == 1));
  BOOST_TEST_REQUIRE(shift.unfinished.size() == 1U);
  BOOST_TEST(shift.unfinished[0].label == "ASK-2");
  window.settle();
  window.restart();
  BOOST_TEST(window.bench().shift().yield().units == 0);
}

BOOST_AUTO_TEST_SUITE_END()
