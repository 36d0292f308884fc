#include "sequences/actions/power.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/actions/metering.hpp"

namespace firstpass {
namespace {

bool should_reply(StepApi& run) {
  if (run.display.is_identified()) return run.display.can_reply();
  if (run.wire.is_i2c()) return run.model.replies_over_i2c;
  return !run.model.replies_need_ttl || run.has_ttl_levels();
}

bool once_port_is_there(StepApi& run, Instant deadline, const std::function<bool()>& work) {
  const LinkKind kind = run.wire.kind();
  const bool done = run.wire.once_reached(port_owner(run.model, kind), deadline, [&] {
    run.unit.seen_on_usb = kind == LinkKind::usb;
    return work();
  });
  if (!done && run.unit.seen_on_usb && !run.wire.reach())
    throw StationError(phrase("the module has left its USB port and did not come back: check its cable"));
  return done;
}

/// A port that is part of the unit goes with its power, which is no error here.
bool asks_if_there(StepApi& run, const std::function<bool()>& question) {
  try {
    return run.wire.reach() && question();
  } catch (const UnitFault&) {
    return false;
  } catch (const StationError&) {
    if (port_owner(run.model, run.wire.kind()) == PortOwner::station || run.watch.out_of_time()) throw;
    return false;
  }
}

bool still_answers(StepApi& run) {
  constexpr auto time_to_answer = std::chrono::milliseconds(150);
  return asks_if_there(run, [&] { return run.display.answers(time_to_answer); });
}

AssistedJig::Sign sign_of_life(StepApi& run, Unlock unlock) {
  constexpr auto one_look = std::chrono::milliseconds(100);
  return [&run, unlock, one_look] {
    return asks_if_there(run, [&] { return wait_for_unit(run, unlock, run.watch.now() + one_look); });
  };
}

void note_power_on(StepApi& run) {
  run.unit.powered = true;
  run.unit.powered_at = run.watch.now();
  run.wire.note("power on");
}

void note_power_off(StepApi& run) {
  run.unit.awake = false;
  run.unit.conversion_done_at.reset();
  run.unit.patterns_ahead.reset();
  if (!std::exchange(run.unit.powered, false)) return;
  run.power_timing().switched_off_at = run.watch.now();
  run.wire.note("power off");
}

void let_drain(StepApi& run) {
  const Instant drained =
      run.power_timing().switched_off_at.value_or(run.watch.now()) + run.power_timing().off_time;
  if (drained > run.watch.now()) run.watch.extend(run.power_timing().off_time - usual_power_off);
  run.watch.sleep_until(drained);
}

}  // namespace

Instant booted_by(const StepApi& run) {
  constexpr auto margin = std::chrono::milliseconds(60);
  return run.unit.powered_at +
         (run.unit.boot_time ? *run.unit.boot_time * 5 / 4 + margin : run.model.assumed.unobserved_boot);
}

bool wait_for_port(StepApi& run) {
  return once_port_is_there(run, run.unit.powered_at + run.unit.boot_limit, [] { return true; });
}

bool is_within_reach(StepApi& run) {
  try {
    return run.wire.reach();
  } catch (const StationError&) {
    if (port_owner(run.model, run.wire.kind()) == PortOwner::station) throw;
    return false;
  }
}

bool answers_while_off(StepApi& run, const std::function<bool()>& question) {
  const bool answers = asks_if_there(run, question);
  run.wire.release();
  return answers;
}

PortOwner port_owner(const Model& model, LinkKind link) {
  return model.has_link(LinkKind::usb) && link != LinkKind::i2c ? PortOwner::unit : PortOwner::station;
}

void power_off(StepApi& run) {
  const bool is_watched =
      !run.jig.switches_power() && run.unit.awake && run.display.can_reply() && still_answers(run);
  run.unit.awake = false;
  if (!is_watched) run.wire.release();
  run.jig.set_power(false, is_watched ? AssistedJig::Sign([&run] { return !still_answers(run); }) : nullptr);
  if (is_watched) run.wire.release();
  note_power_off(run);
}

void power_on(StepApi& run) {
  if (run.unit.powered) return;
  refuse_power_to_short(run);
  let_drain(run);
  run.unit.powered = true;
  run.jig.set_power(true);
  note_power_on(run);
  watch_power_on(run);
}

void have_switched_on(StepApi& run, Unlock unlock) {
  refuse_power_to_short(run);
  let_drain(run);
  note_power_on(run);
  if (!run.jig.set_power(true, sign_of_life(run, unlock))) run.unit.powered_at = run.watch.now();
  watch_power_on(run);
}

void have_power_cycled(StepApi& run, Duration off_time) {
  note_power_off(run);
  note_power_on(run);
  if (!run.jig.switch_off_and_on(off_time, sign_of_life(run, Unlock::no)))
    run.jig.set_power(true, sign_of_life(run, Unlock::no));
  run.unit.powered_at = run.watch.now();
  watch_power_on(run);
}

void have_started_with_key(StepApi& run, Key key, Unlock unlock) {
  refuse_power_to_short(run);
  let_drain(run);
  note_power_on(run);
  if (!run.jig.hold_key_and_switch_on(key, sign_of_life(run, unlock)))
    run.jig.set_power(true, sign_of_life(run, unlock));
  run.unit.powered_at = run.watch.now();
  watch_power_on(run);
}

bool answers_once_checked(StepApi& run, Unlock unlock) {
  if (run.jig.switches_power()) return false;
  return run.jig.ask_to_check_power(sign_of_life(run, unlock)) || wait_for_unit(run, unlock);
}

bool wait_for_unit(StepApi& run, Unlock unlock, Instant deadline) {
  const bool must_reply = should_reply(run);
  const bool may_reply_elsewhere =
      run.unit.has_own_settings && run.display.is_identified() && run.model.has(Op::reply_protocol);
  if (unlock == Unlock::no && may_reply_elsewhere) unlock = Unlock::replies;
  if (!must_reply && !run.wire.is_i2c() && run.display.is_identified()) {
    run.watch.sleep_until(booted_by(run));
    return run.unit.awake = true;
  }
  run.unit.awake = once_port_is_there(run, deadline, [&] {
    if (run.watch.now() > deadline + run.model.assumed.reply_limit) return false;
    const std::optional<Greeting> greeting = run.display.greet(unlock, deadline);
    return greeting && (greeting->type || !must_reply);
  });
  // A person may switch on well before or after saying so, which makes the time meaningless.
  if (run.unit.awake && run.jig.switches_power() && !run.unit.boot_time)
    run.unit.boot_time = run.watch.now() - run.unit.powered_at;
  return run.unit.awake;
}

bool wait_for_unit(StepApi& run, Unlock unlock) {
  return wait_for_unit(run, unlock, run.watch.now() + run.unit.boot_limit);
}

UnitFault silent_unit(StepApi& run) {
  if (run.wire.kind() == LinkKind::usb && !run.unit.seen_on_usb) {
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

void require_unit(StepApi& run) {
  if (run.unit.awake) return;
  power_on(run);
  if (const auto witness = std::exchange(run.unit.witness_of_switching, nullptr)) witness(run);
  if (run.unit.awake || wait_for_unit(run, Unlock::no)) return;
  if ((should_reply(run) || run.wire.is_i2c()) && !answers_once_checked(run, Unlock::no))
    throw silent_unit(run);
  run.unit.awake = true;
}

void deliver_or_throw(StepApi& run, ByteView bytes) {
  if (!run.display.deliver(bytes)) throw silent_unit(run);
}

Bytes read_identity(StepApi& run) {
  return run.display.send(run.model.has(Op::read_serial_number) ? Op::read_serial_number
                                                                : Op::read_customer_data);
}

std::string shown_identity(const Bytes& stored) {
  return stored.size() == 2 ? std::to_string(stored[0] << 8 | stored[1]) : quoted_or_hex(stored);
}

void lift_saved_lock(StepApi& run) {
  power_on(run);
  if (!wait_for_unit(run, Unlock::temporarily)) throw silent_unit(run);
  run.display.send(Op::save_lock, {0});
  run.unit.saved_locks = {};
  run.wrote("lock", "none", Proof::unverified("taken off again, because the run did not pass"));
}

void restart_or_fail(StepApi& run) {
  if (!restart(run)) throw silent_unit(run);
}

bool lift_temporary_lock(StepApi& run) {
  return wait_for_unit(run, Unlock::temporarily, run.watch.now() + run.model.assumed.reply_limit);
}

}  // namespace firstpass
