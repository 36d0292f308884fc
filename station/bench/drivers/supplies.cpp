// Bench supplies, real and simulated.
#include <cmath>
#include <functional>

#include "fixtures/sim/instruments/supply.hpp"
#include "station/bench/bench_supplies.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/bench/simulated/simulated_units.hpp"

namespace firstpass {
namespace {

Fields supply_fields() {
  return {
      {.name = "supply_channel",
       .type = FieldType::integer,
       .help = "The supply's output that feeds this slot. Without it: 1.",
       .least = 1,
       .most = 3},
      {.name = "max_volts",
       .type = FieldType::number,
       .help = "Required with a supply, which is never set above it.",
       .least = 1,
       .most = 60},
      {.name = "supply_volts",
       .type = FieldType::number,
       .help = "The usual voltage. Without it: 5, or `max_volts` if that is less.",
       .least = 1,
       .most = 60},
      {.name = "supply_limit_ma",
       .type = FieldType::number,
       .help = "The supply's current limit, rounded down to 10 mA. Without it: 500.",
       .least = 10,
       .most = 5000},
      {.name = "supply_settle_ms",
       .type = FieldType::number,
       .help = "The wait before each reading, for the supply's meter to catch up. Without it: 300, or 0 for "
               "`sim`.",
       .least = 0,
       .most = 5000},
      {.name = "supply_baud",
       .type = FieldType::integer,
       .help = "The rate of a supply on a serial port. Without it: 9600.",
       .least = 300,
       .most = 1'000'000},
      line_ending_field("supply_line_ending",
                        "`lf`; `crlf` on a serial port; `none` for `korad`. A KA3005PS needs `lf`")};
}

void require_sound_supply_keys(const SlotPlan& plan) {
  for (const Field& field : supply_fields()) {
    const Value& value = plan.keys[field.name];
    const std::string key(field.name);
    if (value.is_set() && !plan.has_supply()) throw BadKey(key, key + " is for a slot that has a supply");
    if (value.is_set() && !std::isfinite(value.real)) throw BadKey(key, key + " must be a number");
  }
  if (plan.meter.scheme == "supply" && !plan.has_supply())
    throw BadKey("meter", "meter = \"supply\" is for a slot that has a supply");
}

void read_supply_keys(SlotPlan& plan) {
  if (plan.keys["supply"].is_set() && driver_for("supply", plan.supply).is_simulated != plan.is_simulated()) {
    throw BadKey(
        "supply",
        "a simulated link goes with supply = \"sim\" or none, and a simulated supply only with link = "
        "\"sim\"");
  }
  require_sound_supply_keys(plan);
  if (!plan.has_supply()) return;
  if (!plan.keys["max_volts"].is_set())
    throw BadKey("supply",
                 "a supply needs max_volts, the most that a unit may get, such as max_volts = 5.25");
  const SupplySettings settings = supply_settings(plan);
  if (settings.usual_volts > settings.max_volts)
    throw BadKey("supply_volts", "supply_volts is above max_volts");
  if (plan.supply.scheme == "korad" && settings.channel != 1)
    throw BadKey("supply_channel", "a Korad supply has only channel 1");
  if (!plan.has_meter()) plan.meter = {"supply"};
}

std::string scpi_supply_problem(const std::string& target) {
  try {
    supply_address({"scpi", target});
    return {};
  } catch (const BadInput&) {
    return fmt::format(
        "the supply \"scpi:{}\" is none of scpi:tcp:HOST:PORT, scpi:serial:PATH and scpi:usbtmc:PATH",
        target);
  }
}

void make_real_supply(const SlotPlan& plan, SlotParts& parts) {
  BenchSupplies its_own;
  BenchSupplies& supplies = parts.supplies != nullptr ? *parts.supplies : its_own;
  SupplySettings settings = supply_settings(plan);
  // Older Korads have no serial number, so that two of them give the same identity.
  if (parts.supplies != nullptr && plan.supply.scheme == "scpi")
    settings.admit = std::bind_front(&BenchSupplies::note_identity, parts.supplies, settings.place);
  parts.devices.push_back(
      std::make_unique<SlotSupply>(supply_name(plan), supplies.of(plan), settings, parts.clock));
}

std::string simulated_make(const std::string& target) { return target.empty() ? "rigol" : target; }

std::string simulated_supply_problem(const std::string& target) {
  try {
    const sim::Supply supply(simulated_make(target));
    return {};
  } catch (const BadInput& problem) {
    return problem.what();
  }
}

void make_simulated_supply(const SlotPlan& plan, SlotParts& parts) {
  const sim::Supply supply(simulated_make(plan.supply.target));
  const SupplySettings settings = supply_settings(plan);
  if (settings.channel <= std::ssize(*supply.outputs))
    supply.outputs->at(settings.channel - 1).wire_to(parts.units->rig(), plan.jig.scheme == "sim");
  std::unique_ptr<Channel> channel = sim::channel_to(supply.instrument);
  std::shared_ptr<SupplyProtocol> protocol = supply.is_korad
                                                 ? make_korad_supply(supply_name(plan), std::move(channel))
                                                 : make_scpi_supply(supply_name(plan), std::move(channel));
  parts.devices.push_back(
      std::make_unique<SlotSupply>(supply_name(plan), std::move(protocol), settings, parts.clock));
}

}  // namespace

Driver scpi_supply_driver() {
  return {.key = "supply",
          .scheme = "scpi",
          .target = Target::option,
          .example = "scpi:tcp:psu-1:5025",
          .remark = "also `scpi:serial:PATH`, `scpi:usbtmc:PATH`",
          .fields = supply_fields(),
          .read_keys = read_supply_keys,
          .target_problem = scpi_supply_problem,
          .make = make_real_supply};
}

Driver korad_supply_driver() {
  return {.key = "supply",
          .scheme = "korad",
          .target = Target::terminal,
          .example = "korad:/dev/ttyACM2",
          .make = make_real_supply};
}

Driver simulated_supply_driver() {
  return {.key = "supply",
          .scheme = "sim",
          .target = Target::option,
          .example = "sim",
          .remark = "a Rigol; also `sim:siglent`, `sim:korad`",
          .is_simulated = true,
          .target_problem = simulated_supply_problem,
          .make = make_simulated_supply};
}

Driver supply_meter_driver() { return {.key = "meter", .scheme = "supply", .example = "supply"}; }

}  // namespace firstpass
