// A unit's way through the stages of a route, and the lots that it is built with.
#include "db/units/lots.hpp"
#include "db/units/wording.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/shipping/shipping_reports.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/programs/controller.hpp"

struct RouteBench : QualityBench {
  void set_stage(const std::string& stage, const std::string& route = "'board', 'burn-in', 'final'") {
    keys = fmt::format("route = {{ {} }}, stage = '{}',", route, stage);
    steps = stage == "board" ? "recover {}, write_identity { serial = 'VK{n:3}' }, record_lot { part = "
                               "'glass' }, keypad_loop {}"
                             : "recover {}, gpo_loop {}";
  }
  std::string at(const std::string& stage, const std::string& label, const std::string& faults = {}) {
    set_stage(stage);
    return outcome(label, faults);
  }
  void pass_all(const std::string& label) {
    for (const char* stage : {"board", "burn-in", "final"})
      BOOST_TEST(at(stage, label) == "pass", label << " " << stage);
  }
  db::Standing standing(const std::string& unit) { return UnitFinder(store, Scope::station).find(unit); }
  void use_lot(const std::string& lot) {
    store.write([&](db::Connection& local) { db::use_lot(local, "bench", "glass", lot); });
  }
  Ended command(Words words) {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  }
};

BOOST_FIXTURE_TEST_SUITE(routes_suite, RouteBench)

BOOST_AUTO_TEST_CASE(a_unit_ships_only_after_every_stage_and_is_turned_away_from_the_wrong_one) {
  set_stage("final");
  const db::RunRecord stranger = test_board("P1");
  BOOST_TEST((stranger.cause == "wrong stage" && stranger.writes.empty()));
  BOOST_TEST(has(stranger.message, "take it to board"));
  BOOST_TEST(at("board", "P1") == "pass");
  BOOST_TEST(standing("P1").next_stage == "burn-in");
  for (const char* stage : {"board", "final"}) BOOST_TEST(at(stage, "P1") == "wrong stage");
  scans_labels = false;
  BOOST_TEST(at("final", "P1") == "wrong stage");
  BOOST_TEST(at("burn-in", "P1") == "pass");
  BOOST_TEST(objection_to("P1") == "it has yet to pass the stage final");
  keys = "";
  BOOST_TEST(outcome("P1") == "wrong stage");
  set_stage("final", "'final'");
  BOOST_TEST(outcome("P1") == "wrong stage");
  BOOST_TEST(at("final", "P1") == "pass");
  BOOST_TEST((standing("P1").may_ship() && standing("P1").next_stage.empty()));
  BOOST_TEST(at("board", "P1") == "wrong stage");
  BOOST_TEST(standing("P1").may_ship());
}

BOOST_AUTO_TEST_CASE(a_recovery_that_is_switched_off_lets_no_stranger_in) {
  set_stage("final");
  steps = "recover { when = false }, gpo_loop {}";
  BOOST_TEST(outcome("P1") == "wrong stage");
}

