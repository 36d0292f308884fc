// The sweep and the silent faults, for a slot with a bench supply.
#include <utility>

#include "tests/support/checks.hpp"
#include "tests/support/simulated/supplied_bench.hpp"

BOOST_AUTO_TEST_SUITE(supply_faults_suite)

bool is_off_or_told(SuppliedBench& bench, const db::RunRecord& run) {
  const bool is_off = bench.is_safe() && !bench.output().says_on() && bench.output().measured_volts() == 0;
  return is_off || contains(run.message, "switch it off by hand");
}

/// False once the run has ended before the breakdown.
bool keeps_promises_at(SuppliedBench& bench, const Sequence& sequence, const std::string& unit,
                       Breakdown breakdown) {
  bench.load("VK204-25", unit);
  bench.output().set_volts(3.3);
  bench.output().set_amps(3);
  bench.wire.breakdown = breakdown;
  const db::RunRecord broken = bench.run(sequence);
  const bool struck = std::exchange(bench.wire.breakdown, {}).operations >= breakdown.at;
  const bool was_safe = is_off_or_told(bench, broken);
  const bool had_limit =
      bench.unit().highest_volts() == Volts{0} ||
      (bench.unit().highest_volts() <= Volts{5.25} && bench.output().amps_setting() == 0.5);
  bench.clock.sleep(10s);
  const db::RunRecord next = bench.run(sequence);
  const db::Outcome due = unit == "good" ? db::Outcome::pass : db::Outcome::fail;
  const bool blames_rightly = broken.outcome == db::Outcome::error ||
                              (broken.outcome == due && broken.failed_step == next.failed_step);
  BOOST_TEST_REQUIRE((was_safe && had_limit && blames_rightly && next.outcome == due),
                     "command " << breakdown.at << (breakdown.lasting ? ", lastingly: " : ": ")
                                << verdict_of(broken) << "; then " << verdict_of(next));
  return struck;
}

BOOST_AUTO_TEST_CASE(any_command_to_the_supply_may_break_the_wire_be_lost_or_be_answered_late) {
  const Sequence sequence = loaded(shipped_text("VK204-25"));
  for (const auto& [make, has_relay] : {std::pair{"rigol", true}, {"siglent", false}, {"korad", true}}) {
    for (const WireTrouble trouble : {WireTrouble::broken, WireTrouble::lost, WireTrouble::late}) {
      for (const auto& [unit, lasting] : {std::pair{"good", false}, {"good", true}, {"dot_dead", false}}) {
        BOOST_TEST_INFO_SCOPE(make << ", " << unit << ", trouble " << static_cast<int>(trouble));
        SuppliedBench bench(make, has_relay);
        bench.wire.trouble = trouble;
        std::int64_t at = 1;
        while (keeps_promises_at(bench, sequence, unit, {at, lasting})) ++at;
        BOOST_TEST(at >= 20);
      }
    }
  }
}

void check_lie(const std::string& make, bool has_relay, const std::string& lie, const Sequence& sequence) {
  for (const char* unit : {"good", "dot_dead", "row_open", "data_not_saved", "lock_not_saved"}) {
    SuppliedBench bench(make, has_relay);
    bench.load("VK204-25", lie + "+" + unit);
    bench.output().set_volts(0);
    const db::RunRecord run = bench.run(sequence);
    BOOST_TEST_INFO_SCOPE(make << (has_relay ? " with a relay, " : ", ") << lie << "+" << unit << ": "
                               << verdict_of(run));
    if (unit != std::string("good")) BOOST_TEST((run.outcome != db::Outcome::pass));
    BOOST_TEST(is_off_or_told(bench, run));
    // To the station, a limit that comes too early looks just like a unit that draws too much.
    if (unit == std::string("good") && lie != "psu_limits_early")
      BOOST_TEST((run.outcome == db::Outcome::error));
    // A supply that misreports its voltage is found out only when it is on. Then only a relay shields the
    // unit.
    const bool misreports = lie == "psu_gives_more" && make != "rigol";
    if (has_relay || !misreports) BOOST_TEST(bench.unit().highest_volts().value <= 5.25);
  }
}

BOOST_AUTO_TEST_CASE(no_unit_passes_or_gets_too_much_from_a_faulty_supply) {
  const Sequence sequence = loaded(shipped_text("VK204-25"));
  int lies = 0;
  for (const sim::Fault& lie : sim::lying_equipment()) {
    if (!lie.name.starts_with("psu_")) continue;
    ++lies;
    for (const std::string make : {"rigol", "siglent", "korad"}) {
      if (make == "korad" && lie.name == "psu_in_series") continue;  // It has one channel.
      for (const bool has_relay : {true, false}) check_lie(make, has_relay, std::string(lie.name), sequence);
    }
  }
  BOOST_TEST(lies >= 9);
}

BOOST_AUTO_TEST_CASE(the_supply_restarts_a_unit_whose_relay_is_welded) {
  SuppliedBench bench("rigol");
  bench.load("VK204-25", "relay_welded");
  BOOST_TEST(verdict_of(bench.run(loaded(shipped_text("VK204-25")))) == "pass");
  BOOST_TEST(bench.is_safe());
}

BOOST_AUTO_TEST_CASE(a_stop_at_any_step_leaves_the_output_off) {
  struct Stopper final : Progress {
    void step_started(const db::Attempt& attempt) override {
      if (attempt.step >= at) source.request_stop();
    }
    int at = 0;
    std::stop_source source;
  };
  const Sequence sequence = loaded(shipped_text("VK204-25"));
  for (int step = 1; step < std::ssize(sequence.steps); ++step) {
    SuppliedBench bench("siglent");
    Stopper stopper;
    stopper.at = step;
    const db::RunRecord run = bench.run(sequence, {stopper.source.get_token(), &stopper});
    BOOST_TEST((run.outcome == db::Outcome::aborted && bench.is_safe() && !bench.output().says_on()),
               verdict_of(run));
  }
}

BOOST_AUTO_TEST_SUITE_END()
