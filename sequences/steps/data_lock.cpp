// Locks the unit, and proves each level by trying what it forbids.
#include "fixtures/wording.hpp"
#include "sequences/engine/power.hpp"
#include "sequences/engine/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/outputs.hpp"
#include "sequences/steps/serials.hpp"

namespace firstpass {
namespace {

Locks locks_in(const Value& settings) {
  Locks locks;
  for (const Value& name : settings["levels"].items)
    locks = locks.with(find_named(lock_names, name.string)->level);
  return locks;
}

void restart_locked(Run& run) {
  if (!restart(run)) throw silent_unit(run);
}

// Each try puts back what it changed if the lock let it through.

bool refuses_new_address(Run& run) {
  const Baud baud = run.wire.baud();
  const I2cAddress address = run.wire.address();
  const Baud other_baud = baud == factory_baud ? Baud{9600} : factory_baud;
  const I2cAddress other_address{low_byte(address.write == 0x50 ? 0x52 : 0x50)};
  run.wire.is_i2c() ? run.display.attempt(Op::set_i2c_address, {other_address.write})
                    : run.display.attempt(Op::set_baud, {other_baud.rate});
  run.watch.sleep_until(run.wire.sent_by() + assumed::save_per_byte);
  if (run.display.answers(assumed::reply_limit)) return true;

  run.wire.set_baud(other_baud);
  run.wire.set_address(other_address);
  if (!wait_for_unit(run, Unlock::temporarily, run.watch.now() + assumed::reply_limit)) {
    run.wire.set_baud(baud);
    run.wire.set_address(address);
    throw silent_unit(run);
  }
  run.wire.is_i2c()
      ? run.display.send(Op::set_i2c_address, {address.write})
      : run.display.send(run.model.rate(baud) ? Op::set_baud : Op::set_custom_baud, {baud.rate});
  return false;
}

bool refuses_new_customer_data(Run& run) {
  const Bytes data = run.display.send(Op::read_customer_data);
  run.display.send(Op::write_customer_data, {lock_probe_for(data)});
  if (run.display.send(Op::read_customer_data) == data) return true;
  // The lock is on saving, so it may let a change through until the next power-off.
  restart_locked(run);
  if (run.display.send(Op::read_customer_data) == data) return true;
  run.display.send(Op::set_lock, {0});
  run.display.send(Op::write_customer_data, {data});
  return false;
}

/// For a model with no setting that can be read back.
bool refuses_new_startup_output(Run& run) {
  const OutputSet before = read_outputs(run, run.unit.startup_outputs);
  run.display.send(Op::save_startup_output, {1, before[0] ? 0 : 1});
  restart_locked(run);
  if (read_outputs(run, before) == before) return true;
  run.display.send(Op::set_lock, {0});
  run.display.send(Op::save_startup_output, {1, before[0] ? 1 : 0});
  return false;
}

bool refuses_new_text(Run& run) {
  const std::string text = "NOT LOCKED";
  run.display.send(Op::home);
  run.display.print(to_bytes(text));
  run.display.barrier();
  run.dialogue.show({});
  return run.dialogue.agrees({.text = phrase("Is the display free of the words \"{}\"?", text),
                              .topic = Topic::text_absent,
                              .subject = text});
}

bool lock_holds(Run& run, LockLevel level) {
  switch (level) {
    case LockLevel::command: return run.unit.ignored_commands_at_boot;
    case LockLevel::address: return refuses_new_address(run);
    case LockLevel::display: return refuses_new_text(run);
    case LockLevel::setting: break;
  }
  return run.model.traits().identity == IdentityStore::customer_data ? refuses_new_customer_data(run)
                                                                     : refuses_new_startup_output(run);
}

Proof prove_locks(Run& run) {
  // The command lock first: under it the others are tried as a temporary lock, which it must not hide.
  for (const LockLevel level :
       {LockLevel::command, LockLevel::address, LockLevel::setting, LockLevel::display}) {
    if (!run.unit.saved_locks.has(level)) continue;
    const std::string name = Locks().with(level).text() + " lock";
    if (!run.expect(name, lock_holds(run, level) ? "holds" : "open", "holds")) {
      throw UnitFault(
          name + " open",
          phrase("the {} does not hold after a power cycle: replace or reprogram the controller", name));
    }
  }
  return Proof::verified("after a power cycle, each level refused what it forbids");
}

void data_lock(Run& run, const Value& settings) {
  require_unit(run);
  const Locks locks = locks_in(settings);
  run.will_write("lock", locks.text(), prove_locks);
  run.unit.saved_locks = locks;
  run.display.send(Op::save_lock, {locks.bits});
  if (locks.has(LockLevel::command)) {
    // It cannot say that it has finished until it may speak again.
    run.display.send(Op::set_lock, {0});
    run.display.barrier();
  }
  run.remark(locks.text());
}

void review_lock(Review& review) {
  const Locks available = review.model.traits().locks;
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
            .help = "The levels to lock. Proving the display level asks the operator.",
            .required = true,
            .choices = names_of(lock_names)}},
          review_lock,
          data_lock};
}

}  // namespace firstpass
