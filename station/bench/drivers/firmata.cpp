// A jig that is an Arduino with StandardFirmata.
#include <algorithm>
#include <set>

#include "fixtures/jig/firmata_jig.hpp"
#include "fixtures/link/serial_link.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

Fields wiring_fields() {
  return {
      {.name = "power_pin",
       .type = FieldType::plain,
       .help = "The pin that switches the unit, or false to ask the operator. Without it: 2."},
      {.name = "power_on",
       .type = FieldType::text,
       .help = "The level that switches the unit on.",
       .fallback = Value::text("high"),
       .choices = {"high", "low"}},
      {.name = "output_pins",
       .type = FieldType::integer_list,
       .help = "The pins that sense outputs 1 to 6, or [] to ask the operator. Without it: 3 to 8.",
       .least = 2,
       .most = 127},
      {.name = "crosspoint",
       .type = FieldType::plain,
       .help = "The ADG2128's 7-bit address, or false to ask the operator. Without it: 0x70."},
      {.name = "rows",
       .type = FieldType::integer_list,
       .help = "The X lines of keypad rows 1 to 5. Without it: 0 to 4.",
       .least = 0,
       .most = 5},
      {.name = "columns",
       .type = FieldType::integer_list,
       .help = "The Y lines of keypad columns 1 to 5. Without it: 0 to 4.",
       .least = 0,
       .most = 7},
  };
}

std::optional<int> number_or_false(const Value& slot, const char* key, int usual, int least, int most) {
  const Value& value = slot[key];
  if (!value.is_set()) return usual;
  if (!value.is_true()) return std::nullopt;
  if (!value.is(Value::Type::integer) || value.whole < least || value.whole > most) {
    throw BadKey(key, fmt::format("{} must be a number from {} to {}, or false", key, least, most));
  }
  return value.as_int();
}

std::vector<int> distinct_numbers(const Value& slot, const char* key) {
  std::vector<int> numbers;
  for (const Value& item : slot[key].items) numbers.push_back(item.as_int());
  if (std::set(numbers.begin(), numbers.end()).size() != numbers.size())
    throw BadKey(key, fmt::format("{} has a number twice", key));
  return numbers;
}

FirmataWiring wiring_of(const Value& slot) {
  FirmataWiring wiring;
  wiring.power_pin = number_or_false(slot, "power_pin", 2, 2, 127);
  wiring.power_on_is_high = slot["power_on"].string == "high";
  const std::optional<int> crosspoint = number_or_false(slot, "crosspoint", 0x70, 0x08, 0x77);
  wiring.crosspoint = crosspoint ? std::optional(low_byte(*crosspoint)) : std::nullopt;
  if (slot["output_pins"].is_set()) wiring.output_pins = distinct_numbers(slot, "output_pins");
  if (wiring.output_pins.size() > most_outputs) throw BadKey("output_pins", "a unit has at most 6 outputs");
  if (std::count(wiring.output_pins.begin(), wiring.output_pins.end(), wiring.power_pin) != 0) {
    throw BadKey("power_pin", "the power pin also senses an output; change power_pin or output_pins");
  }
  for (const auto& [key, lines] :
       {std::pair{"rows", &wiring.row_x}, std::pair{"columns", &wiring.column_y}}) {
    const std::vector<int> numbers = distinct_numbers(slot, key);
    if (slot[key].is_set() && numbers.size() != lines->size())
      throw BadKey(key, fmt::format("{} needs 5 numbers", key));
    std::copy(numbers.begin(), numbers.end(), lines->begin());
  }
  return wiring;
}

void make_firmata_jig(const SlotPlan& plan, SlotParts& parts) {
  auto jig = std::make_unique<FirmataJig>(std::make_unique<SerialLink>(plan.jig.target, firmata_baud),
                                          plan.jig.target, plan.wiring, parts.clock);
  jig->assume(assumptions_for(plan.assume, nullptr));
  parts.devices.push_back(std::move(jig));
}

/// A clone looks like any USB serial adapter.
std::vector<Attached> find_arduinos() {
  const std::vector<Attached> nodes = list_device_nodes("/");
  std::vector<Attached> found = with_scheme(nodes, "firmata");
  for (const Attached& port : with_scheme(nodes, "serial")) {
    if (!port.is_built_in)
      found.push_back({.address = "firmata:" + Address::parse(port.address).target, .is_guess = true});
  }
  return found;
}

}  // namespace

Driver firmata_driver() {
  return {.key = "jig",
          .scheme = "firmata",
          .target = Target::terminal,
          .example = "firmata:/dev/ttyACM0",
          .fields = wiring_fields(),
          .read_keys = [](SlotPlan& plan) { plan.wiring = wiring_of(plan.keys); },
          .make = make_firmata_jig,
          .ports = {"jig", "Jigs (Arduino boards)", find_arduinos}};
}

}  // namespace firstpass
