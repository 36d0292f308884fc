// Which units a suspicion covers, and what a hold keeps them from.
#include "db/production/releases.hpp"
#include "db/quality/order_fill.hpp"
#include "db/values/part_numbers.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/running/label_printer.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/station_bench.hpp"

struct ContainmentBench : QualityBench {
  std::string check(const std::string& unit, const std::string& faults = {},
                    const std::string& fails_at = {}) {
    boards.erase(unit);
    next.purpose = db::Purpose::golden;
    const db::RunRecord run = test_board(unit, faults);
    next.purpose = db::Purpose::production;
    store.write([&](db::Connection& c) { db::record_golden_check(c, {unit, "VK204-25", fails_at}, run); });
    return run.uuid;
  }
  reports::UnitList list_of(const SuspicionText& suspicion) {
    ReportSource records = source();
    return list_suspects(store, records, suspicion);
  }
  /// Each label, with its status unless the unit may ship.
  std::string suspects(const SuspicionText& suspicion) {
    std::vector<std::string> labels;
    for (const reports::ListedUnit& unit : list_of(suspicion).units) {
      labels.push_back(unit.status == reports::UnitStatus::may_ship
                           ? unit.label
                           : fmt::format("{} ({})", unit.label, name_of(unit.status)));
    }
    return join(labels);
  }
  HoldResult hold(const SuspicionText& suspicion, const std::string& reason = "worn pins") {
    return hold_suspects(store, qa, Scope::station, suspicion, reason);
  }

  const SuspicionText slot_1{{.slot = "1"}};
};

BOOST_FIXTURE_TEST_SUITE(containment_suite, ContainmentBench)

BOOST_AUTO_TEST_CASE(a_slot_is_suspect_since_its_last_good_check) {
  outcome("P1");
  BOOST_TEST(suspects(slot_1) == "P1");
  check("GOLD");
  outcome("P2");
  outcome("P3", "row_open");
  next.slot = 2;
  outcome("P4");
  check("GOLD");
  next.slot = 1;
  outcome("P5");
  const std::string failed = check("GOLD", "row_open");
  outcome("P6");
  BOOST_TEST(suspects(slot_1) == "P2, P5, P6");
  BOOST_TEST(suspects({{.from = "2020-01-01", .slot = "1"}}) == "P1, P2, P5, P6");

  check("GOLD");
  outcome("P7");
  BOOST_TEST(suspects(slot_1) == "P7");
  BOOST_TEST(has(units_report(std::make_shared<reports::UnitList>(list_of(slot_1))).as("text"), failed));
  BOOST_TEST(suspects({.check = failed}) == "P2, P5, P6");
  BOOST_TEST(suspects({.check = "last"}) == "P2, P5, P6");
}

BOOST_AUTO_TEST_CASE(a_good_check_beside_a_failed_one_clears_no_unit) {
  outcome("P1");
  check("GOLD");
  outcome("P2");
  check("GOLD");
  check("BAD", "", "keypad_loop");
  BOOST_TEST(suspects(slot_1) == "P2");
  // The jig is mended, and both units are checked again.
  check("BAD", "row_open", "keypad_loop");
  check("GOLD");
  BOOST_TEST(suspects(slot_1) == "P2");
}

BOOST_AUTO_TEST_CASE(a_release_is_suspect_by_its_text_and_not_by_its_version) {
  outcome("P1");
  keys = "retests = 5,";
  const db::RunRecord run = test_board("P2");
  store.write([&](db::Connection& c) { db::add_release(c, {*run.sequence, "VK204-25", "lead", "", ""}); });
  BOOST_TEST(suspects({.release = "1"}) == "P2");
  BOOST_TEST(has(thrown_by<BadInput>([&] { suspects({.release = "2"}); }), "there is no release '2'"));
  BOOST_TEST(suspects({.release = run.sequence->hash.substr(0, 8)}) == "P2");
}

