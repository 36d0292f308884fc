#include "station/bench/supply_fit.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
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

}  // namespace

bool has_ideal_supply(const SlotPlan& plan) {
  return plan.is_simulated() && !plan.has_supply() && !plan.keys["link"].is_set();
}

void require_supplies(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder) {
  if (sequence.meter_need) require_meters(*sequence.meter_need, bench, folder);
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
