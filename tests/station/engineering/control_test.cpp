// Coverage, releases and roles.
#include "fixtures/base/text.hpp"
#include "station/engineering/release.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/report_source.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(control_suite)

Bench gated_bench() {
  Bench bench = simulated_bench(1);
  bench.require_release = true;
  return bench;
}

BOOST_AUTO_TEST_CASE(shipped_sequences_let_no_fault_escape) {
  for (const Model& model : all_models()) {
    const Coverage coverage = measure_coverage(*loaded(shipped_text(model.id())).text);
    BOOST_TEST((coverage.is_complete() && !coverage.faults.empty()), model.id()
                                                                         << ": " << coverage.headline());
  }
}

BOOST_AUTO_TEST_CASE(without_its_keypad_loop_a_sequence_lets_exactly_the_keypad_faults_escape) {
  const Coverage coverage =
      measure_coverage(*loaded(replaced(shipped_text("VK204-25"), "keypad_loop {},", "")).text);
  for (const Coverage::Entry& entry : coverage.faults) {
    const sim::Fault* fault = find_named(sim::fault_catalogue(), entry.fault);
    BOOST_TEST((entry.finding == Coverage::Finding::escaped) == (fault && fault->caught_by == "keypad_loop"),
               entry.fault);
  }
}

BOOST_AUTO_TEST_CASE(coverage_marks_the_faults_that_only_a_careful_look_catches) {
  std::vector<std::string> marked;
  for (const Coverage::Entry& entry : measure_coverage(*loaded(shipped_text("VK204-25")).text).faults) {
    if (entry.needs_attention) marked.emplace_back(entry.fault);
  }
  BOOST_TEST(
      join(marked) ==
      "dot_dead, dot_stuck, dots_shorted, dot_line_dead, cell_dead, display_column_dead, brightness_stuck");
}

BOOST_AUTO_TEST_CASE(a_sequence_that_fails_everything_catches_nothing) {
  const Coverage coverage =
      measure_coverage(*loaded(sequence_of("step { run = function() return false end }")).text);
  BOOST_TEST((coverage.faults.empty() && !coverage.is_complete()));
}

BOOST_AUTO_TEST_CASE(a_gated_bench_runs_only_the_current_release_with_all_its_files) {
  StationBench bench(gated_bench());
  const std::string file =
      bench.folder.write("s.lua", sequence_of("recover {}, set_baud { baud = require 'rate' }"));
  const auto consider = [&](const char* rate) {
    bench.folder.write("rate.lua", fmt::format("return {}\n", rate));
    return consider_release(bench.store, require_sound(load_sequence_file(file), {}));
  };
  const auto gate = [&] { return thrown_by<db::Refused>([&] { bench.set_job({file}); }); };
  const Candidate first = consider("9600");
  BOOST_TEST(has(gate(), "has not been released"));
  BOOST_CHECK_THROW(release(bench.store, bench.badge, first, " "), BadInput);
  release(bench.store, bench.badge, first, "first");
  BOOST_TEST(gate() == "nothing was thrown");

  const Candidate second = consider("2400");
  BOOST_TEST(has(second.summary(), "+++ rate.lua\n@@ -1,1 +1,1 @@\n-return 9600\n+return 2400\n"));
  BOOST_TEST(has(second.summary(), "ESCAPED  row_open"));
  BOOST_TEST(has(gate(), "not the current release"));
  release(bench.store, bench.badge, second, "slower");
  bench.station.start(1);  // Its job is still the first release.
  BOOST_TEST(has(bench.next<event::NotStarted>().message, "not the current release"));

  return_to_release(bench.store, bench.badge, 1, "too slow");
  BOOST_TEST(has(gate(), "not the current release"));
  bench.set_job({"released:test"});
  BOOST_TEST(write_of(*bench.test().record, "baud").value == "9600 baud");
  bench.set_job({.sequence = file, .purpose = db::Purpose::engineering});
  BOOST_TEST(write_of(*bench.test().record, "baud").value == "2400 baud");
}