BOOST_AUTO_TEST_CASE(two_steps_of_one_kind_must_both_be_repeated) {
  steps = "recover {}, keypad_loop {}, keypad_loop { name = 'Again' }";
  outcome("P1");
  hold(slot_1);
  steps = "recover {}, keypad_loop {}";
  BOOST_TEST(outcome("P1") == "incomplete retest");
}

BOOST_AUTO_TEST_CASE(an_engineering_run_can_take_a_certificate_away_and_cannot_bring_it_back) {
  const std::string plain = steps;
  const std::string usual = plain + ", set_baud { baud = 38400 }";
  steps = usual;
  for (const char* label : {"P1", "P2"}) outcome(label);
  next.purpose = db::Purpose::engineering;
  outcome("P1");
  BOOST_TEST(objection_to("P1") == "");
  outcome("P1", "row_open");
  outcome("P1");
  BOOST_TEST(has(objection_to("P1"), "it failed at Keypad"));
  steps = plain + ", set_baud { baud = 9600 }";
  outcome("P2");
  BOOST_TEST(objection_to("P2") == "a later run outside production changed its baud");
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 0);
  next.purpose = db::Purpose::production;
  for (const char* label : {"P1", "P2"}) outcome(label);
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 2);
}

BOOST_AUTO_TEST_CASE(a_unit_whose_retest_never_ended_or_that_is_known_to_be_bad_may_not_ship) {
  db::RunRecord open = test_board("P1");
  outcome("P2");
  open.uuid = db::new_uuid(db::wall_clock());
  recorder.open(open);
  BOOST_TEST(
      has(thrown_by([&] { unit_certificate(as_named(source()), "VK001"); }), "has begun and has not ended"));
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 1);
  add_golden(store, qa, {"P2", "", "keypad_loop"});
  BOOST_TEST(has(objection_to("P2"), "must fail at keypad_loop"));
}

BOOST_AUTO_TEST_CASE(a_hold_by_name_doubts_the_full_test_although_a_shorter_one_came_after_it) {
  const std::string whole = steps;
  outcome("P1");
  steps = "recover {}, write_identity { serial = 'VK{n:3}' }";
  outcome("P1");
  BOOST_TEST(hold_units(store, qa, Scope::station, {"P1"}, "dropped").units == 1);
  BOOST_TEST(objection_to("P1") == "it was put on hold by inspector: dropped");
  BOOST_TEST(outcome("P1", "row_open") == "incomplete retest");
  BOOST_TEST(has(objection_to("P1"), "on hold"));
  steps = whole;
  BOOST_TEST((outcome("P1") == "pass" && objection_to("P1").empty()));
}

BOOST_AUTO_TEST_CASE(a_hold_by_name_outlasts_a_wider_one_with_the_same_reason) {
  outcome("P1");
  const std::string wider = hold(slot_1).hold;
  BOOST_TEST(hold_units(store, qa, Scope::station, {"P1"}, "worn pins").units == 1);
  release_units(store, qa, Scope::station, {wider}, "the pins were good");
  BOOST_TEST(has(objection_to("P1"), "on hold"));
}

BOOST_AUTO_TEST_CASE(a_hold_by_name_doubts_a_pass_as_another_part) {
  const auto order_part = [this](const std::string& part) {
    run_firstpass({"order", "import", folder.write("o.csv", "order,model,quantity\nA," + part + ",5"), "--db",
                   folder / "db"});
    next.params[std::string(db::part_number_param)] = part;
  };
  const std::string shorter = steps;
  steps += ", gpo_loop {}";
  order_part("VK204-25");
  BOOST_TEST(outcome("P1") == "pass");
  order_part("VK204-25-E");
  BOOST_TEST(outcome("P1", "row_open") == "fail");
  hold_units(store, qa, Scope::station, {"P1"}, "dropped");
  steps = shorter;
  BOOST_TEST(outcome("P1", "output_stuck_low") == "incomplete retest");
}

