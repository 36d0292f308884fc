// Meters on the jig's I²C bus, and the simulated one.
#include "fixtures/jig/meter/ina_meter.hpp"
#include "fixtures/sim/meter/sim_meter.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/bench/simulated/simulated_units.hpp"

namespace firstpass {
namespace {

bool has_ina(const SlotPlan& plan) { return plan.meter.scheme == "ina226" || plan.meter.scheme == "ina219"; }

Byte ina_address(const std::string& target) { return low_byte(parse_integer(target).value_or(0x40)); }

std::string ina_address_problem(const std::string& target) {
  const std::int64_t address = parse_integer(target).value_or(0);
  if (target.empty() || (address >= 0x40 && address <= 0x4F)) return {};
  return fmt::format("a meter's address is 0x40 to 0x4F, and not \"{:.40}\"", target);
}

void read_meter_keys(SlotPlan& plan) {
  if (!has_ina(plan) && plan.keys["shunt_ohm"].is_set())
    throw BadKey("shunt_ohm", "shunt_ohm is for a slot whose meter is an ina226 or an ina219");
  if (!plan.keys["meter"].is_set()) return;
  if (driver_for("meter", plan.meter).is_simulated && !plan.is_simulated())
    throw BadKey("meter", "a simulated meter goes only with link = \"sim\"");
  if (!has_ina(plan)) return;
  if (plan.jig.scheme != "firmata")
    throw BadKey("meter", "this meter is read through the jig's I²C bus, so it needs jig = \"firmata:PATH\"");
  if (!plan.keys["shunt_ohm"].is_set())
    throw BadKey("meter",
                 "give the resistance of the meter's shunt, as in shunt_ohm = 0.1 for one marked R100");
  if (plan.wiring.crosspoint == ina_address(plan.meter.target))
    throw BadKey("meter", "the meter and the crosspoint switch have the same address");
  plan.wiring.has_meter = true;
}

template <InaType type>
void make_ina(const SlotPlan& plan, SlotParts& parts) {
  const InaWiring wiring{type, ina_address(plan.meter.target), plan.keys["shunt_ohm"].real};
  for (const std::unique_ptr<Device>& device : parts.devices) {
    if (auto* bus = dynamic_cast<RegisterBus*>(device.get()))
      return parts.devices.push_back(std::make_unique<InaMeter>(*bus, wiring, parts.clock));
  }
  throw BadKey("meter", "the slot's jig has no I²C bus for the meter");
}

}  // namespace

Driver ina226_driver() {
  return {.key = "meter",
          .scheme = "ina226",
          .target = Target::option,
          .example = "ina226:0x40",
          .remark = "on the jig's I²C bus",
          .fields = {{.name = "shunt_ohm",
                      .type = FieldType::number,
                      .help = "The resistance of the shunt of an `ina226` or `ina219`, which need this key.",
                      .least = 0.001,
                      .most = 10}},
          .read_keys = read_meter_keys,
          .target_problem = ina_address_problem,
          .make = make_ina<InaType::ina226>};
}

Driver ina219_driver() {
  return {.key = "meter",
          .scheme = "ina219",
          .target = Target::option,
          .example = "ina219:0x40",
          .target_problem = ina_address_problem,
          .make = make_ina<InaType::ina219>};
}

Driver simulated_meter_driver() {
  return {.key = "meter",
          .scheme = "sim",
          .example = "sim",
          .is_simulated = true,
          .make = [](const SlotPlan&, SlotParts& parts) {
            parts.devices.push_back(sim::make_meter(parts.units->rig()));
          }};
}

}  // namespace firstpass
