// A restart counts only if it was observed, and power that never goes is never the unit's failure.
#include "db/runs/run_reader.hpp"
#include "reports/documents/unit_history.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(restart_suite, SimBench)

struct Arrangement {
  const char* model;
  LinkKind link;
  bool has_jig;
};

void for_each_arrangement(const std::function<void(SimBench&, const Arrangement&)>& check) {
  for (const char* model : {"VK204-25", "LK204-25-USB", "VK202-25-classic", "VFD2041", "AL204"}) {
    for (const LinkKind link : {LinkKind::serial, LinkKind::usb, LinkKind::i2c}) {
      for (const bool has_jig : {true, false}) {
        if (!model_named(model).has_link(link)) continue;
        SimBench bench;
        if (!has_jig) bench.jig = nullptr;
        BOOST_TEST_CONTEXT(model << " on link " << static_cast<int>(link) << (has_jig ? "" : ", by hand")) {
          check(bench, {model, link, has_jig});
        }
      }
    }
  }
}

std::string restarts_in(const db::RunRecord& run) {
  Words words;
  for (const db::Restart& restart : run.restarts)
    words.push_back(fmt::format("{} {}", name_of(restart.status), restart.off_time.count() / 1000));
  return join(words);
}

bool claims_a_proof(const db::RunRecord& run) {
  return std::any_of(run.writes.begin(), run.writes.end(),
                     [](const db::Write& write) { return write.status == db::WriteStatus::verified; });
}

BOOST_AUTO_TEST_CASE(each_restart_of_a_good_unit_has_its_witness) {
  for_each_arrangement([](SimBench& bench, const Arrangement& it) {
    bench.load(it.model, "", it.link);
    const db::RunRecord run = bench.test_shipped();
    BOOST_TEST(verdict_of(run) == "pass");
    BOOST_TEST_REQUIRE(!run.restarts.empty());
    for (const db::Restart& restart : run.restarts) BOOST_TEST(name_of(restart.status) == "observed");
    const char* by_outputs =
        it.has_jig ? "the outputs, sensed by the jig" : "the output lamps, seen by the operator";
    BOOST_TEST(run.restarts.back().witness ==
               (model_named(it.model).locks.bits != 0 ? "a temporary command lock" : by_outputs));
  });
  const db::RunRecord run = test_shipped();
  BOOST_TEST(has(write_of(run, "customer_data").proof, "witnessed by a temporary command lock"));
  const auto stored = store.read(
      [](db::Connection& c) { return reports::load_history(c, "VK000001", db::Detail::steps).runs; });
  BOOST_TEST(restarts_in(stored.at(0)) == "observed 100, observed 100, observed 100");
}

BOOST_AUTO_TEST_CASE(a_mark_costs_no_write_to_the_units_memory) {
  for (const char* model : {"VK204-25", "VK202-25-classic"}) {
    const auto saves_with = [&](const std::string& body) {
      load(model, "remember_on");
      BOOST_TEST(verdict_of(test_steps("recover {}, step { run = function(ctx) " + body + " end }")) ==
                 "pass");
      return unit().saves();
    };
    BOOST_TEST(saves_with("ctx.jig:power_cycle()") == saves_with(""));
    BOOST_TEST(saves_with("ctx.unit:remember(1) ctx.jig:power_cycle()") <=
               saves_with("ctx.unit:remember(1)") + 2);
    BOOST_TEST(unit().saved().lock == 0);
  }
}