BOOST_AUTO_TEST_CASE(two_doubted_tests_with_steps_of_their_own_are_repeated_one_after_the_other) {
  const std::string keypad = steps;
  const std::string outputs = "recover {}, write_identity { serial = 'VK{n:3}' }, gpo_loop {}";
  const auto outcome_of = [this](const std::string& test) {
    steps = test;
    return outcome("P1");
  };
  outcome_of(keypad);
  outcome_of(outputs);
  hold_units(store, qa, Scope::station, {"P1"}, "dropped");
  BOOST_TEST(outcome_of("recover {}") == "incomplete retest");
  BOOST_TEST((outcome_of(keypad) == "pass" && contains(objection_to("P1"), "on hold")));
  BOOST_TEST(outcome_of(keypad) == "incomplete retest");
  BOOST_TEST((outcome_of(outputs) == "pass" && objection_to("P1").empty()));
}

BOOST_AUTO_TEST_CASE(only_a_run_that_repeats_the_suspect_steps_ends_a_hold) {
  const std::string identity = "recover {}, write_identity { serial = 'VK{n:3}' }";
  const std::string whole = identity + ", keypad_loop {}, step { name = 'Glow', run = function() end }";
  steps = whole;
  for (const char* label : {"P1", "P2"}) outcome(label);
  hold_units(store, qa, Scope::station, {"P2"}, "dropped");
  hold(slot_1);
  for (const auto& [weaker, left_out] : std::map<std::string, std::string>{
           {"recover {}, keypad_loop {}", "Serial, Glow"},
           {identity + ", keypad_loop { when = false }, step { name = 'Glow', run = function() end }",
            "Keypad"},
           {identity + ", keypad_loop {}, step { name = 'Other', run = function() end }", "Glow"}}) {
    steps = weaker;
    for (const char* label : {"P1", "P2"}) {
      const db::RunRecord run = test_board(label);
      BOOST_TEST((run.outcome == db::Outcome::error && run.cause == "incomplete retest"));
      BOOST_TEST(has(run.message, "is on hold, and this run left out " + left_out + ":"));
      BOOST_TEST(has(objection_to(label), "on hold"));
    }
  }
  release_units(store, qa, Scope::station, {"P2"}, "inspected");
  BOOST_TEST(outcome("P2") == "pass");
  steps =
      identity + ", step { name = 'Glow', run = function() end }, keypad_loop { name = 'Keys' }, gpo_loop {}";
  BOOST_TEST(outcome("P1") == "pass");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_covers_the_units_that_rest_on_a_suspect_pass_in_one_audited_action) {
  for (const char* label : {"P1", "P2", "P3", "P4", "P5"}) outcome(label);
  next.slot = 2;
  outcome("P2");
  outcome("P3", "row_open");
  note_unit(store, qa, "P4", "scrap", "");
  const std::size_t entries = store.read(db::audit_trail).size();
  const HoldResult result = hold(slot_1);
  BOOST_TEST((result.units == 3 && result.left_out == 2));
  BOOST_TEST(store.read(db::audit_trail).size() == entries + 1);
  BOOST_TEST(last_audit() ==
             "inspector held units: " + result.hold + ": 3 units (Runs: station bench · slot 1): worn pins");
  BOOST_TEST(suspects(slot_1) == "P1 (held), P2 (passed again), P3 (held), P4 (scrapped), P5 (held)");
  BOOST_TEST(hold(slot_1).units == 0);
}

