// How long the unit must be without power to restart. A temporary lock is the witness, which also shows
// whether Remember is on. On a model without locks, it is the unit's silence while it starts.
#include <algorithm>
#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

constexpr auto longest_tried_off = std::chrono::seconds(30);

bool lock_ends_after(KnownUnit& unit, Duration off_time) {
  unit.changes.lock_was_set = unit.changes.is_locked = true;
  if (probe_command_lock(unit.wire, unit.learnt.greeting, Relock::before_and_afterwards) !=
      CommandLock::held) {
    unit.lift_lock();
    throw NotTried("the unit answers under a command lock, so that lock cannot show a restart");
  }
  unit.drain();  // The end of the probe may still be on its way.
  if (unit.restart(off_time)) {
    unit.changes.is_locked = false;
    return true;
  }
  unit.lift_lock();
  if (unit.wire.is_i2c()) unit.route_replies();
  if (!unit.answers())
    throw UnitFault("no answer", "the unit did not come back after " + shown(off_time) + " without power");
  return false;
}

bool falls_silent_after(KnownUnit& unit, Duration off_time) {
  unit.switch_off();
  unit.watch.sleep(off_time);
  unit.switch_on();
  const std::optional<Duration> took = unit.wait_for_life(unit.time_to_start());
  if (!took)
    throw UnitFault("no answer", "the unit did not come back after " + shown(off_time) + " without power");
  return *took > (unit.learnt.boot_time.value() + unit.learnt.reply_time) / 2;
}

bool restarts_after(KnownUnit& unit, Duration off_time) {
  return unit.has_locks() ? lock_ends_after(unit, off_time) : falls_silent_after(unit, off_time);
}

/// The unit ran on after the one time, and restarted after the other.
struct OffTimes {
  Duration too_short;
  Duration enough;
};

std::optional<OffTimes> find_enough(KnownUnit& unit) {
  const Assumptions& assumed = unit.believed.assumed;
  Duration too_short = std::chrono::milliseconds(10);
  const Duration first = unit.jig().switches_power() ? assumed.power_off_time : assumed.longest_power_off;
  for (const Duration off_time : {first, assumed.longest_power_off, Duration(longest_tried_off)}) {
    if (off_time <= too_short) continue;
    if (restarts_after(unit, off_time)) return OffTimes{too_short, off_time};
    too_short = off_time;
  }
  return std::nullopt;
}

/// With Remember on, a temporary lock is saved, and outlasts any restart.
std::optional<OffTimes> find_enough_without_remember(KnownUnit& unit) {
  unit.changes.remember_switched_off = true;
  unit.send(Op::remember, {0});
  const std::optional<OffTimes> times = find_enough(unit);
  unit.changes.remember_was_on = times.has_value();
  return times;
}

Duration narrow_down(KnownUnit& unit, OffTimes times) {
  while (times.enough > times.too_short * 13 / 10) {
    const Duration between = from_seconds(std::sqrt(in_seconds(times.too_short) * in_seconds(times.enough)));
    if (restarts_after(unit, between)) {
      times.enough = between;
    } else {
      times.too_short = between;
    }
  }
  // A break that is too short may leave the unit in any state.
  if (!unit.restart(2 * times.enough))
    throw UnitFault("no answer", "the unit did not come back after a restart");
  return times.enough;
}

void require_a_witness(KnownUnit& unit) {
  constexpr auto shortest_silence = std::chrono::milliseconds(60);
  unit.require_no_stranger();
  if (!unit.model.assumed.restart_ends_lock && unit.has_locks())
    throw NotTried("the bench says that no lock can show a restart");
  if (unit.has_locks()) return;
  if (!unit.jig().switches_power()) throw NotTried("a person switches the power, so it cannot be timed");
  if (!unit.learnt.boot_time || *unit.learnt.boot_time < unit.learnt.reply_time + shortest_silence) {
    unit.learnt.restarts = false;
    throw NotTried(
        "the unit has no lock, and was not silent at power-on, so nothing shows a restart: check the switch");
  }
}

}  // namespace

void try_power_off(KnownUnit& unit) {
  require_a_witness(unit);
  std::optional<OffTimes> times = find_enough(unit);
  if (!times && unit.has_locks()) times = find_enough_without_remember(unit);
  unit.learnt.restarts = times.has_value();
  if (!times) {
    return unit.report(
        "longest_power_off_ms", false,
        "it was not seen to restart after 30 s without power: look for a welded relay, or a signal "
        "line that feeds it. If it does restart, write restart_ends_lock = false");
  }
  unit.learnt.remember_is_off = unit.has_locks();
  if (unit.has_locks()) unit.report("restart_ends_lock", true, "a temporary lock was gone after a restart");
  const Duration enough = unit.jig().switches_power() ? narrow_down(unit, *times) : times->enough;
  const std::string text =
      fmt::format("the shortest time without power that was seen to restart it is {}", shown(enough));
  unit.judge_limit("longest_power_off_ms", enough, text);
  if (!unit.jig().switches_power()) throw NotTried("a person switches the power, so it cannot be timed");
  unit.judge_limit("power_off_ms", enough, text);
  if (unit.model.assumed.power_off_time > unit.model.assumed.longest_power_off)
    unit.fit_time("longest_power_off_ms", unit.model.assumed.power_off_time);
}

}  // namespace firstpass::qualify
