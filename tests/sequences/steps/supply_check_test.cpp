// The unit's current: its limits, shorts, and meters that cannot be trusted.
#include "fixtures/jig/meter/ina_meter.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(supply_check_suite)

struct MeteredBench : SimBench {
  MeteredBench() { fit_meter(); }
};

/// Changes what the simulated meter says.
struct EditedMeter final : Device, Meter {
  EditedMeter(std::unique_ptr<Device> real, std::function<void(MeterReading&)> how)
      : inner(std::move(real)), edit(std::move(how)) {}
  void take_roles(Roles& roles) override { roles.meter = this; }
  void connect(const std::stop_token& stop) override { inner->connect(stop); }
  void make_safe() override {}
  MeterReading read_meter() override {
    MeterReading reading = roles_of(inner.get()).meter->read_meter();
    edit(reading);
    return reading;
  }
  std::unique_ptr<Device> inner;
  std::function<void(MeterReading&)> edit;
};

void edit_readings(SimBench& bench, std::function<void(MeterReading&)> edit) {
  bench.meter = std::make_unique<EditedMeter>(std::move(bench.meter), std::move(edit));
}

std::vector<db::Micros> times_of_note(const db::RunRecord& run, std::string_view note) {
  std::vector<db::Micros> times;
  for (const db::Trace::Entry& entry : run.trace.entries()) {
    if (entry.channel == db::Channel::note && entry.bytes == note) times.push_back(entry.at);
  }
  return times;
}

BOOST_FIXTURE_TEST_CASE(current_and_voltage_are_recorded_dark_and_lit, MeteredBench) {
  const db::RunRecord run = test_steps("recover {}, supply_check { max_ma = 260 }");
  BOOST_TEST_REQUIRE(verdict_of(run) == "pass");
  Words values;
  for (const db::Measurement& one : step_of(run, "supply_check").measurements)
    values.push_back(one.name + " " + one.value_text());
  // The manual's 40 and 190 mA, less what the simulated wires take of the voltage.
  BOOST_TEST(join(values, "; ") ==
             "current, dark 39.9 mA; voltage, dark 4.988 V; current, lit 187.9 mA; voltage, lit 4.944 V");
}

BOOST_FIXTURE_TEST_CASE(a_slot_without_a_meter_skips_it_in_no_time, SimBench) {
  const db::RunRecord run = test_shipped();
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(step_of(run, "supply_check").message == "not checked: this slot has no meter");
  BOOST_TEST(step_of(run, "supply_check").duration.count() == 0);
}

BOOST_AUTO_TEST_CASE(on_every_model_and_link_it_is_quick_and_finds_its_faults) {
  for (const Model& model : all_models()) {
    for (const LinkKind link : {LinkKind::serial, LinkKind::usb, LinkKind::i2c}) {
      if (!model.has_link(link)) continue;
      const auto test = [&](const std::string& unit) {
        SimBench bench;
        bench.fit_meter();
        bench.load(model.id(), unit, link);
        return bench.test_shipped();
      };
      BOOST_TEST_CONTEXT(model.id() << " on link " << static_cast<int>(link)) {
        const db::RunRecord good = test("");
        BOOST_TEST(verdict_of(good) == "pass");
        // The two old generations need a pause after each byte on I²C.
        const bool is_paced = link == LinkKind::i2c && model.locks.bits == 0;
        BOOST_TEST(in_milliseconds(step_of(good, "supply_check").duration) <= (is_paced ? 120 : 100));
        BOOST_TEST(test("current_high").cause == "current too high");
        BOOST_TEST(test("supply_shorted").cause == "short circuit");
        BOOST_TEST(has(verdict_of(test("current_low")), "fail at"));
      }
    }
  }
}

BOOST_FIXTURE_TEST_CASE(either_limit_fails_the_unit_by_itself, MeteredBench) {
  load("VK204-25", "current_low");
  BOOST_TEST(
      has(verdict_of(test_steps("supply_check { min_ma = 95 }")), "draws only 39.9 mA, and must draw 95 mA"));
  BOOST_TEST(verdict_of(test_steps("supply_check { max_ma = 95 }")) == "pass");
  load("VK204-25", "current_high:38");
  BOOST_TEST(has(verdict_of(test_steps("supply_check { max_ma = 260 }")), "and may draw 260 mA"));
  BOOST_TEST(verdict_of(test_steps("supply_check { min_ma = 95 }")) == "pass");
  BOOST_CHECK_THROW(loaded(sequence_of("supply_check { min_ma = 2, max_ma = 1 }")), BadInput);
}