BOOST_AUTO_TEST_CASE(a_failure_inside_an_old_pass_counts_however_many_units_are_read) {
  for (const char* label : {"P1", "P2"}) outcome(label);
  store.write([](db::Connection& local) {
    local.script(
        R"(DROP TRIGGER facts_no_update; UPDATE facts SET detail = replace(detail, '"Recover",null', '"Recover","dim"') WHERE label = 'P1')");
  });
  std::string may_ship;
  store.read([&](db::Connection& local) {
    const std::vector<std::string> units = local.texts("SELECT DISTINCT unit FROM unit_facts");
    db::for_each_unit(local, {units.begin(), units.end()}, [&](const db::Standing& unit) {
      if (unit.may_ship()) may_ship += unit.history.label;
    });
  });
  BOOST_TEST(may_ship == "P2");
}

BOOST_AUTO_TEST_CASE(a_shorter_test_before_the_hold_clears_no_suspect) {
  steps = "recover {}, keypad_loop {}, gpo_loop {}";
  for (const char* label : {"P1", "P2"}) outcome(label);
  next.slot = 2;
  outcome("P2");
  steps = "recover {}, gpo_loop {}";
  outcome("P1");
  BOOST_TEST(suspects(slot_1) == "P1, P2 (passed again)");
  BOOST_TEST(hold(slot_1).units == 1);
}

BOOST_AUTO_TEST_CASE(a_held_unit_gets_no_label_and_no_certificate_until_it_passes_again) {
  import_orders(store, qa, {{"A", "VK204-25", 2}});
  outcome("P1");
  next.slot = 2;
  outcome("P2");
  hold(slot_1);
  Bench printing = simulated_bench(1);
  printing.label = {{"file", folder / "labels"}};
  const std::string refusal = "unit VK001 is held: it was put on hold by inspector: worn pins";
  BOOST_TEST(thrown_by([&] { reprint_label(printing, store, "VK001", qa); }) == refusal);
  BOOST_TEST(thrown_by([&] { unit_certificate(as_named(source()), "P1"); }) == refusal);
  BOOST_TEST(has(source().unit("P1").as("text"), "HELD: it was put on hold"));
  const std::string certificate = order_certificate(as_named(source()), "A").as("text");
  BOOST_TEST((!contains(certificate, "VK001") && !contains(certificate, "hold")));
  BOOST_TEST(has(order_certificate(as_named(source()), "A").doubt, "not on this certificate: 1."));

  next.purpose = db::Purpose::engineering;
  outcome("P1");
  BOOST_TEST(has(objection_to("P1"), "on hold"));
  next.purpose = db::Purpose::production;
  outcome("P1");
  BOOST_TEST(has(order_certificate(as_named(source()), "A").as("text"), "VK001 to VK002"));
  BOOST_TEST(store.read(reports::held_units).units.empty());
  reprint_label(printing, store, "VK001", qa);
  BOOST_TEST(has(bytes_of_file(folder / "labels"), "VK001"));
}

BOOST_AUTO_TEST_CASE(a_unit_that_is_held_during_its_retest_gets_no_label) {
  Bench plan = simulated_bench(1);
  plan.label = {{"file", folder / "labels"}};
  plan.slots[0].simulated_operator = false;
  StationBench bench(plan);
  bench.set_steps(steps);
  bench.test({.label = "P1"});
  BOOST_TEST(bench.next<event::LabelPrinted>().problem.empty());
  bench.set_steps(steps + ", step { name = 'Wait', run = function(ctx) ctx:yes_no('Go on?') end }");
  bench.station.start(1, {.label = "P1"});
  const std::int64_t prompt = bench.next<event::PromptOpened>().id;
  hold_suspects(bench.store, bench.badge, Scope::station, slot_1, "worn pins");
  bench.station.answer(prompt, "yes");
  BOOST_TEST(bench.next<event::LabelPrinted>().problem.english() ==
             "VK001 may not ship: it was put on hold by tester: worn pins. Test it again.");
}

BOOST_AUTO_TEST_CASE(a_pass_that_a_fast_clock_dated_does_not_end_the_hold_on_it) {
  next.started_at = db::wall_clock() + 1h;
  outcome("P1");
  next.started_at = {};
  hold(slot_1);
  BOOST_TEST(suspects(slot_1) == "P1 (held)");
  outcome("P1");
  BOOST_TEST(objection_to("P1") == "");
}

