// Repairs, the limit on retests, and the figures on both.
#include "db/upkeep/integrity.hpp"
#include "station/quality/orders/order_import.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/programs/controller.hpp"

BOOST_FIXTURE_TEST_SUITE(repairs_suite, QualityBench)

BOOST_AUTO_TEST_CASE(without_the_key_a_unit_may_be_tested_again_and_again) {
  for (int run = 0; run < 5; ++run) BOOST_TEST(outcome("P1", "row_open") == "fail");
  BOOST_TEST(outcome("P1") == "pass");
}

BOOST_AUTO_TEST_CASE(after_its_retests_a_unit_is_turned_away_untouched_until_it_is_repaired) {
  keys = "retests = 1,";
  for (const bool has_labels : {true, false}) {
    scans_labels = has_labels;
    const std::string board = has_labels ? "P1" : "P2";
    const std::string serial = test_board(board, "row_open").serial;
    BOOST_TEST(outcome(board, "row_open") == "fail");
    const db::RunRecord refused = test_board(board);
    BOOST_TEST(refused.message ==
               serial +
                   " has failed 2 times, last at Keypad; it needs a repair on record before "
                   "another test, so take it to repair");
    BOOST_TEST((refused.was_turned_away() && refused.writes.empty() && unit().saves() == 0 && is_safe()));
    note_unit(store, qa, serial, "rework", "");
    BOOST_TEST(outcome(board) == "repair needed");

    repair(serial);
    for (const char* expected : {"fail", "fail", "repair needed"})
      BOOST_TEST(outcome(board, "row_open") == expected);
    repair(serial);
    BOOST_TEST(outcome(board) == "pass");
  }
  BOOST_TEST(join(store.read(db::check_integrity).problems) == "");
}

BOOST_AUTO_TEST_CASE(a_board_that_never_got_a_serial_is_counted_by_its_label) {
  keys = "retests = 0,";
  BOOST_TEST(outcome("P1", "dead") == "fail");
  BOOST_TEST(outcome("p1") == "repair needed");
  repair("p1");
  BOOST_TEST(outcome("P1") == "pass");
  BOOST_TEST(has(source().unit("VK001").as("text"), "Resoldered (part J2)"));
}

BOOST_AUTO_TEST_CASE(errors_stops_and_engineering_runs_do_not_count_and_a_pass_starts_afresh) {
  keys = "retests = 1,";
  outcome("P1", "row_open");
  std::stop_source stop;
  stop.request_stop();
  BOOST_TEST(name_of(test_board("P1", "", {stop.get_token()}).outcome) == "aborted");
  const std::string usual =
      std::exchange(steps, steps + ", step { name = 'Bug', run = function() error('x') end }");
  BOOST_TEST(name_of(test_board("P1").outcome) == "error");
  steps = usual;
  next.purpose = db::Purpose::engineering;
  for (int run = 0; run < 3; ++run) BOOST_TEST(outcome("P1", "row_open") == "fail");
  next.purpose = db::Purpose::production;
  BOOST_TEST(outcome("P1") == "pass");
  for (const char* expected : {"fail", "fail", "repair needed"})
    BOOST_TEST(outcome("P1", "row_open") == expected);

  next.purpose = db::Purpose::engineering;
  BOOST_TEST(outcome("P1") == "pass");
  next.purpose = db::Purpose::production;
  BOOST_TEST(outcome("P1") == "repair needed");
}

BOOST_AUTO_TEST_CASE(a_retest_that_skips_the_failed_step_does_not_pass_the_unit) {
  keys = "retests = 3,";
  outcome("P1", "row_open");
  outcome("P1", "dead");  // As if it were badly seated.
  steps = "recover {}, write_identity { serial = 'VK{n:3}' }, keypad_loop { when = false }";
  const db::RunRecord run = test_board("P1", "row_open");
  BOOST_TEST((run.outcome == db::Outcome::error && run.cause == "incomplete retest"));
  BOOST_TEST(has(run.message, "VK001 has failed at Keypad, and this run skipped that step"));
  BOOST_TEST(has(objection_to("P1"), "it failed"));
  BOOST_TEST(outcome("P2") == "pass");
  repair("P1", "Took the keypad off");
  BOOST_TEST(outcome("P1") == "pass");
  BOOST_TEST(has(objection_to("P1"), "it failed at Keypad"));
}

BOOST_AUTO_TEST_CASE(a_repair_that_is_entered_twice_counts_once) {
  const auto repairs = [this] {
    return store.read([](auto& c) { return db::select_repairs(c, {}); }).size();
  };
  outcome("P1", "row_open");
  repair("P1");
  BOOST_TEST(has(record_repair(store, qa, Scope::station, "vk001", "resoldered", "j2").english(), "already"));
  BOOST_TEST(repairs() == 1U);
  repair("P1", "Resoldered", "J3");
  outcome("P1", "row_open");
  repair("P1");
  BOOST_TEST(repairs() == 3U);
}

