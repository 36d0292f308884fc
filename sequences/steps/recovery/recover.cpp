// Brings back a unit at any rate and under any lock, and identifies it before anything is saved.
#include <cmath>

#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "sequences/actions/factory_settings.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/provisioning/link_settings.hpp"
#include "sequences/steps/provisioning/serials.hpp"
#include "sequences/steps/recovery/first_contact.hpp"
#include "sequences/steps/recovery/identification.hpp"
#include "sequences/steps/testing/keypad.hpp"

namespace firstpass {
namespace {

void have_operator_identify(StepApi& run) {
  run.display.send(Op::display_on, {0});
  run.watch.sleep(run.model.assumed.save_per_byte);  // Remember may be on.
  const bool confirmed = operator_agrees(
      run, "model",
      {.text = phrase("This unit cannot report its type here. Is it a {}, and is it lit?", run.model.id()),
       .topic = Topic::model,
       .subject = run.model.id(),
       .accept = phrase("It is that model, and lit"),
       .reject = phrase("It is another model, or dark")});
  if (!confirmed)
    throw UnitFault(
        "not confirmed",
        phrase("the unit is not a {}, or does not light: check its model and its supply", run.model.id()));
  run.remark(phrase("the operator confirmed the model, which the unit cannot report on this link"));
}

Bytes identify(StepApi& run) {
  const std::optional<Byte> type = run.display.greeting().type;
  if (!type) {
    have_operator_identify(run);
    return {};
  }
  try {
    return require_right_model(run, *type);
  } catch (const UnitFault&) {
    // If the stranger has Remember on, it has kept our request to hold key codes back.
    if (run.model.has_keypad()) run.display.attempt(Op::auto_transmit_on);
    run.watch.sleep_until(run.wire.sent_by() + run.model.assumed.save_per_byte);
    throw;
  }
}

void save_known_state(StepApi& run, bool factory_settings) {
  try {
    factory_settings ? save_factory_settings(run) : stop_remembering(run);
  } catch (const UnitFault& fault) {
    if (fault.symptom() == Symptom::garbled) throw;
    throw UnitFault(Symptom::out_of_reach, "no reply",
                    phrase("the unit stopped answering when it wrote its memory: check its "
                           "supply, or replace its controller"));
  }
  if (run.model.locks.bits == 0) return;
  run.will_write("lock", "none",
                 [](StepApi&) { return Proof::verified("it obeys commands after a power cycle"); });
  run.display.send(Op::save_lock, {0});
  run.unit.saved_locks = {};
}

void save_link_and_keys(StepApi& run, const Value& settings) {
  if (run.model.has_keypad()) run.display.send(Op::clear_keys);
  if (!run.wire.is_i2c() && run.model.has(Op::set_baud)) provision_baud(run, factory_baud);
  if (run.model.has(Op::set_i2c_address)) provision_address(run, run.model.factory_address);
  if (settings["reset_key_codes"].is_true())
    provision_key_codes(run, key_codes_from('A'), key_codes_from('a'));
}

void measure_boot_time(StepApi& run) {
  if (!run.unit.boot_time || !run.display.can_reply()) return;
  if (run.unit.metered_for > *run.unit.boot_time / 2)
    return;  // It may have started while the meter was read.
  run.measure({.name = db::boot_time_measurement,
               .number = std::round(in_milliseconds(*run.unit.boot_time)),  // It is found by polling.
               .unit = "ms",
               .limits = {.max = in_milliseconds(run.unit.boot_limit + 2 * run.model.assumed.reply_limit)}});
}

void recover(RecordsApi& run, const Value& settings) {
  if (settings["boot_limit_s"].is_set()) run.unit.boot_limit = from_seconds(settings["boot_limit_s"].real);
  const bool has_started = start_and_find(run);
  const Bytes stored = identify(run);
  run.display.accept_identity();
  if (!is_blank_identity(run, stored)) run.unit.identity = stored;
  if (has_started) measure_boot_time(run);
  recognise_retest(run, stored);
  admit_stranger(run);
  if (!run.model.has_memory()) return release_override(run);
  save_known_state(run, settings["factory_settings"].is_true());
  if (has_started) {
    release_override(run);
  } else {
    restart_with_override(run);
    measure_boot_time(run);
  }
  save_link_and_keys(run, settings);
}

void review_recover(Review& review) {
  if (review.settings["reset_key_codes"].is_true() && !review.model.has(Op::save_key_codes)) {
    review.model_lacks("assignable key codes", "reset_key_codes");
  }
}

}  // namespace

StepKind recover_step() {
  return {"recover",
          translatable("Recover"),
          "Starts the unit with its override, lifts any lock and identifies the model and generation. Only "
          "then does it save the defaults: unlocked, 19200 baud, address 0x50, Remember off, and the "
          "factory's other "
          "settings. On a VFD2041 it looks for the jumpers' setting.",
          "recover {}",
          Effect::recovers,
          {{.name = "boot_limit_s",
            .type = FieldType::number,
            .help = "How long the unit may take to start, here and in later steps. Without it: the bench's "
                    "`boot_limit_ms`, which is usually 5 s.",
            .least = 0.1,
            .most = 50},
           {.name = "factory_settings",
            .type = FieldType::boolean,
            .help = "Saves the factory's brightness, contrast, cursors, key codes, key timing, start-up "
                    "outputs and reply "
                    "port. With false, the unit keeps those that it came with.",
            .fallback = Value::boolean(true)},
           {.name = "reset_key_codes",
            .type = FieldType::boolean,
            .help = "Restores the key codes A to Y whatever `factory_settings` says, and proves them by "
                    "pressing every key.",
            .fallback = Value::boolean(false)}},
          review_recover,
          recover};
}

}  // namespace firstpass