BOOST_AUTO_TEST_CASE(releasing_one_hold_leaves_another_and_releasing_a_unit_ends_both) {
  for (const char* label : {"P1", "P2", "P3"}) outcome(label);
  const std::string first = hold(slot_1).hold;
  hold_units(store, qa, Scope::station, {"p1", "VK002", "P2"}, "bad lot");
  BOOST_TEST(has(thrown_by<BadInput>([&] {
                   release_units(store, qa, Scope::station, {"P1", "P9"}, "fine");
                 }),
                 "P9 is neither"));
  BOOST_TEST(release_units(store, qa, Scope::station, {"p1"}, "inspected").english() == "Units released: 1.");
  BOOST_TEST(release_units(store, qa, Scope::station, {lower_case(first)}, "pins were good").english() ==
             "Units released: 2.");
  BOOST_TEST(suspects(slot_1) == "P1, P2 (held), P3");
  BOOST_TEST(has(last_audit(), "inspector released units: 2 units"));
  BOOST_TEST(has(source().unit("P3").as("text"), first + ": pins were good"));
}

BOOST_AUTO_TEST_CASE(a_vague_or_unauthorised_hold_is_refused) {
  outcome("P1");
  next.station = "other";
  outcome("P2");
  const auto refusal = [this](const SuspicionText& suspicion, const std::string& reason = "why") {
    return thrown_by([&] { hold(suspicion, reason); });
  };
  BOOST_TEST(has(refusal({}), "say what is suspect"));
  BOOST_TEST(refusal(slot_1) == "name the station of slot 1: one of bench, other");
  BOOST_TEST(refusal({{.slot = "2"}}) == "no run was made in a slot 2");
  BOOST_TEST(has(refusal({.check = "last"}), "no such golden check"));
  BOOST_TEST(has(refusal({{.order = "A"}}, " "), "give the reason"));
  set_user(store, qa, "lead", Role::engineer, "4711");
  qa = Badge::sign_in(store, "lead", "4711");
  BOOST_TEST(has(refusal({{.order = "A"}}), "may not hold or release units"));
  BOOST_TEST(store.read(reports::held_units).units.empty());
}

BOOST_AUTO_TEST_CASE(the_list_exports_serials_labels_and_orders_as_text) {
  next.order = "007";
  outcome("=P,1");
  const auto command = [this](Words words) {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  };
  BOOST_TEST(
      has(command({"hold", "add", "--slot", "1", "--reason", "<b>"}).output, "Units put on hold as H-"));
  const std::string csv = command({"report", "suspects", "--slot", "1", "--format", "csv"}).output;
  BOOST_TEST(csv.starts_with(
                 "serial,label,order,model,status,hold,reason,started,station,slot,run,shipment,customer\r\n"
                 "VK001,\"'=P,1\",007,VK204-25,held,H-"),
             csv);
  const Json held = Json::parse(command({"hold", "list", "--format", "json"}).output);
  BOOST_TEST((held.size() == 1 && held[0]["label"] == "=P,1" && held[0]["holds"][0]["reason"] == "<b>"));
  const std::string page = command({"hold", "list", "--format", "html"}).output;
  BOOST_TEST((contains(page, "&lt;b&gt;") && contains(page, "href=\"#") && contains(page, "Wire log")));
  BOOST_TEST(command({"hold", "list", "--out", folder / "held.xlsx"}).status == 0);
  BOOST_TEST(bytes_of_file(folder / "held.xlsx").starts_with("PK"));
  BOOST_TEST(command({"hold", "add", "--reason", "all"}).status == 2);
  BOOST_TEST(command({"hold", "release", "VK001", "--reason", "fine"}).output == "Units released: 1.\n");
}

BOOST_AUTO_TEST_SUITE_END()
