// Ordinary slips that must not give a unit a label or a certificate, and the honest ways out of each.
#include <csignal>

#include "db/quality/order_fill.hpp"
#include "db/upkeep/integrity.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/run_lists.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/station_bench.hpp"

struct ShippingBench : QualityBench {
  /// The codes of its reasons; empty if it may ship.
  std::string reasons(const std::string& unit) {
    Words codes;
    const db::Standing standing = UnitFinder(store, Scope::station).find(unit);
    for (const db::Reason& reason : standing.reasons) codes.emplace_back(db::code_of(reason.why));
    return join(codes);
  }

  Ended command(Words words) {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  }

  /// The events of a run of the shipped sequence, with a printer.
  std::string run_shipped(const std::string& slot_keys, Words more = {}) {
    const std::string bench =
        folder.write("bench.toml", fmt::format("hold_after = 0\n[label]\nto = 'file:{}'\n[[slot]]\nlink = "
                                               "'sim'\njig = 'sim'\noperator = 'sim'\n{}\n",
                                               folder / "labels", slot_keys));
    more.insert(more.begin(), {"run", "VK204-25", "--bench", bench, "--fast", "--json", "--label", "P1"});
    return command(more).output;
  }

  bool has_printed() const { return std::filesystem::exists(folder / "labels"); }

  const std::string identity = "recover {}, write_identity { serial = 'VK{n:3}' }";
  const std::string whole = steps;
};

BOOST_FIXTURE_TEST_SUITE(shipping_rule_suite, ShippingBench)