BOOST_AUTO_TEST_CASE(retests_is_a_whole_number_from_zero) {
  for (const char* wrong : {"retests = -1,", "retests = 1.5,", "retests = 'one',"})
    BOOST_TEST(has(thrown_by([&] { loaded(sequence_of(steps, "VK204-25", wrong)); }), "retests"));
}

BOOST_AUTO_TEST_CASE(a_repaired_unit_must_pass_again_and_scrap_cannot_be_repaired) {
  outcome("P1");
  repair("P1", "New bezel", "");
  BOOST_TEST(last_audit() == "inspector repair: VK001: New bezel");
  BOOST_TEST(objection_to("P1") == "it was repaired, and it has not been tested since");
  outcome("P1");
  BOOST_TEST(objection_to("P1") == "");
  BOOST_TEST(thrown_by<BadInput>([&] { repair("P1", " "); }) == "say what was done to the unit");
  BOOST_TEST(thrown_by<BadInput>([&] { repair("P9"); }) == "no run has the serial or label P9");
  note_unit(store, qa, "P1", "scrap", "");
  BOOST_TEST(has(thrown_by<BadInput>([&] { repair("P1"); }), "was scrapped"));
}

BOOST_AUTO_TEST_CASE(the_report_and_the_repair_view_count_cures_alike) {
  outcome("P1", "row_open:2");
  repair("P1", "Cleaned", "");
  outcome("P1", "row_open:2");
  repair("P1");
  outcome("P1");
  outcome("P2", "row_open:2");
  repair("P2", "resoldered", "j2");
  outcome("P2");
  outcome("P3", "row_open:2");
  repair("P3");
  outcome("P4", "dead");
  repair("P4", "Replaced", "U1");
  outcome("P4");
  outcome("P5", "row_open:2");

  const auto counts = [](const Json& tallies, const char* name) {
    std::vector<std::string> rows;
    for (const Json& tally : tallies)
      rows.push_back(fmt::format("{} {}/{}/{}", tally[name].dump(), tally["cured"].dump(),
                                 tally["not_cured"].dump(), tally["untested"].dump()));
    return join(rows);
  };
  ReportSource records = source();
  const Json report = Json::parse(repairs_report(records, {}).as("json"));
  BOOST_TEST((report["repairs"] == 5 && report["cure_rate"] == 0.75 && report["no_fault_retests"] == 0));
  BOOST_TEST(counts(report["by_cause"], "step") == R"("Keypad" 2/1/1, "Recover" 1/0/0)");
  BOOST_TEST(counts(report["by_part"], "part") == R"("J2" 2/0/1, null 0/1/0, "U1" 1/0/0)");
  BOOST_TEST((report["waiting"].size() == 1 && report["waiting"][0]["unit"] == "VK005"));
  import_orders(store, qa, {{"B", "VK204-25", 1}});
  BOOST_TEST(Json::parse(repairs_report(records, {.order = "B"}).as("json"))["repairs"] == 0);

  const Json view = Json::parse(
      run_firstpass({"report", "diagnosis", "p5", "--format", "json", "--db", folder / "db"}).output);
  BOOST_TEST(has(view["failure"]["message"].get<std::string>(), "row 2 is open"));
  BOOST_TEST(counts(view["cures"], "action") == R"("Resoldered" 2/0/1, "Cleaned" 0/1/0)");
  const Ended recorded =
      run_firstpass({"repair", "p5", "--action", "Reflowed", "--part", "J2", "--db", folder / "db"});
  BOOST_TEST(has(recorded.output, "The repair of VK005 is on record."));
  BOOST_TEST(run_firstpass({"repair", "p5", "--part", "J2", "--db", folder / "db"}).status == 2);
}

BOOST_AUTO_TEST_CASE(a_pass_with_no_repair_counts_once_against_each_slot_that_failed_the_unit) {
  const auto in_slot = [this](int slot, const char* label, const char* faults) {
    next.slot = slot;
    outcome(label, faults);
  };
  for (const int slot : {1, 1, 2}) in_slot(slot, "P1", "row_open");
  in_slot(3, "P1", "");
  in_slot(1, "P2", "row_open");
  repair("P2");
  in_slot(2, "P2", "row_open");
  in_slot(2, "P2", "");
  in_slot(3, "P3", "row_open");
  note_unit(store, qa, "P3", "rework", "");
  in_slot(3, "P3", "");
  in_slot(3, "P4", "row_open");

  std::vector<std::string> rows;
  for (const auto& tally :
       store.read([](db::Connection& c) { return reports::repair_figures(c, {}); }).no_fault)
    rows.push_back(
        fmt::format("{} {}: {} of {}", tally.step, tally.place.slot, tally.runs.size(), tally.failures));
  BOOST_TEST(join(rows) == "Keypad 2: 2 of 2, Keypad 1: 1 of 3");
}

BOOST_AUTO_TEST_SUITE_END()
