#include "station/bench/slot_devices.hpp"

#include "fixtures/base/text.hpp"
#include "fixtures/sim/meter/ideal_supply.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/supply_fit.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {
namespace {

std::unique_ptr<Clock> clock_for(const SlotPlan& plan, Pace pace) {
  if (pace == Pace::virtual_time && plan.is_simulated()) return std::make_unique<VirtualClock>();
  return std::make_unique<RealClock>();
}

}  // namespace

LinkKind link_kind(const SlotPlan& plan, const Model& model) {
  return driver_for("link", plan.link).link_kind(plan, model);
}

void require_fit(const SlotPlan& plan, const Model& model) {
  const LinkKind kind = link_kind(plan, model);
  // With usb_id the bridge may be a separate adapter, in front of any model.
  if (!model.has_link(kind) && !(kind == LinkKind::usb && plan.usb_id)) {
    throw BadInput(
        phrase("the {} cannot be tested over {}: choose another product, or correct the bench file",
               model.id(), plan.link.text()));
  }
  for (const std::string& unit : plan.units)
    build_unit(plan.unit_model.empty() ? model : model_at_hand(plan.unit_model), kind, unit);
}

SlotDevices::SlotDevices(SlotPlan plan, Pace pace, BenchSupplies* supplies)
    : plan_(std::move(plan)), clock_(clock_for(plan_, pace)), parts_{.clock = *clock_, .supplies = supplies} {
  for (const auto& [key, address] : plan_.addresses()) {
    if (const auto make = driver_for(key, address).make) make(plan_, parts_);
  }
  if (has_ideal_supply(plan_)) parts_.devices.push_back(std::make_unique<sim::IdealSupply>(*rig()));
  for (const auto& device : parts_.devices) roles_.add(*device);
}

SlotEquipment SlotDevices::equipment_for(const Model& model, Operator& person) {
  SlotEquipment equipment{clock(), link(), roles(), person, plan_.ttl_levels};
  equipment.assumed = assumptions_for(plan_.assume, &model);
  equipment.power_timing.off_time = equipment.assumed.power_off_time;
  return equipment;
}

sim::Rig* SlotDevices::rig() const { return parts_.units ? &parts_.units->rig() : nullptr; }

void SlotDevices::load_next(const Model& model) {
  if (!parts_.units) return;
  parts_.units->load_next(model);
  parts_.link = rig()->make_link();
}

bool SlotDevices::load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                           const std::optional<std::string>& unit) {
  if (!parts_.units || !parts_.units->load_for(sequence, ledger, label, unit)) return false;
  parts_.link = rig()->make_link();
  return true;
}

}  // namespace firstpass
