// Tries each code of FE 39. After a wrong one the override brings the unit back, so no rates are scanned.
#include <algorithm>
#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/serial_link.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

/// The bench's code, then those of the other tables, and then those of the formulas that the tables follow.
Bytes likely_codes(const KnownUnit& unit, Baud baud) {
  Bytes codes{unit.believed.rate(baud).value().code};
  const auto add = [&codes](Byte code) {
    if (std::find(codes.begin(), codes.end(), code) == codes.end()) codes.push_back(code);
  };
  for (const int base : {2'000'000, 1'000'000, 312'500}) {
    const int divisor = static_cast<int>(std::lround(1.0 * base / baud.rate));
    if (divisor >= 1 && divisor <= 256 && rates_agree({base / divisor}, baud)) add(low_byte(divisor - 1));
  }
  for (const Model& other : all_models()) {
    for (const Rate& rate : other.listed_rates) {
      if (other.has(Op::set_baud) && rate.baud == baud) add(rate.code);
    }
  }
  // A unit that does not know FE 39 would take this one for the start of a command.
  codes.erase(std::remove(codes.begin() + 1, codes.end(), command_prefix), codes.end());
  return codes;
}

void come_back_by_override(KnownUnit& unit) {
  const Key key = unit.model.override_key.value();
  unit.switch_off();
  unit.jig().insist_on_contact(key, true);
  unit.wire.set_baud(factory_baud);
  unit.watch.sleep(unit.sure_off_time());
  unit.switch_on();
  const bool is_back = unit.wait_for_life(unit.time_to_start()).has_value();
  unit.jig().set_contact(key, false);  // A classic unit ignores FE 39 while it is fitted.
  if (is_back) unit.watch.sleep(unit.model.assumed.key_limit);
  if (is_back) unit.drain();
  if (!is_back || !unit.answers())
    throw UnitFault("no answer", "the unit does not answer with its override fitted");
  unit.lift_lock();
}

/// Whether the unit answers at this rate after the command. If not, it is brought back to the factory's.
bool moves_to(KnownUnit& unit, Baud baud, ByteView command) {
  constexpr auto time_to_switch = std::chrono::milliseconds(30);
  const Assumptions& assumed = unit.model.assumed;
  unit.changes.rate_moved = true;
  unit.wire.send(command);
  unit.watch.sleep_until(unit.wire.sent_by() + assumed.adapter_delay + 2 * assumed.save_per_byte +
                         time_to_switch);
  unit.wire.set_baud(baud);
  if (unit.answers() &&
      unit.ask(unit.bytes_of(Op::read_version), assumed.reply_limit) == unit.learnt.greeting.version)
    return true;
  come_back_by_override(unit);
  return false;
}

bool code_gives(KnownUnit& unit, Rate rate) {
  return moves_to(unit, rate.baud, Bytes{command_prefix, command_for(Op::set_baud).code[0], rate.code});
}

std::optional<Byte> find_code(KnownUnit& unit, Baud baud) {
  for (const Byte code : likely_codes(unit, baud)) {
    if (code_gives(unit, {baud, code})) return code;
  }
  return std::nullopt;
}

void report_code(KnownUnit& unit, Baud baud, std::optional<Byte> found) {
  const Byte assumed = unit.believed.rate(baud).value().code;
  if (found == assumed)
    return unit.report("baud_codes", true, fmt::format("{} gives {} baud", assumed, baud.rate));
  if (found) unit.model.assumed.baud_codes[baud.rate] = *found;
  unit.report("baud_codes", false,
              fmt::format("{} does not give {} baud; {}", assumed, baud.rate,
                          found ? fmt::format("{} does", *found)
                                : "no other likely code does, so do not use this rate"));
}

bool port_runs_at(KnownUnit& unit, Baud baud) {
  try {
    unit.wire.require_baud(baud);
    return true;
  } catch (const StationError& problem) {
    unit.report("baud_codes", Status::not_tried, problem.what());
    return false;
  }
}

void require_a_way_back(KnownUnit& unit) {
  if (!unit.model.has(Op::set_baud)) throw NotTried("jumpers set this model's rate");
  if (!unit.model.override_key || unit.model.has_override_pins)
    throw NotTried("no key shows that its override works, so a wrong code could strand it");
  if (unit.wire.is_i2c()) throw NotTried("a rate cannot be set over I²C");
  unit.require_safe_to_save();
  if (!unit.model.rate(unit.home.baud))
    throw NotTried("the unit is at a rate that no code would bring it back to");
  if (!press_override_key(unit))
    throw NotTried("the unit gave no code for the key of its override, so a wrong code could strand it");
}

/// A code that leaves the unit where it is proves nothing, so it is sent to a unit at another rate.
void try_rate(KnownUnit& unit, Baud baud, std::vector<Rate>& proved) {
  const auto elsewhere =
      std::find_if(proved.begin(), proved.end(), [baud](Rate rate) { return rate.baud != baud; });
  if (unit.wire.baud() == baud && (elsewhere == proved.end() || !code_gives(unit, *elsewhere))) {
    return unit.report(
        "baud_codes", Status::not_tried,
        fmt::format("the unit could be moved to no other rate from which to try {} baud", baud.rate));
  }
  const bool is_known = baud == unit.home.baud && code_gives(unit, {baud, unit.learnt.home_code.value()});
  const std::optional<Byte> code = is_known ? unit.learnt.home_code : find_code(unit, baud);
  if (code) proved.push_back({baud, *code});
  report_code(unit, baud, code);
}

}  // namespace

void try_baud_codes(KnownUnit& unit) {
  require_a_way_back(unit);
  unit.lift_lock();
  unit.watch.ignore_stop();
  // First the way home, since every other trial needs it.
  unit.learnt.home_code = find_code(unit, unit.home.baud);
  if (!unit.learnt.home_code) return report_code(unit, unit.home.baud, std::nullopt);
  std::vector<Rate> rates = unit.model.rates();
  // The override leaves the unit at the factory's rate, so that one waits until there is another to come
  // from.
  for (const Baud later : {factory_baud, unit.home.baud})
    std::stable_partition(rates.begin(), rates.end(), [later](Rate rate) { return rate.baud != later; });
  std::vector<Rate> proved;
  for (const Rate& rate : rates) {
    if (unit.watch.stop_requested()) throw Stopped("stopped");
    if (port_runs_at(unit, rate.baud)) try_rate(unit, rate.baud, proved);
  }
}

bool put_rate_back(KnownUnit& unit) {
  const Baud home = unit.home.baud;
  bool is_within_reach = false;
  try {
    is_within_reach = unit.answers();
  } catch (const StationError&) {
    // A USB module that is switched off has no port.
  }
  if (!is_within_reach) come_back_by_override(unit);
  unit.jig().set_contact(unit.model.override_key.value(), false);
  unit.lift_lock();
  const bool is_home = unit.learnt.home_code ? code_gives(unit, {home, *unit.learnt.home_code})
                                             : find_code(unit, home).has_value();
  if (!is_home && unit.model.has(Op::set_custom_baud) && home.rate >= 977)
    moves_to(unit, home, unit.bytes_of(Op::set_custom_baud, {home.rate}));
  unit.wire.set_baud(home);
  return unit.restart(unit.sure_off_time());
}

}  // namespace firstpass::qualify
