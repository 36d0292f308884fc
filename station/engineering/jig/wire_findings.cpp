#include "station/engineering/jig/wire_findings.hpp"

#include <algorithm>
#include <cmath>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

/// The keypad's five rows and then its five columns; or the crosspoint's wires that are meant for them.
using KeypadLines = std::bitset<2 * std::size_t{keypad_lines}>;

KeypadLines lines_of(Key key) { return KeypadLines().set(key.row - 1).set(keypad_lines + key.column - 1); }

KeypadLines lines_in(const Bytes& codes) {
  KeypadLines lines;
  for (const Byte code : codes) {
    if (const std::optional<Key> key = Key::lettered(static_cast<char>(code))) lines |= lines_of(*key);
  }
  return lines;
}

std::string line_names(KeypadLines lines) {
  std::vector<std::string> names;
  for (int line = 0; line < 2 * keypad_lines; ++line) {
    if (lines[line])
      names.push_back(fmt::format("{} {}", line < keypad_lines ? "row" : "column", line % keypad_lines + 1));
  }
  return join(names, " and ");
}

std::string wire_name(int wire, const FirmataWiring& wiring) {
  return wire < keypad_lines ? fmt::format("X{}", wiring.row_x.at(wire))
                             : fmt::format("Y{}", wiring.column_y.at(wire - keypad_lines));
}

/// The lines that took part in every press through this wire.
KeypadLines lines_reached_by(int wire, const KeypadEvidence& evidence) {
  std::optional<KeypadLines> common;
  for (int index = 0; index < key_count; ++index) {
    const KeypadLines heard = lines_in(evidence.heard.at(index));
    if (lines_of(Key::at(index))[wire] && heard.any()) common = common.value_or(heard) & heard;
  }
  return common.value_or(KeypadLines());
}

/// The outputs whose switching this sense line shows.
OutputSet outputs_followed_by(int line, const OutputEvidence& evidence, int outputs) {
  OutputSet followed;
  for (int output = 0; output < outputs; ++output)
    followed[output] = evidence.with_one_on.at(output)[line] != evidence.with_none_on[line];
  return followed;
}

std::string sense_line_problem(int line, const OutputEvidence& evidence, const Model& model) {
  const OutputSet followed = outputs_followed_by(line, evidence, model.outputs);
  const bool when_off = evidence.with_none_on[line];
  if (when_off == evidence.with_all_on[line]) {
    return fmt::format("stays {}: its wire is open or shorted, or its resistor goes to the wrong rail",
                       when_off == model.output_on_is_high ? "high" : "low");
  }
  if (followed.count() != 1) return "is joined to another sense wire";
  if (!followed[line]) return "follows output " + output_numbers(followed);
  return when_off ? "is inverted" : "";
}

}  // namespace

WrongWires wrong_contact_wires(const KeypadEvidence& evidence, const FirmataWiring& wiring) {
  if (std::ranges::all_of(evidence.heard, [](const Bytes& codes) { return codes.empty(); }))
    return {"no contact gives a key: check the keypad's plug, and the 12 V of the crosspoint switch"};
  WrongWires wrong;
  KeypadLines blamed = lines_in(evidence.unprompted);
  if (blamed.any()) wrong.push_back(fmt::format("the wires to {} are joined", line_names(blamed)));
  for (int wire = 0; wire < 2 * keypad_lines; ++wire) {
    const KeypadLines wanted = KeypadLines().set(wire);
    const KeypadLines reached = lines_reached_by(wire, evidence);
    const bool is_used =
        wire < keypad_lines ? wire < evidence.size.rows : wire - keypad_lines < evidence.size.columns;
    if (!is_used || reached == wanted || blamed[wire]) continue;
    blamed.set(wire);
    wrong.push_back(fmt::format("{} should reach {}, and reaches {}", wire_name(wire, wiring),
                                line_names(wanted), reached.any() ? line_names(reached) : "nothing"));
  }
  for (const Key key : evidence.size.keys()) {
    if (evidence.gave_only(key, low_byte(key.letter())) || (lines_of(key) & blamed).any()) continue;
    const Bytes& heard = evidence.heard.at(key.index());
    wrong.push_back(fmt::format("the contact from {} to {} should give key {}, and gives {}",
                                wire_name(key.row - 1, wiring),
                                wire_name(keypad_lines + key.column - 1, wiring), key.letter(),
                                heard.empty() ? "nothing" : quoted_or_hex(heard)));
  }
  return wrong;
}

WrongWires wrong_sense_wires(const OutputEvidence& evidence, const Model& model,
                             const FirmataWiring& wiring) {
  WrongWires wrong;
  for (int line = 0; line < model.outputs; ++line) {
    if (const std::string problem = sense_line_problem(line, evidence, model); !problem.empty()) {
      wrong.push_back(fmt::format("pin {} should follow output {}, and {}", wiring.output_pins.at(line),
                                  line + 1, problem));
    }
  }
  return wrong;
}

WrongWires wrong_meter_wires(const MeterReading& on, const std::optional<MeterReading>& off) {
  // The manuals' typical figures lie from 9 to 190 mA, and no model takes less than 4.75 V.
  constexpr double least_ma = 5;
  constexpr double most_ma = 400;
  constexpr Volts least_volts{4.5};
  constexpr Volts no_volts{1};
  WrongWires wrong;
  const double current = std::abs(on.current.value);
  if (on.voltage < no_volts) {
    wrong.emplace_back("VBUS reads no voltage while the unit runs: join it to the unit's supply pin");
  } else if (on.voltage < least_volts) {
    wrong.push_back(
        fmt::format("the unit gets only {:.2f} V: check the supply, and thin wires", on.voltage.value));
  } else if (off && off->voltage.value >= 0.99 * on.voltage.value) {
    wrong.emplace_back(
        "VBUS does not fall when the unit is off: it belongs on the unit's side of the switch");
  } else if (off && off->voltage >= no_volts) {
    wrong.push_back(fmt::format("the unit keeps {:.2f} V when it is off: a pull-up or a signal line feeds it",
                                off->voltage.value));
  }
  if (current < 1) {
    wrong.emplace_back("IN+ and IN- see no current: all of the unit's supply must pass through the shunt");
  } else if (on.current.value < 0) {
    wrong.emplace_back("IN+ and IN- are swapped: IN+ belongs on the side of the switch");
  } else if (!on.is_value() || current < least_ma || current > most_ma) {
    wrong.push_back(fmt::format("{:.0f} mA is not what a good unit draws: check shunt_ohm", current));
  }
  return wrong;
}

}  // namespace firstpass