BOOST_AUTO_TEST_CASE(a_short_at_any_power_on_is_cut_within_150_ms_and_gets_no_more_power) {
  for (int power_on = 1; power_on <= 3; ++power_on) {
    MeteredBench bench;
    bench.load("VK204-25", fmt::format("supply_shorted:{}", power_on));
    const db::RunRecord run = bench.test_shipped();
    BOOST_TEST(has(verdict_of(run), "the unit shorts its supply (> 819 mA at"));
    BOOST_TEST((run.outcome == db::Outcome::fail));
    BOOST_TEST_REQUIRE(std::ssize(times_of_note(run, "power on")) == power_on);
    BOOST_TEST(in_milliseconds(times_of_note(run, "power off").back() -
                               times_of_note(run, "power on").back()) < 150);
    BOOST_TEST(bench.is_safe());
  }
}

BOOST_FIXTURE_TEST_CASE(neither_a_retry_nor_a_script_gets_past_a_short, MeteredBench) {
  load("VK204-25", "supply_shorted");
  BOOST_TEST(times_of_note(test_steps("recover { retries = 3 }"), "power on").size() == 1U);
  BOOST_TEST(has(
      verdict_of(test_steps("step { run = function(ctx) pcall(function() ctx.jig:power(true) end) end }")),
      "fail at step"));
}

BOOST_FIXTURE_TEST_CASE(an_operator_who_switches_is_asked_to_switch_a_short_off, MeteredBench) {
  jig = nullptr;
  BOOST_TEST(verdict_of(test_shipped()) == "pass");
  load("VK204-25", "supply_shorted");
  BOOST_TEST(test_shipped().cause == "short circuit");
  BOOST_TEST(is_safe());
}

BOOST_FIXTURE_TEST_CASE(inrush_past_the_meters_range_is_no_short, MeteredBench) {
  edit_readings(*this, [](MeterReading& reading) {
    if (reading.current > Milliamps{300}) reading = {.current = {819}, .voltage = {1}, .saturated = true};
  });
  BOOST_TEST(verdict_of(test_shipped()) == "pass");
}

BOOST_FIXTURE_TEST_CASE(a_range_that_a_good_unit_passes_is_the_stations_fault, MeteredBench) {
  edit_readings(*this, [](MeterReading& reading) {
    reading.saturated = reading.current > Milliamps{150};
    reading.current = std::min(reading.current, Milliamps{150});
  });
  const db::RunRecord run = test_shipped();
  BOOST_TEST(has(verdict_of(run), "error at supply_check: the current is past the meter's range (> 150 mA)"));
  BOOST_TEST(step_of(run, "supply_check").measurements.empty());
}

BOOST_AUTO_TEST_CASE(each_trouble_of_the_meter_is_a_station_error_that_records_no_current) {
  for (const char* model : {"VK204-25", "VFD2041"}) {
    for (const sim::Fault& trouble : sim::meter_troubles()) {
      for (const std::string& text : {shipped_text(model), sequence_of("supply_check {}", model)}) {
        MeteredBench bench;
        bench.load(model, std::string(trouble.name));
        const db::RunRecord run = bench.test(text);
        BOOST_TEST((run.outcome == db::Outcome::error && contains(run.message, "meter")),
                   trouble.name << ": " << verdict_of(run));
        for (const db::Attempt& attempt : run.attempts)
          BOOST_TEST((attempt.kind != "supply_check" || attempt.measurements.empty()));
        BOOST_TEST(bench.is_safe());
      }
    }
  }
}

BOOST_FIXTURE_TEST_CASE(the_meter_is_one_more_witness_of_a_restart, MeteredBench) {
  BOOST_TEST(test_shipped().restarts.back().witness == "a temporary command lock, and the meter, at 0.00 V");
}

BOOST_AUTO_TEST_CASE(where_a_unit_takes_no_mark_only_a_supply_that_is_gone_proves_a_restart) {
  const auto last_restart = [](const std::string& lie, bool has_meter) {
    SimBench bench;
    if (has_meter) bench.fit_meter();
    bench.load("VFD2041", "sense_stuck_low+" + lie);
    const db::RunRecord run =
        bench.test_steps("recover {}, step { run = function(ctx) ctx.jig:power_cycle() end }");
    return run.outcome == db::Outcome::pass ? std::string(name_of(run.restarts.back().status)) : run.message;
  };
  BOOST_TEST(last_restart("fed_through_signals", true) != "observed");
  BOOST_TEST(last_restart("", true) == "observed");
  BOOST_TEST(has(last_restart("relay_welded", true), "does not restart the unit"));
}

BOOST_FIXTURE_TEST_CASE(a_slow_meter_does_not_make_a_running_unit_look_newly_started, MeteredBench) {
  edit_readings(*this, [this](MeterReading&) { clock.sleep(400ms); });
  BOOST_TEST((test_steps("recover {}").restarts.at(0).status == db::RestartStatus::observed));
  load("VK204-25", "relay_welded");
  BOOST_TEST((test_steps("recover {}").restarts.at(0).status == db::RestartStatus::unobserved));
}

BOOST_AUTO_TEST_SUITE_END()
