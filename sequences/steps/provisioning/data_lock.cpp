// Locks the unit, and proves each level by trying what it forbids.
#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/provisioning/serials.hpp"
#include "sequences/steps/testing/outputs.hpp"

namespace firstpass {
namespace {

Locks locks_in(const Value& settings) {
  Locks locks;
  for (const Value& name : settings["levels"].items)
    locks = locks.with(find_named(lock_names, name.string)->level);
  return locks;
}

Bytes bytes_for(const StepApi& run, Op op, const Arguments& arguments = {}) {
  return encode(command_for(op), run.model, arguments);
}

// Each try puts back what it changed if the lock let it through.

bool refuses_new_address(StepApi& run) {
  const Baud baud = run.wire.baud();
  const I2cAddress address = run.wire.address();
  const Baud other_baud = baud == factory_baud ? Baud{9600} : factory_baud;
  const I2cAddress other_address{low_byte(address.write == 0x50 ? 0x52 : 0x50)};
  const bool arrived =
      run.display.deliver(run.wire.is_i2c() ? bytes_for(run, Op::set_i2c_address, {other_address.write})
                                            : bytes_for(run, Op::set_baud, {other_baud.rate}));
  run.watch.sleep_until(run.wire.sent_by() + run.model.assumed.save_per_byte);
  if (run.display.answers(run.model.assumed.reply_limit)) {
    if (!arrived) throw StationError(phrase("the link lost a command: check its cable and its adapter"));
    return true;
  }

  run.wire.set_baud(other_baud);
  run.wire.set_address(other_address);
  if (!lift_temporary_lock(run)) {
    run.wire.set_baud(baud);
    run.wire.set_address(address);
    throw silent_unit(run);
  }
  run.wire.is_i2c()
      ? run.display.send(Op::set_i2c_address, {address.write})
      : run.display.send(run.model.rate(baud) ? Op::set_baud : Op::set_custom_baud, {baud.rate});
  return false;
}

/// A start-up output that was saved the other way round while the setting lock was in force. Of the settings
/// that the manuals put under that lock, it is the one that can be read.
struct SettingTry {
  int output;  ///< from 0
  OutputSet at_start;
};

/// Nothing if no output can be seen to change.
std::optional<SettingTry> try_new_startup_output(StepApi& run, OutputSet at_start) {
  if (!run.model.assumed.setting_lock_covers_outputs || !run.model.has(Op::save_startup_output))
    return std::nullopt;
  const OutputSet following =
      run.unit.outputs_follow ? every_output(run.model) : try_outputs(run, at_start).outputs;
  for (int output = 0; output < run.model.outputs; ++output) {
    if (!following[output]) continue;
    run.display.send(Op::save_startup_output, {output + 1, at_start[output] ? 0 : 1});
    return SettingTry{output, at_start};
  }
  return std::nullopt;
}

bool was_refused(StepApi& run, const SettingTry& tried) {
  const bool was_on = tried.at_start[tried.output];
  if (read_outputs(run, tried.at_start)[tried.output] == was_on) return true;
  run.display.send(Op::set_lock, {0});
  run.display.send(Op::save_startup_output, {tried.output + 1, was_on ? 1 : 0});
  return false;
}

std::optional<SettingTry> try_with_own_restart(StepApi& run) {
  const auto tried =
      try_new_startup_output(run, read_outputs(run, run.unit.startup_outputs.value_or(OutputSet())));
  if (tried) restart_or_fail(run);
  return tried;
}

bool refuses_new_text(StepApi& run) {
  const std::string text = "NOT LOCKED";
  Bytes bytes = bytes_for(run, Op::home);
  append(bytes, to_bytes(text));
  if (run.unit.has_own_settings) make_glass_readable(run);
  deliver_or_throw(run, bytes);
  run.display.barrier();
  run.dialogue.show({});
  return operator_agrees(run, "display lock",
                         {.text = phrase("Is the display free of the words \"{}\"?", text),
                          .topic = Topic::text_absent,
                          .subject = text,
                          .accept = phrase("The words are not there"),
                          .reject = phrase("The words show")});
}

void require_holding(StepApi& run, LockLevel level, bool holds) {
  const std::string name = Locks().with(level).text() + " lock";
  if (!run.expect(name, holds ? "holds" : "open", "holds")) {
    throw UnitFault(
        name + " open",
        phrase("the {} does not hold after a power cycle: replace or reprogram the controller", name));
  }
}

Proof prove_locks(StepApi& run, std::optional<SettingTry> tried) {
  const Locks locks = run.unit.saved_locks;
  // The command lock first: under it the others are tried as a temporary lock, which it must not hide.
  if (locks.has(LockLevel::command))
    require_holding(run, LockLevel::command, run.unit.ignored_commands_at_boot);
  if (locks.has(LockLevel::address)) require_holding(run, LockLevel::address, refuses_new_address(run));
  if (locks.has(LockLevel::setting) && !tried) tried = try_with_own_restart(run);
  if (tried) require_holding(run, LockLevel::setting, was_refused(run, *tried));
  if (locks.has(LockLevel::display)) require_holding(run, LockLevel::display, refuses_new_text(run));
  if (locks.has(LockLevel::setting) && !run.model.assumed.setting_lock_covers_outputs)
    return Proof::unverified("the bench file says that the setting lock covers nothing that can be read");
  if (locks.has(LockLevel::setting) && !tried)
    return Proof::unverified(
        phrase("the setting lock is tried on an output, and none could be seen to change"));
  return Proof::verified("after a power cycle, each level refused what it forbids");
}

void data_lock(StepApi& run, const Value& settings) {
  require_unit(run);
  const Locks locks = locks_in(settings);
  const auto tried = std::make_shared<std::optional<SettingTry>>();
  run.will_write("lock", locks.text(), [tried](StepApi& later) { return prove_locks(later, *tried); });
  run.unit.saved_locks = locks;
  run.display.send(Op::save_lock, {locks.bits});
  if (locks.has(LockLevel::command)) {
    // It cannot say that it has finished until it may speak again.
    run.display.send(Op::set_lock, {locks.without(LockLevel::command).bits});
    run.display.barrier();
  }
  // Where another level will show that the lock lasted, this one can be tried now, and needs no restart of
  // its own.
  if (locks.has(LockLevel::setting) && locks.without(LockLevel::setting).bits != 0 &&
      run.unit.startup_outputs)
    *tried = try_new_startup_output(run, *run.unit.startup_outputs);
  run.remark(locks.text());
}

void review_lock(Review& review) {
  const Locks available = review.model.locks;
  if (available.bits == 0) return review.model_lacks("data lock");
  const Locks missing{low_byte(locks_in(review.settings).bits & ~available.bits)};
  if (missing.bits != 0)
    review.error("levels", fmt::format("the {} has no {} lock; it has {}", review.model.id(), missing.text(),
                                       available.text()));
  if (review.settings["levels"].items.empty())
    review.error("levels", "name at least one level, or remove this step");
}

}  // namespace

StepKind data_lock_step() {
  return {"data_lock",
          translatable("Data lock"),
          "Saves the lock, if every earlier step passed, and proves each level after a power cycle by trying "
          "what it forbids. "
          "It must be the last step. If the run does not pass, the lock is taken off again.",
          "data_lock { levels = { \"address\", \"setting\" } }",
          Effect::locks,
          {{.name = "levels",
            .type = FieldType::text_list,
            .help = "The levels to lock. The setting level is proved on a start-up output, and the display "
                    "level by the operator.",
            .required = true,
            .choices = names_of(lock_names)}},
          review_lock,
          data_lock};
}

}  // namespace firstpass
