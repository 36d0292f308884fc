#include "sequences/actions/metering.hpp"

#include <cmath>

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"

namespace firstpass {
namespace {

/// No model is made for less than 4.75 V.
constexpr Volts least_supply{3};
/// No controller keeps its state below this.
constexpr Volts no_supply{1};
/// The manuals' lowest figure is 9 mA.
constexpr Milliamps least_current{1};

bool is_short(const StepApi& run, const MeterReading& reading) {
  // A weak supply gives a short little current, but its voltage collapses. A unit's inrush is about 13 Ω.
  constexpr double short_ohm = 4;
  constexpr double above_noise_ma = 20;
  const double current = std::abs(reading.current.value);
  const double limit = run.model.assumed.short_ma;
  return current >= (reading.is_value() ? limit : limit / 2) ||
         (current > above_noise_ma && 1000 * reading.voltage.value / current < short_ohm);
}

bool is_overload(const StepApi& run, const MeterReading& reading) {
  return !reading.is_value() || is_short(run, reading);
}

std::string current_text(const MeterReading& reading) {
  return fmt::format("{}{:.0f} mA", reading.is_value() ? "" : "> ", std::abs(reading.current.value));
}

std::string volts_text(Volts volts) { return fmt::format("{:.2f} V", volts.value); }

/// The failed measurement stays, even if a script catches the fault.
[[noreturn]] void fail_as_short(StepApi& run, const MeterReading& reading) {
  run.expect(db::short_circuit_measurement, "short circuit", db::no_short_circuit);
  throw UnitFault(
      Symptom::out_of_reach, "short circuit",
      phrase("the unit shorts its supply ({} at {}), so its power was cut: look for solder between "
             "supply and ground, or a reversed part",
             current_text(reading), volts_text(reading.voltage)));
}

[[noreturn]] void cut_overload(StepApi& run, const MeterReading& reading) {
  require_live_meter(run, reading);
  if (is_short(run, reading)) {
    run.unit.short_circuit = reading;
    fail_as_short(run, reading);
  }
  if (reading.saturated) {
    throw StationError(
        phrase("the current is past the meter's range ({}): fit a smaller shunt, and check "
               "shunt_ohm in the bench file",
               current_text(reading)));
  }
  throw StationError(phrase("the supply is at its current limit ({}), which a good unit may reach: raise it",
                            current_text(reading)));
}

StationError no_supply_seen(const MeterReading& reading) {
  return StationError(
      phrase("the unit is switched on, but the meter reads {} and {}: check the supply, the power switch and "
             "the meter's wires",
             volts_text(reading.voltage), current_text(reading)));
}

/// A unit for a wide range stays silent on a 5 V jig, and must not be blamed for that.
Volts least_supply_for(const StepApi& run) {
  const PartNumber& part = run.sequence().part;
  if (!part.has_wide_supply() || run.unit.has_other_volts) return least_supply;
  return {0.9 * part.supply_range().low.value};
}

}  // namespace

void require_volts_of_part(const StepApi& run, const MeterReading& reading) {
  const PartNumber& part = run.sequence().part;
  const VoltageRange range = part.supply_range();
  if (!part.has_wide_supply() || range.contains(reading.voltage)) return;
  throw StationError(phrase("the unit gets {}, and the {} needs {} to {} V: check the slot's supply",
                            volts_text(reading.voltage), part.text, range.low.value, range.high.value));
}

MeterReading read_meter(StepApi& run) {
  const MeterReading reading = run.meter()->read_meter();
  run.wire.note(fmt::format("meter: {:.3f} V, {}{:.1f} mA", reading.voltage.value,
                            reading.is_value() ? "" : "beyond ", reading.current.value));
  return reading;
}

void watch_power_on(StepApi& run) {
  constexpr auto between_readings = std::chrono::milliseconds(1);
  constexpr auto longest_rise = std::chrono::seconds(1);
  run.unit.supplied.reset();
  if (run.meter() == nullptr) return;
  const Instant on_at = run.watch.now();
  for (;; run.watch.sleep(between_readings)) {
    const Duration age = run.watch.now() - on_at;
    const MeterReading reading = read_meter(run);
    run.unit.metered_for = run.watch.now() - on_at;
    if (is_overload(run, reading)) {
      if (age >= run.model.assumed.inrush_time) cut_overload(run, reading);
    } else if (reading.voltage >= least_supply_for(run)) {
      run.unit.supplied = reading;
      return;
    } else if (reading.voltage >= least_supply) {
      if (age >= longest_rise) require_volts_of_part(run, reading);
    } else if (!run.jig.switches_power()) {
      return;  // The operator may be late, and is asked again if the unit stays silent.
    } else if (age >= longest_rise) {
      throw no_supply_seen(reading);
    }
  }
}

void refuse_power_to_short(StepApi& run) {
  if (run.unit.short_circuit) fail_as_short(run, *run.unit.short_circuit);
}

MeterReading read_running_unit(StepApi& run) {
  const MeterReading reading = read_meter(run);
  if (is_overload(run, reading)) cut_overload(run, reading);
  if (reading.voltage < least_supply) throw no_supply_seen(reading);
  if (reading.current.value <= -least_current.value)
    throw StationError(
        phrase("the meter reads a negative current: look for a second supply, or swap the wires IN+ and IN- "
               "of a meter on the jig"));
  if (reading.current < least_current) {
    throw StationError(phrase(
        "the unit runs, but the meter sees no current: all of the unit's supply must pass through it"));
  }
  return reading;
}

void require_live_meter(StepApi& run, const MeterReading& before) {
  const auto is_as_before = [&] {
    const MeterReading now = read_meter(run);
    return now.saturated || now.current == before.current;
  };
  power_off(run);
  if (!is_as_before()) return;
  run.watch.sleep(run.power_timing().off_time);
  if (is_as_before()) {
    throw StationError(
        phrase("the meter reads {} with the unit on and with it off: switch the unit off by "
               "hand, and check the meter and the power switch",
               current_text(before)));
  }
}

SupplyWhileOff look_at_supply(StepApi& run, Instant back_on) {
  constexpr auto one_reading = std::chrono::milliseconds(25);
  constexpr double unchanged_share = 0.99;
  using State = SupplyWhileOff::State;
  // A meter that has not seen this unit's supply and current proves nothing by a low reading.
  const std::optional<MeterReading>& before = run.unit.supplied;
  if (!before || before->current < least_current || !run.meter()->sees_unit_while_off()) return {};
  run.watch.sleep_until(back_on - one_reading);
  const Volts volts = read_meter(run).voltage;
  const std::string witness = "the meter, at " + volts_text(volts);
  if (volts < no_supply) return {State::gone, witness};
  if (volts.value >= unchanged_share * before->voltage.value && run.jig.switches_power())
    return {State::unchanged, witness};
  return {};
}

StationError frozen_meter() {
  return StationError(
      phrase("the unit restarted, but the meter's voltage did not fall: the meter is stuck, or "
             "its wire VBUS is not on the unit's side of the switch"));
}

}  // namespace firstpass