BOOST_AUTO_TEST_CASE(each_role_may_do_its_own_work_and_no_other) {
  StationBench bench;
  db::Store& store = bench.store;
  bench.set_job({"VK204-25"});
  bench.test();
  BOOST_TEST(has(thrown_by([&] { set_user(store, bench.badge, "op", Role::line_operator, "1111"); }),
                 "needs an engineer"));
  set_user(store, bench.badge, "engineer", Role::engineer, "engineer");
  BOOST_TEST(has(thrown_by([&] { bench.set_job({"VK204-25"}); }), "sign in again"));
  const Badge engineer = Badge::sign_in(store, "Engineer", "engineer");
  set_user(store, engineer, "operator", Role::line_operator, "1111");
  set_user(store, engineer, "qa", Role::qa, "1111");

  const Candidate candidate = consider_release(store, loaded(sequence_of("recover {}")));
  const std::vector<std::pair<std::string, std::function<void(const Badge&)>>> actions{
      {"test", [&](const Badge& who) { bench.set_job({"VK204-25"}, who); }},
      {"report", [&](const Badge& who) { ReportSource(store.path(), who).summary({}); }},
      {"import",
       [&](const Badge& who) {
         import_orders(store, who, {{"1", "AL202", 1}});
       }},
      {"golden",
       [&](const Badge& who) {
         add_golden(store, who, {"G", "AL202"});
       }},
      {"scrap", [&](const Badge& who) { note_unit(store, who, "VK000001", "scrap", ""); }},
      {"override",
       [&](const Badge& who) {
         bench.set_job({.sequence = "VK204-25", .overrides = {{"baud", "9600"}}}, who);
       }},
      {"debug",
       [&](const Badge& who) {
         bench.set_job({.sequence = "VK204-25", .purpose = db::Purpose::engineering}, who);
       }},
      {"release", [&](const Badge& who) { release(store, who, candidate, "note"); }},
      {"users", [&](const Badge& who) { remove_user(store, who, "operator"); }}};
  const auto allowed = [&actions](const Badge& who) {
    Words done;
    for (const auto& action : actions) {
      if (thrown_by<db::Refused>([&] { action.second(who); }) == "nothing was thrown")
        done.push_back(action.first);
    }
    return join(done, " ");
  };
  const Badge line_operator = Badge::sign_in(store, "operator", "1111");
  BOOST_TEST(allowed(line_operator) == "test");
  BOOST_TEST(allowed(Badge::sign_in(store, "qa", "1111")) == "test report import golden scrap");
  BOOST_TEST(allowed(engineer) == "test report import golden override debug release users");
  BOOST_TEST(allowed(line_operator) == "");
  BOOST_TEST(has(thrown_by([&] { remove_user(store, engineer, "engineer"); }), "needs an engineer"));
  BOOST_TEST(store.read([](db::Connection& c) {
    return c.integer("SELECT count(*) FROM audit WHERE who = 'qa' AND action = 'refused'").value();
  }) == 4);
  BOOST_TEST(store.read([](db::Connection& c) { return c.text("SELECT pin_hash FROM users").value(); })
                 .starts_with("$argon2id$"));
}

BOOST_AUTO_TEST_CASE(wrong_pins_bring_a_growing_delay) {
  StationBench bench;
  set_user(bench.store, bench.badge, "e", Role::engineer, "4711");
  const db::Timestamp start = db::wall_clock();
  const auto trying = [&](const char* pin, std::chrono::seconds later) {
    return thrown_by([&] { db::check_pin(bench.store, "e", pin, start + later); });
  };
  for (int wrong = 0; wrong < 3; ++wrong) BOOST_TEST(trying("0000", 0s) == "wrong name or PIN");
  BOOST_TEST(trying("4711", 1s) == "too many wrong PINs: try again in 4 s");
  BOOST_TEST(trying("0000", 5s) == "wrong name or PIN");
  BOOST_TEST(trying("4711", 6s) == "too many wrong PINs: try again in 9 s");
  BOOST_TEST(trying("4711", 15s) == "nothing was thrown");
}

BOOST_AUTO_TEST_SUITE_END()
