// How quick the unit's outputs, memory and keys are.
#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

constexpr auto between_senses = std::chrono::milliseconds(2);

bool first_output_is_on(KnownUnit& unit) { return unit.jig().sense()[0] == unit.model.output_on_is_high; }

/// From the last of the bytes until output 1 is as wanted; nothing if it never is.
std::optional<Duration> time_to_follow(KnownUnit& unit, ByteView bytes, bool on) {
  constexpr auto longest_settling = std::chrono::seconds(2);
  unit.wire.send(bytes);
  const Instant sent = unit.wire.sent_by();
  for (unit.watch.sleep_until(sent); unit.watch.now() < sent + longest_settling;
       unit.watch.sleep(between_senses)) {
    if (first_output_is_on(unit) == on) return unit.watch.now() - sent;
  }
  return std::nullopt;
}

void require_sensing(KnownUnit& unit) {
  unit.require_no_stranger();
  if (unit.model.outputs == 0) throw NotTried("this model has no outputs");
  if (unit.jig().sensed_outputs() == 0) throw NotTried("no jig senses the outputs");
}

struct SameAgain {
  Bytes command;
  int saved_bytes = 1;
};

/// A command that saves what the unit has saved already.
SameAgain save_that_changes_nothing(KnownUnit& unit) {
  if (unit.model.identity == IdentityStore::customer_data)
    return {unit.bytes_of(Op::write_customer_data, {unit.learnt.identity}),
            static_cast<int>(customer_data_size)};
  if (unit.learnt.remember_is_off) return {unit.bytes_of(Op::remember, {0})};
  if (!unit.model.has(Op::save_startup_output) || !unit.learnt.output_starts_on ||
      unit.learnt.restarts != true)
    throw NotTried("only a jig that switches the power and senses the outputs can tell what to save again");
  return {unit.bytes_of(Op::save_startup_output, {1, *unit.learnt.output_starts_on ? 1 : 0})};
}

Duration time_until_answer(KnownUnit& unit, Bytes bytes) {
  constexpr auto longest_save = std::chrono::seconds(10);
  append(bytes, unit.bytes_of(Op::read_type));
  const Instant began = unit.watch.now();
  if (unit.ask(bytes, longest_save) != unit.learnt.greeting.type)
    throw UnitFault("no reply", "the unit stopped answering when it wrote its memory");
  return unit.watch.now() - began;
}

/// A key's code comes unasked, to a poll, or over I²C to a bare read.
bool gives_a_key(KnownUnit& unit) {
  if (unit.learnt.greeting.type) unit.wire.send(unit.bytes_of(Op::poll_key));
  const Bytes heard = unit.wire.receive(unit.wire.is_i2c() ? 2 : 1);
  return std::any_of(heard.begin(), heard.end(), [](Byte byte) { return byte != 0; });
}

}  // namespace

void try_output_number(KnownUnit& unit) {
  if (unit.model.outputs_are_numbered) throw NotTried("this model numbers its outputs");
  require_sensing(unit);
  const Bytes number{1};  // A unit that takes none prints it.
  if (!time_to_follow(unit, Bytes{command_prefix, command_for(Op::output_on).code[0], number[0]}, true))
    throw NotTried("the output does not go on: check the jig's sense line");
  const bool needs_number =
      !time_to_follow(unit, Bytes{command_prefix, command_for(Op::output_off).code[0]}, false);
  if (needs_number && !time_to_follow(unit, number, false))
    throw NotTried("the output does not go off: check the jig's sense line");
  unit.model.assumed.lone_output_takes_number = needs_number;
  unit.report(
      "lone_output_takes_number", needs_number == unit.believed.assumed.lone_output_takes_number,
      needs_number ? "the output went off only after a number" : "the output went off without a number");
}

void try_outputs(KnownUnit& unit) {
  require_sensing(unit);
  const bool was_on = first_output_is_on(unit);
  Duration slowest{};
  for (const bool on : {!was_on, was_on}) {
    const auto took = time_to_follow(unit, unit.bytes_of(on ? Op::output_on : Op::output_off, {1}), on);
    if (!took) throw NotTried("output 1 was not seen to follow its commands: check the jig's sense line");
    slowest = std::max(slowest, *took);
  }
  unit.learnt.output_starts_on = was_on;
  unit.judge_limit("output_settle_ms", slowest, "output 1 followed in " + shown(slowest));
}

void try_saving(KnownUnit& unit) {
  constexpr int longest_command = 2 * key_count;  // The key codes.
  if (!unit.model.has_memory()) throw NotTried("this model saves nothing");
  unit.require_safe_to_save();
  const SameAgain save = save_that_changes_nothing(unit);
  unit.lift_lock();
  Assumptions patient = unit.model.assumed;
  patient.i2c_busy_limit = std::chrono::seconds(10);
  unit.wire.assume(patient);
  const Duration without = time_until_answer(unit, Bytes(save.command.size(), ' '));
  const Duration each =
      std::max(time_until_answer(unit, save.command) - without, Duration::zero()) / save.saved_bytes;
  unit.wire.assume(unit.model.assumed);
  unit.judge_limit(
      "save_per_byte_ms", each,
      fmt::format("saving {} again took {} a byte", counted(save.saved_bytes, "byte"), shown(each)));
  if (!unit.wire.is_i2c()) throw NotTried("the link is not I²C");
  unit.judge_limit("i2c_busy_limit_ms", each * longest_command,
                   "at that pace, the longest save takes " + shown(each * longest_command));
}

std::optional<Duration> press_override_key(KnownUnit& unit) {
  constexpr auto longest_press = std::chrono::seconds(4);
  const Key key = unit.model.has_override_pins ? Key() : unit.model.override_key.value_or(Key());
  unit.jig().set_contact(key, true);
  const Instant pressed = unit.watch.now();
  std::optional<Duration> took;
  for (; !took && unit.watch.now() < pressed + longest_press; unit.watch.sleep(between_senses)) {
    if (gives_a_key(unit)) took = unit.watch.now() - pressed;
  }
  unit.jig().set_contact(key, false);
  unit.watch.sleep(took.value_or(Duration::zero()));
  unit.drain();
  return took;
}

void try_key(KnownUnit& unit) {
  if (!unit.model.has_keypad()) throw NotTried("this model has no keypad");
  unit.require_no_stranger();
  if (!unit.jig().closes_contacts()) throw NotTried("a person presses the keys, so they cannot be timed");
  if (unit.learnt.remember_is_off) unit.send(Op::set_debounce, {factory_debounce});
  const std::optional<Duration> took = press_override_key(unit);
  if (!took) throw NotTried("the unit gave no code for the key of its override: check the jig's contacts");
  const Duration not_the_keys =
      std::chrono::duration_cast<Duration>(factory_debounce * debounce_step) + 2 * unit.learnt.reply_time;
  const Duration delay = std::max(*took - not_the_keys, Duration::zero());
  unit.judge_limit("key_limit_ms", delay, "a key came " + shown(delay) + " after the factory's debounce");
}

}  // namespace firstpass::qualify
