// The pure rule against its oracle, and the oracle against rules that are broken on purpose.
#include "db/units/standing.hpp"

#include "db/units/wording.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/trials/history_trial.hpp"

BOOST_AUTO_TEST_SUITE(standing_suite)

using Facts = std::vector<db::Fact>;

template <typename Change>
Distortion for_each_step(Change change) {
  return [change](Facts& facts) {
    for (db::Fact& fact : facts) {
      for (db::Attempt& step : fact.run.steps) change(fact, step);
    }
  };
}

Distortion taking_for_a_note(db::FactKind kind) {
  return [kind](Facts& facts) {
    for (db::Fact& fact : facts) fact.kind = fact.kind == kind ? db::FactKind::note : fact.kind;
  };
}

void go_by_the_clocks(Facts& facts) {
  std::ranges::sort(facts, {}, &db::Fact::at);
  for (std::size_t place = 0; place < facts.size(); ++place)
    facts[place].knew = place == 0 ? Words() : Words{facts[place - 1].uuid};
}

void let_a_repair_close_failures(Facts& facts) {
  const db::History history(facts);
  for (const db::Fact& repair : history.facts()) {
    for (db::Fact& fact : facts) {
      if (repair.kind == db::FactKind::repair && history.knew(repair, *history.find(fact.uuid)))
        std::erase_if(fact.run.steps,
                      [](const db::Attempt& step) { return step.outcome == db::Outcome::fail; });
    }
  }
}

void see_only_the_first_failure(Facts& facts) {
  for (db::Fact& fact : facts) {
    const auto first = std::ranges::find(fact.run.steps, db::Outcome::fail, &db::Attempt::outcome);
    if (first == fact.run.steps.end()) continue;
    fact.run.steps.erase(
        std::remove_if(first + 1, fact.run.steps.end(),
                       [](const db::Attempt& step) { return step.outcome == db::Outcome::fail; }),
        fact.run.steps.end());
  }
}

BOOST_AUTO_TEST_CASE(in_random_histories_a_unit_ships_just_when_the_oracle_says_so) {
  const HistoryFigures figures = history_trial(1, 5000);
  BOOST_TEST(figures.escapes + figures.false_stops + figures.disagreements == 0,
             "seed " << figures.first_wrong_seed);
  // Both answers are common, so neither side of the comparison is idle.
  BOOST_TEST((figures.shipped > figures.judged / 8 && figures.shipped < figures.judged * 4 / 5));
  BOOST_TEST(figures.cured > 4000);
}

BOOST_AUTO_TEST_CASE(the_trial_finds_each_way_in_which_a_rule_has_let_bad_units_ship) {
  const std::vector<std::pair<const char*, Distortion>> broken{
      {"any later pass closes a failure",
       for_each_step([](db::Fact&, db::Attempt& step) { step.outcome = db::Outcome::pass; })},
      {"limits are not compared", for_each_step([](db::Fact& fact, db::Attempt& step) {
         if (fact.run.outcome != db::Outcome::pass) step.measurements.clear();
       })},
      {"a hold does not compare limits", for_each_step([](db::Fact&, db::Attempt& step) {
         if (step.outcome == db::Outcome::pass) step.measurements.at(0).limits.max = 1000;
       })},
      {"a run that was stopped has no failures", for_each_step([](db::Fact& fact, db::Attempt& step) {
         if (fact.run.outcome == db::Outcome::aborted) step.outcome = db::Outcome::pass;
       })},
      {"only a run's first failure counts", see_only_the_first_failure},
      {"a repair closes failures", let_a_repair_close_failures},
      {"the clocks give the order", go_by_the_clocks},
      {"rework is overlooked", taking_for_a_note(db::FactKind::rework)},
      {"the console is overlooked", taking_for_a_note(db::FactKind::console)},
      {"a shipment is overlooked", taking_for_a_note(db::FactKind::shipment)},
      {"any stage ships a unit",
       [](Facts& facts) {
         for (db::Fact& fact : facts) fact.run.route = fact.run.stage = "";
       }},
      {"a return may lose its settings",
       [](Facts& facts) {
         for (db::Fact& fact : facts)
           fact.about = fact.kind == db::FactKind::returned ? "any order" : fact.about;
       }},
      {"a retest ends every hold",
       [](Facts& facts) {
         for (db::Fact& fact : facts) fact.until_released = false;
       }},
      {"any run may change the part number", [](Facts& facts) {
         for (db::Fact& fact : facts) fact.run.order = "its own";
       }}};
  for (const auto& [how, distort] : broken) {
    unsigned seed = 1;
    while (seed <= 5000 && history_trial(seed, 1, distort).escapes == 0) ++seed;
    BOOST_TEST(seed <= 5000U, how);
  }
}

