// Brings back a unit at any rate and under any lock, and identifies it before anything is saved.
#include <cmath>

#include "fixtures/wording.hpp"
#include "sequences/engine/power.hpp"
#include "sequences/engine/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/identification.hpp"
#include "sequences/steps/keypad.hpp"
#include "sequences/steps/link_settings.hpp"
#include "sequences/steps/serials.hpp"

namespace firstpass {
namespace {

constexpr auto time_at_each_rate = std::chrono::milliseconds(120);

void start_with_override(Run& run, Key override_key) {
  run.wire.set_baud(factory_baud);
  run.wire.set_address(run.model.traits().factory_address);
  run.jig.set_contact(override_key, true);
  power_on(run);
  const bool may_be_locked = run.model.traits().locks.bits != 0 || run.wire.is_i2c();
  if (!wait_for_unit(run, may_be_locked ? Unlock::temporarily : Unlock::no)) {
    const UnitFault silence = silent_unit(run);
    const std::string also =
        phrase("if it was set before, check keypad row {} and column {}, which are its override",
               override_key.row, override_key.column);
    throw UnitFault(silence.cause(), silence.what() + ("; " + also));
  }
  run.jig.set_contact(override_key, false);
}

bool scan_jumper_settings(Run& run) {
  if (run.wire.is_i2c()) {
    for (Jumpers jumpers{0}; jumpers.bits < 16; ++jumpers.bits) {
      run.wire.set_address(jumpers.address());
      if (wait_for_unit(run, Unlock::temporarily, run.watch.now())) return true;
    }
    run.wire.set_address(run.model.traits().factory_address);
    return false;
  }
  // From the slowest, so that the link ends at the rate that the factory's jumpers give.
  for (const Rate& rate : run.model.rates()) {
    run.wire.set_baud(rate.baud);
    if (run.display.greet(Unlock::no, run.watch.now() + time_at_each_rate)) return run.unit.awake = true;
  }
  return false;
}

/// With no override, the only way to find the unit is to try each setting of its jumpers.
void start_jumpered(Run& run) {
  const bool must_answer = run.wire.is_i2c() || run.bay.ttl_levels;
  power_on(run);
  const Instant deadline =
      run.watch.now() + (must_answer ? run.unit.boot_limit : Duration(assumed::unobserved_boot));
  while (!scan_jumper_settings(run)) {
    if (run.watch.now() < deadline) continue;
    if (must_answer) throw silent_unit(run);
    break;
  }
  run.unit.awake = true;
}

void have_operator_identify(Run& run) {
  const bool confirmed = run.dialogue.agrees(
      {.text = phrase("This unit cannot report its type here. Is it a {}, and is it lit?", run.model.id()),
       .topic = Topic::model,
       .subject = run.model.id()});
  if (!confirmed)
    throw UnitFault(
        "not confirmed",
        phrase("the unit is not a {}, or does not light: check its model and its supply", run.model.id()));
  run.remark(phrase("the operator confirmed the model, which the unit cannot report on this link"));
}

Bytes identify(Run& run) {
  const std::optional<Byte> type = run.display.greeting().type;
  if (!type) {
    have_operator_identify(run);
    return {};
  }
  try {
    return require_right_model(run, *type);
  } catch (const UnitFault&) {
    // If the stranger has Remember on, it has kept our request to hold key codes back.
    if (run.model.traits().has_keypad) run.display.attempt(Op::auto_transmit_on);
    run.watch.sleep_until(run.wire.sent_by() + assumed::save_per_byte);
    throw;
  }
}

void stop_remembering(Run& run) {
  // A unit that came with Remember on has kept our request to hold key codes back. This undoes that first.
  run.display.attempt(Op::auto_transmit_on);
  run.display.attempt(Op::remember, {0});
  if (!wait_for_unit(run, Unlock::no, run.watch.now() + assumed::reply_limit)) {
    throw UnitFault("no reply", phrase("the unit stopped answering when it wrote its memory: check its "
                                       "supply, or replace its controller"));
  }
  run.display.send(Op::clear_keys);
}

void save_defaults(Run& run, const Value& settings) {
  stop_remembering(run);
  if (run.model.traits().locks.bits != 0) {
    run.will_write("lock", "none",
                   [](Run&) { return Proof::verified("it obeys commands after a power cycle"); });
    run.display.send(Op::save_lock, {0});
    run.unit.saved_locks = {};
  }
  if (!run.wire.is_i2c()) provision_baud(run, factory_baud);
  provision_address(run, run.model.traits().factory_address);
  if (settings["reset_key_codes"].is_true())
    provision_key_codes(run, key_codes_from('A'), key_codes_from('a'));
}

void recover(Run& run, const Value& settings) {
  run.unit.boot_limit = from_seconds(settings["boot_limit_s"].real);
  power_off(run);
  const std::optional<Key> override_key = run.model.traits().override_key;
  override_key ? start_with_override(run, *override_key) : start_jumpered(run);
  const Bytes stored = identify(run);
  run.display.accept_identity();
  if (run.unit.boot_time && run.display.can_reply()) {
    run.measure({.name = "boot time",
                 .number = std::round(in_milliseconds(*run.unit.boot_time)),  // It is found by polling.
                 .unit = "ms",
                 .limits = {.max = in_milliseconds(run.unit.boot_limit + 2 * assumed::reply_limit)}});
  }
  recognise_retest(run, stored);
  if (override_key) save_defaults(run, settings);
}

void review_recover(Review& review) {
  if (review.settings["reset_key_codes"].is_true() &&
      !command_for(Op::save_key_codes).exists_on(review.model)) {
    review.model_lacks("assignable key codes", "reset_key_codes");
  }
}

}  // namespace

StepKind recover_step() {
  return {"recover",
          translatable("Recover"),
          "Starts the unit with its override, lifts any lock and identifies the model and generation. Only "
          "then does it "
          "save the defaults: unlocked, 19200 baud, address 0x50, Remember off. On a VFD2041 it looks for "
          "the jumpers' setting.",
          "recover {}",
          Effect::recovers,
          {{.name = "boot_limit_s",
            .type = FieldType::number,
            .help = "How long the unit may take to start, here and in later steps.",
            .fallback = Value::integer(assumed::boot_limit.count()),
            .least = 0.1,
            .most = 50},
           {.name = "reset_key_codes",
            .type = FieldType::boolean,
            .help = "Also restores the key codes A to Y, for a unit that was given others.",
            .fallback = Value::boolean(false)}},
          review_recover,
          recover};
}

}  // namespace firstpass
