#include "sequences/steps/recovery/first_contact.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/restart.hpp"

namespace firstpass {
namespace {

constexpr auto time_at_each_rate = std::chrono::milliseconds(120);

/// A short look is enough for a usual unit. On a bench that allows slower answers, it would show nothing.
Duration one_look_for(const StepApi& run, Duration usual) {
  const Duration limit = run.model.assumed.reply_limit;
  return limit > usual_assumptions().reply_limit ? limit : usual;
}

Tuning factory_tuning(const StepApi& run) { return {factory_baud, run.model.factory_address}; }

Unlock first_unlock(const StepApi& run) {
  return run.model.locks.bits != 0 || run.wire.is_i2c() ? Unlock::temporarily : Unlock::no;
}

UnitFault silent_under_override(StepApi& run) {
  const Key key = run.model.override_key.value();
  const UnitFault silence = silent_unit(run);
  const Message also =
      run.model.has_override_pins
          ? phrase("if it was set before, check its override pins")
          : phrase("if it was set before, check keypad row {} and column {}, which are its override", key.row,
                   key.column);
  return {silence.cause(), message_of(silence) + ("; " + also)};
}

bool port_has_rate(StepApi& run, Baud baud) {
  try {
    run.wire.require_baud(baud);
    return true;
  } catch (const StationError&) {
    return false;
  }
}

/// A unit that never lost its power has not seen its override, and must not be blamed for that. Bytes at a
/// wrong rate can do harm, so this is tried only on a unit that would otherwise fail.
bool find_elsewhere(StepApi& run) {
  const Duration longest_search =
      std::chrono::seconds(5) * (one_look_for(run, time_at_each_rate) / time_at_each_rate);
  run.watch.allow(longest_search + run.unit.boot_limit);
  std::vector<Tuning> places;
  if (run.wire.is_i2c()) {
    for (int address = 0x10; address <= 0xEE; address += 2)
      places.push_back({factory_baud, {low_byte(address)}});
  } else if (is_within_reach(run)) {
    for (const Rate& rate : run.model.rates()) {
      if (port_has_rate(run, rate.baud)) places.push_back({rate.baud, run.wire.address()});
    }
  }
  std::erase(places, factory_tuning(run));
  for (const Tuning& place : places) {
    if (run.wire.is_i2c() && !run.wire.has_unit_at(place.address)) continue;
    run.wire.tune(place);
    if (wait_for_unit(run, first_unlock(run), run.watch.now() + one_look_for(run, time_at_each_rate)))
      return true;
  }

  run.wire.tune(factory_tuning(run));
  return false;
}

bool is_still_held(StepApi& run) {
  run.watch.sleep(2 * factory_debounce * debounce_step);
  if (run.display.next_key()) return false;
  run.display.send(Op::repeat_mode, {0});
  run.watch.sleep(until_it_repeats);
  return run.display.next_key().has_value();
}

/// The override's contact is a key, so the unit can be made to say when it opens.
void have_jumper_removed(StepApi& run, Key key) {
  const bool can_be_heard = !run.jig.closes_contacts() && !run.wire.is_i2c() && !run.model.has_override_pins;
  if (!can_be_heard) {
    run.jig.set_contact(key, false);
    return;
  }
  constexpr int hold_mode = 1;
  run.display.send(Op::repeat_mode, {hold_mode});
  // The key's first code may still be due, and must not be taken for its last.
  run.watch.sleep_until(run.unit.powered_at + factory_debounce * debounce_step + run.model.assumed.key_limit);
  run.display.barrier();
  run.display.send(Op::clear_keys);
  run.display.send(Op::auto_transmit_on);
  const auto sends_a_code = [&run] { return run.display.next_key().has_value(); };
  if (!run.jig.set_contact(key, false, sends_a_code) && is_still_held(run)) {
    run.jig.insist_on_contact(key, false);
  }
  run.display.send(Op::auto_transmit_off);
  run.display.send(Op::clear_keys);
  run.model.repeats_as_shipped ? run.display.send(Op::repeat_mode, {0}) : run.display.send(Op::repeat_off);
}

/// False if the unit was on already.
bool have_started(StepApi& run, Key override_key) {
  const Duration time_to_answer = one_look_for(run, std::chrono::milliseconds(40));
  const bool was_on = answers_while_off(run, [&] {
    return run.display.greet(first_unlock(run), run.watch.now() + time_to_answer).has_value();
  });
  if (!was_on && !run.jig.closes_contacts()) {
    have_started_with_key(run, override_key, first_unlock(run));
    return true;
  }
  run.jig.set_contact(override_key, true);
  have_switched_on(run, first_unlock(run));
  return !was_on;
}

/// A bench that allows slower answers, or a quicker start, could take the greeting of a running unit for a
/// start. There the greeting is timed by itself, and does not count.
bool was_seen_starting(StepApi& run) {
  const Assumptions& assumed = run.model.assumed;
  const Duration least = run.unit.metered_for + assumed.shortest_boot;
  if (run.unit.boot_time < least) return false;
  if (assumed == usual_assumptions()) return true;
  const Instant began = run.watch.now();
  if (!wait_for_unit(run, first_unlock(run))) return false;
  return run.unit.boot_time >= least + (run.watch.now() - began) * 5 / 4;
}

/// A bench supply takes so long over a reading that the unit starts meanwhile, unheard. So it is asked
/// before.
bool is_silent_before_slow_meter(StepApi& run) {
  if (run.meter() == nullptr || run.meter()->sees_unit_while_off()) return false;
  return !answers_while_off(run, [&] {
    return run.display.greet(first_unlock(run), run.watch.now() + run.model.assumed.shortest_boot)
        .has_value();
  });
}

/// No override moves a rate that a jumper sets, so there each is tried in turn.
bool answers_under_override(StepApi& run) {
  if (run.model.has(Op::set_baud) || run.wire.is_i2c()) return wait_for_unit(run, first_unlock(run));
  const std::vector<Rate> rates = run.model.rates();
  for (const Instant deadline = run.watch.now() + run.unit.boot_limit; run.watch.now() < deadline;) {
    for (auto rate = rates.rbegin(); rate != rates.rend(); ++rate) {
      run.wire.set_baud(rate->baud);
      if (wait_for_unit(run, first_unlock(run), run.watch.now() + one_look_for(run, 3 * time_at_each_rate)))
        return true;
    }
  }
  run.wire.set_baud(factory_baud);
  return false;
}

/// An unknown unit can be given no mark, so what is observed here is that it starts.
bool start_with_override(StepApi& run, Key override_key) {
  const bool by_hand = !run.jig.switches_power();
  run.wire.tune(factory_tuning(run));
  run.unit.boot_time.reset();
  if (!by_hand) run.jig.set_contact(override_key, true);
  const bool was_on = by_hand && !have_started(run, override_key);
  const bool was_silent = by_hand ? !was_on : is_silent_before_slow_meter(run);
  power_on(run);
  bool answered = false;
  try {
    answered = answers_under_override(run);
  } catch (const TimedOut&) {
    if (!find_elsewhere(run)) throw;
  }
  if (!run.unit.awake && !find_elsewhere(run)) throw silent_under_override(run);
  if (answered && (was_silent || (!by_hand && was_seen_starting(run)))) {
    run.record_restart(db::RestartStatus::observed, "its silence until it had been switched on",
                       run.power_timing().off_time);
    return true;
  }
  run.record_restart(
      db::RestartStatus::unobserved,
      answered ? "it answered as if it had been running already" : "it was not where its override puts it",
      run.power_timing().off_time);
  run.unit.boot_time.reset();
  return false;
}

bool scan_jumper_settings(StepApi& run) {
  if (run.wire.is_i2c()) {
    for (Jumpers jumpers{0}; jumpers.bits < 16; ++jumpers.bits) {
      run.wire.set_address(jumpers.address());
      if (wait_for_unit(run, Unlock::temporarily, run.watch.now())) return true;
    }
    run.wire.set_address(run.model.factory_address);
    return false;
  }
  // From the slowest, so that the link ends at the rate that the factory's jumpers give.
  for (const Rate& rate : run.model.rates()) {
    run.wire.set_baud(rate.baud);
    if (run.display.greet(first_unlock(run), run.watch.now() + one_look_for(run, time_at_each_rate)))
      return true;
  }
  return false;
}

/// With no override, the only way to find the unit is to try each setting of its jumpers.
void start_jumpered(StepApi& run) {
  const bool must_answer = run.wire.is_i2c() || !run.model.replies_need_ttl || run.has_ttl_levels();
  power_on(run);
  const Instant deadline =
      run.watch.now() + (must_answer ? run.unit.boot_limit : run.model.assumed.unobserved_boot);
  while (!scan_jumper_settings(run)) {
    if (run.watch.now() < deadline) continue;
    if (must_answer && !answers_once_checked(run, Unlock::no) && !scan_jumper_settings(run))
      throw silent_unit(run);
    break;
  }
  run.unit.awake = true;
}

}  // namespace

bool start_and_find(StepApi& run) {
  forget_switching(run);
  power_off(run);
  if (const std::optional<Key> override_key = run.model.override_key) {
    const bool has_started = start_with_override(run, *override_key);
    if (run.jig.closes_contacts()) run.jig.set_contact(*override_key, false);
    return has_started;
  }
  start_jumpered(run);
  return true;
}

void release_override(StepApi& run) {
  if (const std::optional<Key> key = run.model.override_key) have_jumper_removed(run, *key);
}

void restart_with_override(StepApi& run) {
  run.watch.extend(2 * run.unit.boot_limit);
  run.unit.boot_time.reset();
  if (!restart(run, run.model.override_key)) throw silent_under_override(run);
}

}  // namespace firstpass
