#include "station/bench/supply_fit.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_supplies.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {

namespace {

void require_meters(const Place& place, const Bench& bench, const std::filesystem::path& folder) {
  const auto slot = std::ranges::find_if_not(bench.slots, &SlotPlan::has_meter);
  if (slot == bench.slots.end()) return;
  const std::string lack = has_ideal_supply(*slot) ? "--sim has none without --meter"
                                                   : fmt::format("slot {} has none in the bench file",
                                                                 slot - bench.slots.begin() + 1);
  throw BadInput(describe_problems({{place, "this reads the meter, and " + lack}}, folder));
}

void require_volts_for_part(const PartNumber& part, const Bench& bench) {
  if (!part.has_wide_supply()) return;
  const VoltageRange range = part.supply_range();
  int number = 0;
  for (const SlotPlan& slot : bench.slots) {
    ++number;
    // At the very end of the range, the wires would take the unit below it.
    if (slot.has_supply() && slot.keys["max_volts"].real <= range.low.value) {
      throw BadInput(phrase("the {} needs {} to {} V, and max_volts of slot {} is {}", part.text,
                            range.low.value, range.high.value, number, slot.keys["max_volts"].real));
    }
  }
}

}  // namespace

Message doubt_about_volts(const PartNumber& part, const Bench& bench) {
  if (part.model->is_voltage_set_by_jumper) return {};
  const VoltageRange range = part.supply_range();
  int number = 0;
  for (const SlotPlan& slot : bench.slots) {
    ++number;
    const bool is_fixed = part.has_wide_supply() && !slot.has_supply() && !slot.is_simulated();
    const bool is_high =
        !part.has_options && slot.has_supply() && supply_settings(slot).usual_volts > range.high;
    if (is_fixed || is_high) {
      return phrase("the {} needs {} to {} V: check the voltage of slot {}", part.text, range.low.value,
                    range.high.value, number);
    }
  }
  return {};
}

bool has_ideal_supply(const SlotPlan& plan) {
  return plan.is_simulated() && !plan.has_supply() && !plan.keys["link"].is_set();
}

void require_supplies(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder) {
  if (sequence.meter_need) require_meters(*sequence.meter_need, bench, folder);
  require_volts_for_part(sequence.part, bench);
  if (!sequence.supply_need) return;
  const SupplyNeed& need = *sequence.supply_need;
  const auto refuse = [&](const std::string& message) {
    throw BadInput(describe_problems({{need.place, message}}, folder));
  };
  int number = 0;
  for (const SlotPlan& slot : bench.slots) {
    ++number;
    if (has_ideal_supply(slot)) continue;
    if (!slot.has_supply())
      refuse(
          fmt::format("this sets the unit's voltage, and slot {} has no supply in the bench file", number));
    const double max_volts = slot.keys["max_volts"].real;
    if (need.highest_volts > max_volts)
      refuse(fmt::format("this asks for {} V, and max_volts of slot {} is {}", need.highest_volts, number,
                         max_volts));
  }
}

}  // namespace firstpass