BOOST_AUTO_TEST_CASE(power_that_never_goes_is_a_station_error_whatever_the_unit_is_like) {
  for_each_arrangement([](SimBench& bench, const Arrangement& it) {
    for (const char* lie : {"relay_welded", "fed_through_signals", "hold_up:100"}) {
      for (const char* unit : {"good", "?memory_dead", "?locked", "odd_rate", "?row_open", "?old_firmware",
                               "?replies_elsewhere"}) {
        bench.load(it.model, fmt::format("{}+{}", lie, unit), it.link);
        // The second run meets the unit as the first one left it.
        for (int round = 0; round < 2; ++round) {
          const db::RunRecord run = bench.test_shipped();
          BOOST_TEST((run.outcome == db::Outcome::error && contains(run.message, "power switch")),
                     lie << "+" << unit << ", run " << round << ": " << verdict_of(run));
          BOOST_TEST(!claims_a_proof(run));
          BOOST_TEST((bench.off_time == usual_power_off));
        }
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_large_capacitor_passes_a_good_unit_and_hides_no_dead_memory) {
  for_each_arrangement([](SimBench& bench, const Arrangement& it) {
    for (const char* lie : {"hold_up:1", "hold_up:3", "hold_up:40"}) {
      bench.off_time = usual_power_off;
      bench.load(it.model, lie, it.link);
      for (int round = 0; round < 2; ++round) BOOST_TEST(verdict_of(bench.test_shipped()) == "pass", lie);
      if (model_named(it.model).has_address_jumpers()) continue;
      bench.off_time = usual_power_off;
      bench.load(it.model,
                 fmt::format("{}+{}", lie, it.link == LinkKind::i2c ? "address_not_saved" : "memory_dead"),
                 it.link);
      BOOST_TEST(bench.test_shipped().cause == "not saved", lie);
    }
  });
}

BOOST_AUTO_TEST_CASE(the_slot_remembers_how_long_the_power_must_stay_off) {
  load("VK204-25", "hold_up:3");
  BOOST_TEST(restarts_in(test_shipped()) ==
             "observed 100, missed 100, missed 200, observed 400, observed 400");
  load("VK204-25", "hold_up:3");
  BOOST_TEST(restarts_in(test_shipped()) == "observed 400, observed 400, observed 400");
}

BOOST_AUTO_TEST_CASE(a_retest_of_a_unit_that_still_runs_gets_its_override_after_all) {
  load("VK204-25", "hold_up:3");
  const std::string serial = test_shipped().serial;
  off_time = usual_power_off;
  const db::RunRecord run = test_shipped();
  BOOST_TEST(verdict_of(run) + " " + run.serial == "pass " + serial);
  BOOST_TEST(run.restarts.at(0).witness == "it was not where its override puts it");
}

BOOST_AUTO_TEST_CASE(an_override_that_does_nothing_still_fails_the_unit) {
  load("VK204-25", "odd_rate+row_open:5");
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}")), "fail at recover: the unit does not answer at 19200 baud"));
}

BOOST_AUTO_TEST_CASE(a_lock_that_comes_back_is_not_taken_for_power_that_never_goes) {
  sim::Build build(model_named("VK204-25"));
  build.saved.lock = 0x40;
  sim::apply_fault(build, "lock_not_saved");
  load(build);
  BOOST_TEST(has(verdict_of(test_steps("recover {}")), "fail at recover: the unit is locked again"));
  load("VK204-25", "lock_not_saved");
  BOOST_TEST(test_steps("recover {}, data_lock { levels = { 'command' } }").cause == "command lock open");
  BOOST_TEST((off_time == usual_power_off));
}

BOOST_AUTO_TEST_CASE(the_outputs_stand_in_for_a_command_lock_that_does_nothing) {
  sim::Build build(model_named("VK204-25"));
  build.ineffective_locks = 0x40;
  load(build);
  BOOST_TEST(has(write_of(test_shipped(), "baud").proof, "witnessed by the outputs"));
}

BOOST_AUTO_TEST_CASE(without_a_mark_a_write_is_unverified_with_the_reason) {
  load("VFD2041", "sense_stuck_high");
  const db::RunRecord run = test_steps("recover {}, set_baud { baud = 9600 }");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(name_of(write_of(run, "baud").status) == "unverified");
  BOOST_TEST(
      write_of(run, "baud").proof ==
      "no restart could be observed: neither a lock nor an output of the unit could be seen to change");
}

BOOST_AUTO_TEST_CASE(a_short_time_limit_does_not_put_the_switch_on_the_unit) {
  load("VK204-25", "relay_welded+odd_rate");
  BOOST_TEST(has(verdict_of(test_steps("recover { timeout_s = 1 }")), "error at recover: the power switch"));
  load("VK204-25", "hold_up:20");
  for (int round = 0; round < 2; ++round)
    BOOST_TEST(verdict_of(test_steps("recover { timeout_s = 1 }")) == "pass");
}

BOOST_AUTO_TEST_SUITE_END()