BOOST_AUTO_TEST_CASE(a_failure_is_retested_at_its_stage_and_a_repair_starts_the_route_again) {
  at("board", "P1");
  at("burn-in", "P1");
  BOOST_TEST(at("final", "P1", "output_stuck_high") == "fail");
  BOOST_TEST(standing("P1").next_stage == "final");
  repair("P1");
  BOOST_TEST(at("final", "P1") == "wrong stage");
  pass_all("P1");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_on_an_earlier_stage_sends_the_unit_back_there) {
  pass_all("P1");
  BOOST_TEST(hold_suspects(store, qa, Scope::station, {{.stage = "Board"}}, "worn").units == 1);
  BOOST_TEST(at("final", "P1") == "wrong stage");
  BOOST_TEST(at("board", "P1") == "pass");
  BOOST_TEST(standing("P1").next_stage == "final");
  at("final", "P1");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_has_every_suspect_stage_repeated) {
  pass_all("P1");
  BOOST_TEST(hold_suspects(store, qa, Scope::station, {{.station = "bench"}}, "worn").units == 1);
  BOOST_TEST(at("final", "P1") == "wrong stage");
  for (const char* stage : {"board", "final"}) BOOST_TEST(at(stage, "P1") == "pass");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_on_the_unit_itself_doubts_every_stage) {
  pass_all("P1");
  BOOST_TEST(hold_units(store, qa, Scope::station, {"P1"}, "dropped").units == 1);
  BOOST_TEST(at("final", "P1") == "wrong stage");
  BOOST_TEST(at("board", "P1") == "pass");
  BOOST_TEST(db::words_for_next(standing("P1")).english() == "Take it to burn-in.");
  for (const char* stage : {"burn-in", "final"}) BOOST_TEST(at(stage, "P1") == "pass");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_second_hold_for_the_same_reason_doubts_the_stages_that_the_first_does_not) {
  const auto hold = [this] { return hold_units(store, qa, Scope::station, {"P1"}, "dropped").units; };
  pass_all("P1");
  hold_suspects(store, qa, Scope::station, {{.stage = "final"}}, "dropped");
  BOOST_TEST((hold() == 1 && standing("P1").next_stage == "board"));
  for (const char* stage : {"board", "burn-in"}) BOOST_TEST(at(stage, "P1") == "pass");
  BOOST_TEST(hold() == 1);
  BOOST_TEST(at("final", "P1") == "wrong stage");
  pass_all("P1");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(only_qa_ends_a_hold_on_a_test_that_the_units_route_cannot_repeat) {
  steps = "recover {}, write_identity { serial = 'VK{n:3}' }, keypad_loop {}, gpo_loop {}";
  BOOST_TEST(outcome("P1") == "pass");
  pass_all("P1");
  hold_units(store, qa, Scope::station, {"P1"}, "dropped");
  for (const char* stage : {"board", "burn-in", "final"}) at(stage, "P1");
  BOOST_TEST(has(objection_to("P1"), "on hold"));
  release_units(store, qa, Scope::station, {"P1"}, "the route tests enough");
  at("final", "P1");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(the_stage_that_is_due_is_not_told_that_it_cannot_clear_the_unit) {
  const auto events_at = [this](const std::string& stage) {
    return run_firstpass({"run", "lk202-25-" + stage, "--sim", "--fast", "--json", "--label", "P1", "--db",
                          folder / "db"})
        .output;
  };
  run_firstpass({"run", "lk202-25-board", "--sim", "--fast", "--label", "P1", "--lot", "glass=G-1", "--db",
                 folder / "db"});
  for (const char* stage : {"burn-in", "final"}) events_at(stage);
  BOOST_TEST(hold_units(store, qa, Scope::station, {"P1"}, "dropped").units == 1);
  for (const char* stage : {"board", "burn-in"}) {
    const std::string events = events_at(stage);
    BOOST_TEST((!contains(events, "cannot clear") && !contains(events, "a pass ends")), events);
  }
  BOOST_TEST(has(events_at("final"), "(dropped): a pass ends that hold"));
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_unit_fills_no_order_that_asks_more_of_an_earlier_stage) {
  command({"order", "import",
           folder.write(
               "o.csv",
               "order,model,quantity,hours,customer\nLONG,LK202-25,5,48,A\nSHORT,LK202-25,5,0.010,B\n")});
  const auto stage = [this](const std::string& name, Words more) {
    more.insert(more.begin(), {"run", "lk202-25-" + name, "--sim", "--fast", "--label", "Q"});
    return command(more).all();
  };
  stage("board", {"--lot", "glass=G1", "--order", "LONG"});
  stage("burn-in", {"--set", "hours=0.01"});
  BOOST_TEST(has(stage("final", {"--order", "LONG"}), "with hours = 0.01, and order LONG asks for 48"));
  BOOST_TEST(has(stage("final", {"--order", "SHORT"}), "PASS"));
}

BOOST_AUTO_TEST_CASE(a_unit_under_way_goes_on_when_its_route_gains_a_stage) {
  set_stage("board", "'board', 'final'");
  outcome("P1");
  BOOST_TEST(at("final", "P1") == "wrong stage");
  for (const char* stage : {"burn-in", "final"}) BOOST_TEST(at(stage, "P1") == "pass");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(only_qa_can_start_a_unit_on_another_route) {
  at("board", "P1");
  repair("P1");
  set_stage("board", "'board', 'last'");
  BOOST_TEST(outcome("P1") == "wrong stage");
  note_unit(store, qa, "P1", "rework", "");
  keys = "";
  BOOST_TEST(outcome("P1") == "wrong stage");
  for (const char* stage : {"board", "last"}) {
    set_stage(stage, "'board', 'last'");
    BOOST_TEST(outcome("P1") == "pass");
  }
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(yield_is_by_stage_and_of_the_whole_route) {
  for (const char* label : {"P1", "P2"}) pass_all(label);
  at("board", "P3");
  at("final", "P3");
  at("burn-in", "P3");
  at("final", "P3", "output_stuck_high");
  const Json waiting = Json::parse(waiting_report(as_named(source())).as("json"))["stages"];
  BOOST_TEST(
      (waiting[1]["waiting"] == 0 && waiting[2]["waiting"] == 1 && waiting[2]["units"][0]["stopped"] == true),
      waiting);
  at("final", "P3");
  const Json summary = Json::parse(source().summary({}).as("json"));
  BOOST_TEST(
      (summary["units"] == 3 && summary["first_pass_yield"] == 2.0 / 3 && summary["retest_rate"] == 1.0 / 3));
  const Json& stages = summary["stages"];
  BOOST_TEST((stages.size() == 3 && stages[0]["stage"] == "board" && stages[1]["first_pass_yield"] == 1.0),
             stages);
  BOOST_TEST((stages[2]["first_pass_yield"] == 2.0 / 3 && stages[2]["causes"].size() == 1), stages);
  BOOST_TEST(Json::parse(source().summary({.stage = "board"}).as("json"))["first_pass_yield"] == 1.0);
  BOOST_TEST(Json::parse(waiting_report(as_named(source())).as("json"))["stages"].empty());
  BOOST_TEST(command({"db", "check"}).status == 0);
}

BOOST_AUTO_TEST_CASE(a_recalled_lot_holds_its_units_whatever_the_station_has_gone_on_to) {
  use_lot("G-1");
  pass_all("P1");
  at("board", "P2", "row_open");
  use_lot("G-2");
  at("board", "P2");
  at("board", "P3");
  const Json lots = Json::parse(lots_report(as_named(source()), {}).as("json"))["lots"];
  BOOST_TEST((lots.size() == 2 && lots[0]["units"] == 2 && lots[0]["first_pass_yield"] == 0.5 &&
              lots[1]["units"] == 1),
             lots);
  BOOST_TEST(Json::parse(command({"report", "runs", "--lot", "GLASS=g-1", "--json"}).output).size() == 5U);
  BOOST_TEST(Json::parse(command({"report", "runs", "--measurement", "glass lot", "--json"}).output).size() ==
             4U);
  BOOST_TEST(
      Json::parse(command({"report", "runs", "--measurement", "glass lot=g-2", "--json"}).output).size() ==
      1U);
  BOOST_TEST(command({"hold", "add", "--lot", "glass=G-3", "--reason", "recall"}).status == 2);
  BOOST_TEST(has(command({"hold", "add", "--lot", "glass=G-1", "--reason", "recall"}).output, ": 2."));
  BOOST_TEST(at("final", "P1") == "on hold");
  BOOST_TEST(at("burn-in", "P3") == "pass");
  use_lot("G-1");
  set_stage("board");
  BOOST_TEST(has(test_board("P4").message, "is on hold"));
  use_lot("G-2");
  BOOST_TEST(outcome("P4") == "on hold");
  release_units(store, qa, Scope::station, {"P1", "P2", "P4"}, "inspected");
  BOOST_TEST((outcome("P4") == "pass" && standing("P1").may_ship()));
  use_lot("G-1");
  BOOST_TEST(outcome("P5") == "equipment");
  release_units(store, qa, Scope::station, {standing("P5").holds().at(0)->name}, "the supplier was wrong");
  BOOST_TEST((outcome("P5") == "pass" && outcome("P6") == "pass"));
}

BOOST_AUTO_TEST_CASE(a_bad_route_or_lot_is_refused_and_so_are_releases_that_disagree) {
  const auto file = [this](const std::string& name, const std::string& route) {
    return folder.write(name + ".lua", "return sequence { model = 'VK204-25', " + route +
                                           ", steps = { recover {}, record_lot { part = 'glass' } } }");
  };
  for (const auto& [route, why] : {std::pair{"route = { 'a', 'A' }, stage = 'a'", "twice"},
                                   {"route = { 'a' }, stage = 'b'", "unknown stage"},
                                   {"route = { 'a' }", "which stage"},
                                   {"stage = 'a'", "needs its route"},
                                   {"route = {}, stage = 'a'", "1 to 16"}})
    BOOST_TEST(has(run_firstpass({"check", file("bad", route)}).errors, why));
  const std::string first = file("first", "route = { 'a', 'z' }, stage = 'a'");
  for (const std::string& lot : Words{"glass=" + std::string(65, 'x'), "glas=1", "glass", "glass="})
    BOOST_TEST(command({"run", first, "--sim", "--lot", lot}).status == 2, lot);
  BOOST_TEST(command({"release", first, "--note", "n"}).status == 0);
  const std::string last = file("last", "route = { 'a', 'm', 'z' }, stage = 'z'");
  BOOST_TEST(has(command({"release", last, "--note", "n"}).errors, "has the route a, m, z"));
  BOOST_TEST(
      command({"release", last, file("first", "route = { 'a', 'm', 'z' }, stage = 'a'"), "--note", "n"})
          .status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
