// A simulated unit, its jig and its camera.
#include "fixtures/sim/camera/sim_camera.hpp"
#include "fixtures/sim/faults.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {
namespace {

Fields simulation_fields() {
  return {{.name = "operator",
           .type = FieldType::text,
           .help = "On a simulated slot, \"sim\" also simulates the operator.",
           .fallback = Value::text("person"),
           .choices = {"person", "sim"}},
          {.name = "units",
           .type = FieldType::text_list,
           .help = "On a simulated slot, the units that come, round and round: \"good\", or faults joined by "
                   "\"+\"."},
          {.name = "unit_model",
           .type = FieldType::text,
           .help = "On a simulated slot, the model that is loaded, if not the sequence's."}};
}

void read_simulation(SlotPlan& plan) {
  plan.simulated_operator = plan.keys["operator"].string == "sim";
  plan.unit_model = plan.keys["unit_model"].string;
  for (const Value& unit : plan.keys["units"].items) plan.units.push_back(unit.string);
  if (!plan.is_simulated() && (plan.simulated_operator || !plan.units.empty() || !plan.unit_model.empty()))
    throw BadKey("link", "operator, units and unit_model are for a slot whose link is \"sim\"");
  try {
    if (!plan.unit_model.empty()) model_at_hand(plan.unit_model);
  } catch (const BadInput& problem) {
    throw BadKey("unit_model", problem.what());
  }
}

std::string simulated_link_problem(const std::string& kind) {
  if (kind.empty() || kind == "serial" || kind == "usb" || kind == "i2c") return {};
  return fmt::format("the link \"sim:{}\" is none of sim, sim:serial, sim:usb and sim:i2c", kind);
}

LinkKind simulated_link_kind(const SlotPlan& plan, const Model& model) {
  if (plan.link.target.empty()) return sim::usual_link(model);
  if (plan.link.target == "usb") return LinkKind::usb;
  return plan.link.target == "i2c" ? LinkKind::i2c : LinkKind::serial;
}

void make_simulated_link(const SlotPlan& plan, SlotParts& parts) {
  parts.units = std::make_shared<SimulatedUnits>(plan, parts.clock);
  parts.link = parts.units->rig().make_link();
}

}  // namespace

Driver simulated_link_driver() {
  return {.key = "link",
          .scheme = "sim",
          .target = Target::option,
          .example = "sim",
          .remark = "also `sim:serial`, `sim:usb`, `sim:i2c`",
          .is_simulated = true,
          .fields = simulation_fields(),
          .read_keys = read_simulation,
          .target_problem = simulated_link_problem,
          .make = make_simulated_link,
          .link_kind = simulated_link_kind};
}

Driver simulated_jig_driver() {
  return {.key = "jig",
          .scheme = "sim",
          .example = "sim",
          .is_simulated = true,
          .make = [](const SlotPlan&, SlotParts& parts) {
            parts.devices.push_back(parts.units->rig().make_jig());
          }};
}

Driver simulated_camera_driver() {
  return {.key = "camera",
          .scheme = "sim",
          .example = "sim",
          .is_simulated = true,
          .make = [](const SlotPlan&, SlotParts& parts) {
            parts.devices.push_back(std::make_unique<sim::SimCamera>(parts.units->rig()));
          }};
}

}  // namespace firstpass