BOOST_AUTO_TEST_CASE(neither_a_weaker_sequence_nor_a_repair_closes_a_failure) {
  keys = "retests = 1,";
  outcome("P1", "row_open");
  steps = identity;
  BOOST_TEST(outcome("P1", "row_open") == "pass");
  BOOST_TEST(has(objection_to("P1"), "has not passed that step since"));
  repair("P1", "looked at it");
  steps = identity + ", step { name = 'keypad_loop', run = function() end }";
  BOOST_TEST(outcome("P1", "row_open") == "pass");
  BOOST_TEST(reasons("P1") == "open_failure");
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 0);
  steps = whole;
  outcome("P1");
  BOOST_TEST(reasons("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_failure_is_closed_only_by_a_step_that_is_tried_as_hard) {
  const auto may_ship = [this](const std::string& slot_keys, const Words& more = {}) {
    return contains(run_shipped(slot_keys, more), R"("may_ship":true)");
  };
  const auto new_controller = [this] { note_unit(store, qa, "P1", "rework", "New controller"); };
  BOOST_TEST(!may_ship("units = ['slow_line_driver']"));
  new_controller();
  BOOST_TEST(!may_ship("units = ['slow_line_driver']", {"--set", "baud=19200"}));
  BOOST_TEST(has(objection_to("P1"), "rate: at least 38400 baud"));
  new_controller();
  BOOST_TEST(may_ship("", {"--set", "baud=57600"}));

  new_controller();
  BOOST_TEST(!may_ship("camera = 'sim'\nunits = ['display_data_line_open']"));
  new_controller();
  BOOST_TEST(has(run_shipped(""), "this job cannot clear"));
  BOOST_TEST(has(objection_to("P1"), "judged by: the camera"));
  new_controller();
  BOOST_TEST(may_ship("camera = 'sim'"));

  BOOST_TEST(command({"hold", "add", "P1", "--reason", "dim"}).status == 0);
  new_controller();
  BOOST_TEST(!may_ship(""));
  new_controller();
  BOOST_TEST(may_ship("camera = 'sim'"));
}

BOOST_AUTO_TEST_CASE(a_setting_that_was_not_saved_must_be_saved_again) {
  steps = identity + ", shipping_settings { brightness = 50 }";
  BOOST_TEST(outcome("P1", "brightness_not_saved") == "fail");
  boards.erase("P1");
  note_unit(store, qa, "P1", "rework", "New controller");
  steps = identity + ", shipping_settings { startup_screen = { 'A' } }";
  BOOST_TEST(outcome("P1") == "pass");
  BOOST_TEST(reasons("P1") == "open_failure");
  steps = identity + ", shipping_settings { brightness = 25 }";
  outcome("P1");
  BOOST_TEST(reasons("P1") == "");
}

BOOST_AUTO_TEST_CASE(another_reading_of_the_same_name_does_not_stand_in_for_a_failed_one) {
  const auto with = [this](int value, int limit) {
    steps = identity + fmt::format(
                           ", step {{ name = 'W', run = function(ctx) ctx:measure('w', {}, {{ max = {} }}) "
                           "ctx:measure('w', 1, {{ max = 9 }}) end }}",
                           value, limit);
    outcome("P1");
    return reasons("P1");
  };
  BOOST_TEST(with(7, 5) == "open_failure");
  BOOST_TEST(with(7, 8) == "open_failure");
  BOOST_TEST(with(4, 8) == "");
}

BOOST_AUTO_TEST_CASE(an_engineers_recovery_is_a_change_if_it_wipes_the_customers_settings) {
  const std::string customers = identity + ", shipping_settings { wrap = false }";
  steps = customers;
  outcome("P1");
  steps = identity;
  outcome("P2");
  next.purpose = db::Purpose::engineering;
  steps = customers;
  BOOST_TEST((outcome("P1") == "pass" && reasons("P1").empty()));
  steps = "recover {}";
  for (const char* label : {"P1", "P2"}) BOOST_TEST(outcome(label) == "pass");
  BOOST_TEST(objection_to("P1") == "a later run outside production changed its wrap");
  BOOST_TEST(reasons("P2") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_that_is_repeated_during_the_retest_is_recorded_again) {
  const auto hold = [this] {
    return hold_suspects(store, qa, Scope::station, {{.station = "bench"}}, "Worn").units;
  };
  outcome("P1");
  BOOST_TEST(hold() == 1);
  BOOST_TEST(hold() == 0);
  const std::string waits = folder.write(
      "s.lua", sequence_of("step { name = 'Ask', run = function(ctx) ctx:ask('Well?') end }, " + whole));
  const std::string bench = folder.write("bench.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\n");
  Process station(firstpass_command(
      {"run", waits, "--bench", bench, "--fast", "--json", "--label", "P1", "--db", folder / "db"}));
  next_event(station, "prompt");
  BOOST_TEST(hold() == 1);
}

BOOST_AUTO_TEST_CASE(a_failure_that_was_shown_outlasts_a_kill) {
  const std::string waits =
      folder.write("s.lua", sequence_of(identity + R"(, keypad_loop { on_fail = 'continue' },
      step { name = 'Ask', run = function(ctx) ctx:ask('Well?') end })"));
  const std::string bench =
      folder.write("bench.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\nunits = ['row_open']\n");
  Process station(firstpass_command(
      {"run", waits, "--bench", bench, "--fast", "--json", "--label", "P1", "--db", folder / "db"}));
  next_event(station, "prompt");
  BOOST_TEST(has(reasons("P1"), "under_test"));
  station.signal(SIGKILL);
  station.wait();
  BOOST_TEST(reasons("P1") == "open_failure");
  BOOST_TEST(has(objection_to("P1"), "row"));
}

BOOST_AUTO_TEST_CASE(a_weaker_pass_does_not_start_the_count_of_retests_again) {
  keys = "retests = 1,";
  outcome("P1", "row_open");
  steps = identity;
  outcome("P1");
  steps = whole;
  BOOST_TEST(outcome("P1", "row_open") == "fail");
  BOOST_TEST(outcome("P1") == "repair needed");
}

BOOST_AUTO_TEST_CASE(every_failed_step_of_a_run_stays_open_and_can_be_searched_for) {
  steps = identity + ", keypad_loop { on_fail = 'continue' }, gpo_loop {}";
  outcome("P1", "row_open+output_stuck_low");
  BOOST_TEST(reasons("P1") == "open_failure, open_failure");
  BOOST_TEST(Json::parse(command({"report", "runs", "--step", "gpo_loop", "--json"}).output).size() == 1U);
  steps = whole + ", gpo_loop { when = false }";
  BOOST_TEST(outcome("P1", "output_stuck_low") == "pass");
  BOOST_TEST((objection_to("P1").starts_with("it failed at Outputs") && reasons("P1") == "open_failure"));
}

BOOST_AUTO_TEST_CASE(a_failed_current_is_closed_only_by_a_current_within_the_limits_that_it_failed) {
  const std::string hungry = "units = ['current_high']\n";
  run_shipped(hungry + "meter = 'sim'");
  for (const std::string& events :
       {run_shipped(hungry), run_shipped(hungry + "meter = 'sim'", {"--set", "max_ma=600"})}) {
    const Json result = events_in(events, "result").at(0);
    BOOST_TEST((result["outcome"] == "pass" && result["may_ship"] == false &&
                result["reasons"][0]["code"] == "open_failure"));
    BOOST_TEST(events.find("this job cannot clear VK000001") < events.find("step_started"), events);
    BOOST_TEST(events_in(events, "label").at(0)["printed"] == false);
  }
  const Ended status = command({"status", "p1"});
  BOOST_TEST((status.status == 1 && contains(status.output, "current, lit: 95 to 319 mA")), status.all());
  BOOST_TEST(!has_printed());
  BOOST_TEST(events_in(run_shipped("meter = 'sim'", {"--set", "max_ma=600"}), "result").at(0)["may_ship"] ==
             true);
  const Ended cured = command({"status", "P1", "--json"});
  const Json json = Json::parse(cured.output);
  BOOST_TEST((cured.status == 0 && json["serial"] == "VK000001" && json["label"] == "P1" &&
              json["may_ship"] == true && json["reasons"].empty() && json.at("next_stage").is_null() &&
              has_printed()));
}

BOOST_AUTO_TEST_CASE(a_hold_is_ended_only_within_the_limits_of_the_pass_that_it_doubts) {
  run_shipped("meter = 'sim'");
  hold_units(store, qa, Scope::station, {"P1"}, "Dropped");
  run_shipped("meter = 'sim'\nunits = ['current_high']", {"--set", "max_ma=600"});
  BOOST_TEST(reasons("P1") == "held");
  BOOST_TEST(has(run_shipped("meter = 'sim'"), "(Dropped): a pass ends that hold"));
  BOOST_TEST(reasons("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_that_doubts_two_runs_has_one_prospect) {
  run_shipped("meter = 'sim'");
  run_shipped("");
  hold_units(store, qa, Scope::station, {"P1"}, "Dropped");
  const std::string events = run_shipped("");
  BOOST_TEST((contains(events, "this job cannot clear VK000001") && !contains(events, "a pass ends")),
             events);
  run_shipped("meter = 'sim'");
  BOOST_TEST(reasons("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_hold_until_released_sends_the_unit_to_qa_untouched) {
  outcome("P1");
  BOOST_TEST(command({"hold", "add", "P1", "--until-released", "--reason", "Dropped"}).status == 0);
  for (const bool has_label : {true, false}) {
    scans_labels = has_label;
    const db::RunRecord run = test_board("P1");
    BOOST_TEST((run.cause == "on hold" && contains(run.message, "take it to QA") && unit().saves() == 0));
  }
  release_units(store, qa, Scope::station, {"P1"}, "Inspected");
  BOOST_TEST(reasons("P1") == "");
}

BOOST_AUTO_TEST_CASE(a_camera_can_close_what_an_operator_failed_but_not_the_other_way_round) {
  const auto may_ship_after = [this](const std::string& slot_keys) {
    return events_in(run_shipped(slot_keys), "result").at(0)["may_ship"] == true;
  };
  run_shipped("units = ['dot_dead']");
  BOOST_TEST(may_ship_after("camera = 'sim'"));
  run_shipped("camera = 'sim'\nunits = ['dot_dead']");
  BOOST_TEST(has(run_shipped(""), "this job cannot clear"));
  BOOST_TEST(reasons("P1") == "open_failure");
  BOOST_TEST(may_ship_after("camera = 'sim'"));
}

BOOST_AUTO_TEST_CASE(whatever_fault_a_unit_had_it_ships_after_an_honest_retest) {
  fit_meter();
  steps = identity +
          ", set_baud { baud = 38400 }, set_i2c_address { address = 0x52 }, check_module_type {}, "
          "check_version { min = '7.3' }, "
          "keypad_loop {}, gpo_loop {}, supply_check { max_ma = 285 }, one_wire_loop {}, display_check {}, "
          "data_lock { levels = { 'address', 'setting' } }";
  int failures = 0;
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    const std::string name(fault.name);
    if (!fault.is_defect() || !fault.applies_to(model_named("VK204-25"), LinkKind::serial) ||
        outcome(name, name) != "fail")
      continue;
    ++failures;
    boards.erase(name);
    note_unit(store, qa, name, "rework", "New controller");
    BOOST_TEST(outcome(name) == "pass", name);
    BOOST_TEST(objection_to(name) == "", name);
  }
  BOOST_TEST(failures > 30);
}

BOOST_AUTO_TEST_CASE(a_waiver_closes_one_failure_is_no_pass_and_is_on_the_certificates) {
  import_orders(store, qa, {{"A", "VK204-25", 2}});
  keys = "retests = 0,";
  for (const char* label : {"P1", "P2"}) outcome(label, "row_open");
  outcome("P3");
  const auto waive = [this](Words words, const char* step) {
    words.insert(words.begin(),
                 {"waive", "--step", step, "--reason", "Sold <without> keypad", "--user", "inspector"});
    return command(words);
  };
  BOOST_TEST(
      has(waive({"P1"}, "gpo_loop").errors, "VK001 has no open failure at gpo_loop, only at keypad_loop"));
  BOOST_TEST((waive({"P1", "P3"}, "keypad").status == 2 && reasons("P1") == "open_failure"));
  BOOST_TEST(has(waive({"P1", "p2", "VK001"}, "KEYPAD_LOOP").output, "may not ship yet: VK001, VK002."));
  BOOST_TEST(last_audit() == "inspector waived a failure: Keypad of VK001, VK002: Sold <without> keypad");
  BOOST_TEST(reasons("P1") == "never_passed");
  BOOST_TEST(outcome("P2", "row_open") == "fail");
  BOOST_TEST(reasons("P2") == "open_failure");
  steps = identity;
  outcome("P1", "row_open");
  for (const Report& certificate :
       {unit_certificate(as_named(source()), "P1"), order_certificate(as_named(source()), "A")})
    BOOST_TEST(has(certificate.as("html"), "Sold &lt;without&gt; keypad"));
  set_user(store, qa, "lead", Role::engineer, "4711");
  BOOST_TEST(has(thrown_by([&] {
                   waive_failures(store, Badge::sign_in(store, "lead", "4711"), Scope::station, {"P2"},
                                  "Keypad", "why");
                 }),
                 "may not waive"));
}

BOOST_AUTO_TEST_CASE(a_unit_that_qa_stops_during_its_first_run_gets_no_label) {
  Bench plan = simulated_bench(1);
  plan.label = {{"file", folder / "labels"}};
  plan.slots[0].simulated_operator = false;
  StationBench bench(plan);
  bench.set_steps(steps + ", step { name = 'Wait', run = function(ctx) ctx:yes_no('Go on?') end }");
  bench.station.start(1, {.label = "P1"});
  const std::int64_t prompt = bench.next<event::PromptOpened>().id;
  note_unit(bench.store, bench.badge, "P1", "rework", "");
  bench.station.answer(prompt, "yes");
  BOOST_TEST(bench.next<event::RunEnded>().why_not_to_ship().english() ==
             "VK001 may not ship: it was marked for rework by tester. Test it again.");
  BOOST_TEST((bench.next<event::LabelPrinted>().is_withheld && !has_printed()));
}

BOOST_AUTO_TEST_CASE(no_rule_and_no_list_goes_by_the_clock) {
  next.started_at = db::wall_clock() + 10min;
  outcome("P1");
  outcome("P2", "row_open");
  note_unit(store, qa, "P1", "rework", "");
  BOOST_TEST(reasons("P1") == "reworked");
  next.started_at = db::wall_clock() - 24h;
  for (const char* label : {"P1", "P2"}) outcome(label);
  BOOST_TEST(reasons("P1") + reasons("P2") == "");
  const Json summary = Json::parse(source().summary({}).as("json"));
  BOOST_TEST((summary["first_pass_yield"] == 0.5 && summary["final_yield"] == 1.0), summary.dump());
  Words of_p2;
  for (const Json& run : Json::parse(command({"report", "runs", "--json"}).output)) {
    if (run["label"] == "P2") of_p2.push_back(run["outcome"]);
  }
  BOOST_TEST(join(of_p2) == "pass, fail");
}

BOOST_AUTO_TEST_CASE(a_name_matches_in_any_letter_case_and_one_that_matches_nothing_is_unknown) {
  next = {.station = "bench-2", .operator_name = "Early", .order = "WO-9"};
  outcome("P1");
  for (const Words& filter : {Words{"--order", "wo-9"}, {"--station", "Bench-2"}, {"--operator", "EARLY"}}) {
    BOOST_TEST(Json::parse(command({"report", "runs", "--json", filter[0], filter[1]}).output).size() == 1U);
    BOOST_TEST(
        has(command({"export", "--format", "csv", "--out", "-", filter[0], filter[1]}).output, "VK001"));
    BOOST_TEST(
        has(command({"hold", "add", "--reason", filter[0] + " is suspect", filter[0], filter[1]}).output,
            ": 1."));
  }
  for (const char* option :
       {"--order", "--station", "--operator", "--sequence-version", "--step", "--measurement"}) {
    const Ended ended = command({"report", "runs", option, "nothing-7"});
    BOOST_TEST((ended.status == 2 && contains(ended.errors, "unknown")), ended.all());
  }
  BOOST_TEST(command({"hold", "add", "--station", "bench-3", "--reason", "why"}).status == 2);
  BOOST_TEST(command({"report", "runs", "--step", "gpo_loop", "--measurement", "Keypad: good keys"}).status ==
             0);
}

BOOST_AUTO_TEST_CASE(a_limit_that_a_script_loses_is_flagged) {
  const std::string file =
      folder.write("s.lua", sequence_of("step { name = 'Volts', run = function(ctx) ctx:measure('v', 9, { "
                                        "max = tonumber(ctx.params.most) }) end }",
                                        "VK204-25", "params = { most = '10' },"));
  const auto result = [&](const std::string& most) {
    return events_in(command({"run", file, "--sim", "--fast", "--json", "--set", "most=" + most}).output,
                     "result")
        .at(0);
  };
  BOOST_TEST_REQUIRE(command({"release", file, "--note", "first"}).status == 0);
  const Json lost = result("5V");
  BOOST_TEST((lost["marginal"] == true &&
              contains(lost["message"].get<std::string>(), "v was judged without the limit 'max'")),
             lost.dump());
  BOOST_TEST(result("12")["marginal"] == false);
}

BOOST_AUTO_TEST_CASE(a_board_keeps_its_early_runs_when_its_label_goes_to_another) {
  outcome("P1", "dead");
  outcome("P1");
  resolve_as_relabelled(store, qa, "NEW", "VK001", "Torn");
  BOOST_TEST(has(thrown_by([&] { reasons("P1"); }), "no run has"));
  boards.erase("P1");
  outcome("P1");
  const auto runs_of = [this](const char* unit) {
    return Json::parse(source().unit(unit).as("json"))["runs"].size();
  };
  BOOST_TEST((runs_of("new") == 2U && runs_of("P1") == 1U));
  const Json summary = Json::parse(source().summary({}).as("json"));
  BOOST_TEST((summary["units"] == 2 && summary["first_pass_yield"] == 0.5), summary.dump());

  BOOST_TEST(command({"db", "check"}).status == 0);
  store.write([](db::Connection& c) { c.script("UPDATE unit_facts SET unit = 'VK002' WHERE fact = 1"); });
  BOOST_TEST(has(command({"db", "check"}).errors, "the kept identity of unit VK001 differs"));
  command({"db", "rebuild"});
  BOOST_TEST((command({"db", "check"}).status == 0 && runs_of("new") == 2U));
}

BOOST_AUTO_TEST_SUITE_END()
