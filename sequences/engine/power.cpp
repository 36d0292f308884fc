#include "sequences/engine/power.hpp"

#include "fixtures/wording.hpp"

namespace firstpass {
namespace {

bool should_reply(Run& run) {
  if (run.display.is_identified()) return run.display.can_reply();
  if (run.wire.is_i2c()) return run.model.traits().replies_over_i2c;
  return !run.model.is_jumpered() || run.bay.ttl_levels;
}

bool once_port_is_there(Run& run, Instant deadline, const std::function<bool()>& work) {
  const LinkKind kind = run.bay.link.kind();
  const bool done = run.wire.once_reached(port_owner(run.model, kind), deadline, [&] {
    run.unit.seen_on_usb = kind == LinkKind::usb;
    return work();
  });
  if (!done && run.unit.seen_on_usb && !run.bay.link.reach())
    throw StationError(phrase("the module has left its USB port and did not come back: check its cable"));
  return done;
}

/// By when the unit has surely booted, going by its last boot.
Instant booted_by(const Run& run) {
  constexpr auto margin = std::chrono::milliseconds(60);
  return run.unit.powered_at +
         (run.unit.boot_time ? *run.unit.boot_time * 5 / 4 + margin : assumed::unobserved_boot);
}

/// The unit cannot be polled, and is first spoken to only when it must be up. It is left with its
/// other locks in force.
bool wake_under_command_lock(Run& run, Instant quiet_until) {
  if (!once_port_is_there(run, run.unit.powered_at + run.unit.boot_limit, [] { return true; })) return false;
  run.watch.sleep_until(quiet_until);
  const CommandLock lock = probe_command_lock(run.wire, run.display.greeting());
  run.unit.ignored_commands_at_boot = lock == CommandLock::held;
  if (lock == CommandLock::no_answer ||
      !run.display.greet(Unlock::no, run.watch.now() + assumed::reply_limit))
    return false;
  run.display.send(Op::set_lock, {run.unit.saved_locks.without(LockLevel::command).bits});
  return run.unit.awake = true;
}

void have_jumpers_set(Run& run, Jumpers jumpers) {
  run.dialogue.ask({.text = phrase("With the power off, set the jumpers. Fitted: {}. Left off: {}",
                                   jumpers.names(true), jumpers.names(false)),
                    .topic = Topic::set_jumpers,
                    .jumpers = jumpers});
  run.wire.set_baud(jumpers.baud());
  run.wire.set_address(jumpers.address());
}

}  // namespace

PortOwner port_owner(const Model& model, LinkKind link) {
  return model.has_link(LinkKind::usb) && link != LinkKind::i2c ? PortOwner::unit : PortOwner::station;
}

void power_off(Run& run) {
  run.unit.awake = false;
  run.unit.conversion_done_at.reset();
  run.bay.link.release();
  run.jig.set_power(false);
  if (!std::exchange(run.unit.powered, false)) return;
  run.bay.switched_off_at = run.watch.now();
  run.wire.note("power off");
}

void power_on(Run& run) {
  if (run.unit.powered) return;
  run.watch.sleep_until(run.bay.switched_off_at.value_or(run.watch.now()) + assumed::power_off_time);
  run.unit.powered = true;
  run.jig.set_power(true);
  run.unit.powered_at = run.watch.now();
  run.wire.note("power on");
}

bool wait_for_unit(Run& run, Unlock unlock, Instant deadline) {
  const bool must_reply = should_reply(run);
  if (!must_reply && !run.wire.is_i2c() && run.display.is_identified()) {
    run.watch.sleep_until(booted_by(run));
    return run.unit.awake = true;
  }
  run.unit.awake = once_port_is_there(run, deadline, [&] {
    if (run.watch.now() > deadline + assumed::reply_limit) return false;
    const std::optional<Greeting> greeting = run.display.greet(unlock, deadline);
    return greeting && (greeting->type || !must_reply);
  });
  // A person may switch on well before or after saying so, which makes the time meaningless.
  if (run.unit.awake && run.jig.abilities().power && !run.unit.boot_time)
    run.unit.boot_time = run.watch.now() - run.unit.powered_at;
  return run.unit.awake;
}

bool wait_for_unit(Run& run, Unlock unlock) {
  return wait_for_unit(run, unlock, run.watch.now() + run.unit.boot_limit);
}

bool restart(Run& run) {
  power_off(run);
  if (const auto jumpers = std::exchange(run.unit.jumpers_to_set, std::nullopt))
    have_jumpers_set(run, *jumpers);
  power_on(run);
  if (run.unit.saved_locks.has(LockLevel::command)) {
    if (wake_under_command_lock(run, booted_by(run))) return true;
    power_off(run);
    power_on(run);
    return wake_under_command_lock(run, run.unit.powered_at + run.unit.boot_limit);
  }
  if (std::exchange(run.unit.wants_quiet_boot, false)) run.watch.sleep_until(booted_by(run));
  return wait_for_unit(run, Unlock::no);
}

UnitFault silent_unit(Run& run) {
  if (run.bay.link.kind() == LinkKind::usb && !run.unit.seen_on_usb) {
    return {"not on USB",
            phrase("the unit does not appear on USB: check its connector, its supply and its USB bridge")};
  }
  if (run.wire.is_i2c()) {
    return {
        "no answer",
        phrase("the unit does not answer at I²C address {}: check its power, protocol jumpers, SDA and SCL",
               run.wire.address().text())};
  }
  return {
      "no answer",
      phrase(
          "the unit does not answer at {} baud: check its power, protocol jumpers, crystal and serial lines",
          run.wire.baud().rate)};
}

void require_unit(Run& run) {
  if (run.unit.awake) return;
  power_on(run);
  if (wait_for_unit(run, Unlock::no)) return;
  if (should_reply(run) || run.wire.is_i2c()) throw silent_unit(run);
  run.unit.awake = true;
}

void lift_saved_lock(Run& run) {
  power_on(run);
  if (!wait_for_unit(run, Unlock::temporarily)) throw silent_unit(run);
  run.display.send(Op::save_lock, {0});
  run.unit.saved_locks = {};
  run.wrote("lock", "none", Proof::unverified("taken off again, because the run did not pass"));
}

}  // namespace firstpass