db::Fact old_record(db::FactKind kind, const char* station, db::Outcome outcome, int hour, int ordered_hour) {
  db::Fact fact{kind,
                fmt::format("{} {}", station, hour),
                "VK1",
                "",
                {},
                db::Timestamp(1h * hour),
                db::Timestamp(1h * ordered_hour),
                station};
  fact.run.outcome = outcome;
  return fact;
}

BOOST_AUTO_TEST_CASE(no_clock_decides_between_a_last_stage_and_an_earlier_one_that_it_did_not_know_of) {
  const auto pass_at = [](const char* stage, const char* station, int hour, std::vector<std::string> knew) {
    db::Fact pass = old_record(db::FactKind::run, station, db::Outcome::pass, hour, hour);
    pass.run.route = "board, final";
    pass.run.stage = stage;
    pass.knew = std::move(knew);
    pass.guessed_order.reset();
    return pass;
  };
  for (const int hour : {2, 4}) {
    const Facts facts{pass_at("board", "a", 1, {}), pass_at("final", "a", 3, {"a 1"}),
                      pass_at("board", "b", hour, {"a 1"})};
    BOOST_TEST(db::standing_of(db::History(facts)).may_ship(), "hour " << hour);
  }
}

BOOST_AUTO_TEST_CASE(a_hold_ends_only_when_all_that_was_judged_is_measured_again) {
  const auto ends_without = [](const db::Measurement& reading) {
    Facts facts{old_record(db::FactKind::run, "a", db::Outcome::pass, 1, 1),
                old_record(db::FactKind::hold, "a", db::Outcome::error, 2, 2),
                old_record(db::FactKind::run, "a", db::Outcome::pass, 3, 3)};
    facts[2].run.steps = facts[0].run.steps = {{.kind = "burn_in", .outcome = db::Outcome::pass}};
    facts[0].run.steps[0].measurements = {reading};
    return db::standing_of(db::History(std::move(facts))).may_ship();
  };
  BOOST_TEST(!ends_without({.name = "brightness lost", .number = 1, .limits = {.max = 10}, .passed = true}));
  BOOST_TEST(ends_without({.name = "brightness lost", .number = 1, .passed = true}));
  BOOST_TEST(ends_without({.name = "boot time", .number = 250, .limits = {.max = 900}, .passed = true}));
}

BOOST_AUTO_TEST_CASE(old_records_are_in_order_only_where_their_dates_agree_with_it) {
  using enum db::Outcome;
  const auto may_ship = [](Facts facts) { return db::standing_of(db::History(std::move(facts))).may_ship(); };
  constexpr db::FactKind run = db::FactKind::run;
  BOOST_TEST(may_ship({old_record(run, "b", fail, 9, 9), old_record(run, "a", pass, 10, 10)}));
  // Station a once had its clock a day ahead, so it put all its later runs after that.
  BOOST_TEST(!may_ship({old_record(run, "a", pass, 9, 33), old_record(run, "b", fail, 10, 10)}));
  BOOST_TEST(may_ship({old_record(run, "a", fail, 10, 10), old_record(run, "a", pass, 9, 11)}));
  // Nobody marked it for rework before it was first tested.
  BOOST_TEST(
      !may_ship({old_record(db::FactKind::rework, "", error, 8, 8), old_record(run, "a", pass, 9, 9)}));
  BOOST_TEST(may_ship({old_record(db::FactKind::rework, "", error, 8, 8), old_record(run, "a", pass, 9, 9),
                       old_record(run, "a", pass, 10, 10)}));
}

BOOST_AUTO_TEST_CASE(facts_that_claim_to_know_each_other_settle_nothing) {
  db::Fact pass{db::FactKind::run, "1", "VK1", "", {"2"}};
  pass.run.outcome = db::Outcome::pass;
  const db::Fact rework{
      .kind = db::FactKind::rework, .uuid = "2", .serial = "VK1", .knew = {"1"}, .author = "QA"};
  BOOST_TEST(db::objection_to(db::standing_of(db::History({pass, rework}))) ==
             "it was marked for rework by QA");
}

BOOST_AUTO_TEST_SUITE_END()
