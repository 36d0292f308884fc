#include "sequences/steps/testing/supply/voltage_range.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/actions/metering.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/supply_voltage.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/keypad.hpp"
#include "sequences/steps/testing/outputs.hpp"
#include "sequences/steps/testing/supply/supply_records.hpp"

namespace firstpass {
namespace {

void start_at(StepApi& run, Volts volts) {
  set_supply_volts(run, volts);
  run.watch.extend(2 * run.unit.boot_limit);
  restart_or_fail(run);
}

void check_at(StepApi& run, Volts volts) {
  const std::string at = fmt::format("at {} V", volts.value);
  start_at(run, volts);
  if (run.meter() != nullptr) {
    const MeterReading reading = read_running_unit(run);
    record_current(run, "current " + at, reading);
    record_voltage(run, "voltage " + at, reading);
  }
  // A unit that cannot answer shows only by its outputs that it runs, so there the operator is asked.
  if (jig_senses_outputs(run) || !run.display.can_reply()) {
    if (const std::optional<UnitFault> fault = walk_the_outputs(run)) throw UnitFault(*fault);
    run.expect("outputs " + at, "good", "good",
               jig_senses_outputs(run) ? db::Source::station : db::Source::person);
  }
  if (run.jig.closes_contacts() && run.model.has_keypad()) {
    if (const std::optional<UnitFault> fault = find_keypad_fault(run)) throw UnitFault(*fault);
    run.expect("keys " + at, "good", "good");
  }
}

void voltage_range(StepApi& run, const Value& settings) {
  require_unit(run);
  const VoltageRange range = range_to_test(settings, run.sequence().part);
  for (const Volts volts : {range.low, range.high}) {
    // By this name, only a retest at the same voltage closes a failure.
    const std::string works = fmt::format("works at {} V", volts.value);
    try {
      check_at(run, volts);
      run.expect(works, "yes", "yes");
    } catch (const UnitFault& fault) {
      run.expect(works, "no", "yes");
      throw UnitFault(fmt::format("{} at {} V", fault.cause(), volts.value),
                      phrase("at {} V: {}", volts.value, message_of(fault)), fault.parts());
    }
  }
}

void review_voltage_range(Review& review) {
  const PartNumber& part = review.sequence.part;
  const VoltageRange range = range_to_test(review.settings, part);
  if (range.low >= range.high) review.error("low_v", "low_v must be below high_v");
  const VoltageRange rated = part.safe_range();
  if (range.high > rated.high && rated.high < part.supply_range().high)
    review.warn("high_v", fmt::format("above {} V, the {} may overheat when it is fully lit",
                                      rated.high.value, part.text));
  if (part.has_wide_supply() && range.high < rated.low) {
    review.error("high_v",
                 fmt::format("the {} needs {} to {} V; leave out low_v and high_v to test that range",
                             part.text, rated.low.value, rated.high.value));
  }
}

}  // namespace

VoltageRange range_to_test(const Value& settings, const PartNumber& part) {
  const auto end = [&settings](const char* key, Volts usual) {
    return settings[key].is_set() ? Volts{settings[key].real} : usual;
  };
  return {end("low_v", part.safe_range().low), end("high_v", part.safe_range().high)};
}

StepKind voltage_range_step() {
  const auto volts = [](std::string_view name, const char* help) {
    return Field{.name = name, .type = FieldType::number, .help = help, .least = 3.5, .most = 35};
  };
  return {
      "voltage_range",
      translatable("Voltage range"),
      "Starts the unit at each end of its range of voltage, and there checks its answer, and the outputs "
      "and keys that the jig can reach. With a meter it records current and voltage. The slot needs a "
      "`supply` whose `max_volts` allows both ends.",
      "voltage_range { low_v = 4.75, high_v = 5.25 }",
      Effect::tests,
      {volts("low_v",
             "The lower end, in V. Without it: 4.75, or that of the [part number](orders.md#the-voltage)."),
       volts("high_v", "The upper end, in V. Without it: 5.25, or that of the part number.")},
      review_voltage_range,
      voltage_range,
      {},
      nullptr,
      nullptr,
      Tested::voltage};
}

}  // namespace firstpass
