// Checks at other voltages than the usual one.
#include "fixtures/sim/meter/ideal_supply.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/supply_fit.hpp"
#include "station/engineering/coverage.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(voltage_range_suite)

/// Notes each change, and leaves the way back to the engine.
struct NotingSupply final : AdjustableSupply {
  explicit NotingSupply(sim::Rig& rig) : ideal(rig) {}
  Volts max_volts() const override { return {5.25}; }
  Volts usual_volts() const override { return {5}; }
  void set_volts(Volts volts) override {
    changes.push_back(fmt::format("{}", volts.value));
    ideal.set_volts(volts);
  }
  void restore_volts() override {
    changes.emplace_back("usual");
    ideal.restore_volts();
  }
  sim::IdealSupply ideal;
  Words changes;
};

struct AdjustableBench : SimBench {
  db::RunRecord run_steps(const std::string& steps) {
    supply.changes.clear();
    SlotEquipment equipment{clock, *link, roles(), *person};
    equipment.roles.supply = &supply;
    return test_unit(loaded(sequence_of(steps, unit().build().model->id())), equipment, recorder, ledger, {});
  }
  NotingSupply supply{rig};
};

BOOST_FIXTURE_TEST_CASE(the_unit_is_started_and_measured_at_both_ends, AdjustableBench) {
  fit_meter();
  const db::RunRecord run = run_steps("recover {}, voltage_range {}, keypad_loop {}");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(join(supply.changes) == "4.75, 5.25, usual");
  const std::vector<db::Measurement>& measured = step_of(run, "voltage_range").measurements;
  BOOST_TEST(join(names_of(measured)) ==
             "current at 4.75 V, voltage at 4.75 V, outputs at 4.75 V, keys at 4.75 V, works at 4.75 V, "
             "current at 5.25 V, voltage at 5.25 V, outputs at 5.25 V, keys at 5.25 V, works at 5.25 V");
  BOOST_TEST(measured.at(1).value_text().starts_with("4.7"));
  BOOST_TEST(measured.at(6).value_text().starts_with("5.2"));
}

BOOST_FIXTURE_TEST_CASE(a_fault_at_one_end_is_named_with_its_voltage, AdjustableBench) {
  for (const char* model : {"VK204-25", "VK202-25-classic", "VFD2041", "LK204-25-USB"}) {
    load(model, "needs_high_voltage");
    BOOST_TEST(
        has(verdict_of(run_steps("recover {}, voltage_range {}")), "fail at voltage_range: at 4.75 V: "));
    BOOST_TEST(join(supply.changes) == "4.75, usual");
    load(model, "needs_low_voltage");
    BOOST_TEST(
        has(verdict_of(run_steps("recover {}, voltage_range {}")), "fail at voltage_range: at 5.25 V: "));
    BOOST_TEST(verdict_of(test_shipped()) == "pass");
  }
}

BOOST_FIXTURE_TEST_CASE(however_a_custom_step_ends_the_usual_voltage_comes_back, AdjustableBench) {
  for (const std::string ending : {"", "ctx:fail('bad')", "ctx:skip('no')", "error('bug')", "ctx:sleep(9)",
                                   "ctx.jig:volts(5.26)", "ctx.jig:volts(0/0)"}) {
    run_steps("step { timeout_s = 5, run = function(ctx) ctx.jig:volts(4.8) " + ending + " end }");
    BOOST_TEST(join(supply.changes) == "4.8, usual", ending);
  }
  BOOST_TEST(has(verdict_of(run_steps("step { run = function(ctx) ctx.jig:volts(12) end }")),
                 "error at step: this step asks for 12 V, and the slot's max_volts is 5.25"));
}

BOOST_FIXTURE_TEST_CASE(a_custom_step_reads_the_meter_or_is_skipped, AdjustableBench) {
  const std::string steps =
      "recover {}, step { run = function(ctx) ctx.jig:volts(4.8) "
      "ctx:measure('supply', ctx.jig:meter().volts, { min = 4.7, max = 4.8 }) end }";
  BOOST_TEST((step_of(run_steps(steps), "step").outcome == db::Outcome::error));
  fit_meter();
  BOOST_TEST((step_of(run_steps(steps), "step").outcome == db::Outcome::pass));
}

BOOST_AUTO_TEST_CASE(a_bench_that_cannot_give_the_voltage_is_refused) {
  const auto refusal = [](const std::string& steps, const std::string& keys) {
    try {
      require_supplies(loaded(sequence_of(steps)),
                       parse_bench("[[slot]]\nlink = 'sim'\njig = 'sim'\n" + keys, "b.toml"), {});
    } catch (const BadInput& problem) {
      return std::string(problem.what());
    }
    return std::string();
  };
  const std::string supply = "supply = 'sim'\nmax_volts = 5.1";
  const std::string script = "run = function(ctx) ctx.jig:volts(12) end }";
  BOOST_TEST(has(refusal("voltage_range {}", ""), "slot 1 has no supply"));
  BOOST_TEST(has(refusal("voltage_range {}", supply), "asks for 5.25 V, and max_volts of slot 1 is 5.1"));
  BOOST_TEST(has(refusal("step { " + script, ""), "slot 1 has no supply"));
  BOOST_TEST(has(refusal("step { " + script, supply), "asks for 12 V"));
  BOOST_TEST(refusal("step { run = function(ctx) ctx.jig:volts(10 / 2) end }", supply) == "");
  const std::string reading = "step { run = function(ctx) pcall(function() ctx.jig:meter() end) end }";
  BOOST_TEST(has(refusal(reading, ""), "this reads the meter, and slot 1 has none"));
  BOOST_TEST(refusal(reading, "meter = 'sim'") + refusal(reading, supply) == "");
  BOOST_TEST(measure_coverage(*loaded(sequence_of("recover {}, " + reading)).text).false_failures.empty());
  BOOST_TEST(refusal("voltage_range { high_v = 5.1 }", supply) == "");
  BOOST_TEST(refusal("voltage_range { when = false }, step { when = false, " + script, "") == "");
}

BOOST_AUTO_TEST_CASE(coverage_tries_these_faults_where_the_sequence_has_their_step) {
  const auto found = [](const std::string& steps) {
    return coverage_text(measure_coverage(*loaded(sequence_of(steps)).text));
  };
  const std::string with = found("recover {}, voltage_range {}, supply_check { max_ma = 285 }");
  for (const char* line : {"caught   needs_high_voltage", "caught   needs_low_voltage",
                           "caught   current_high", "caught   supply_shorted", "ESCAPED  current_low"})
    BOOST_TEST(has(with, line));
  const std::string without = found("recover {}");
  BOOST_TEST((!contains(without, "current_") && !contains(without, "_voltage")));
}

BOOST_AUTO_TEST_SUITE_END()
