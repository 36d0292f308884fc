#include "sequences/actions/restart_mark.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/output_lines.hpp"
#include "sequences/actions/power.hpp"

namespace firstpass {
namespace {

using MarkKind = RestartMark::Kind;

bool starts_locked(const StepApi& run) { return run.unit.saved_locks.has(LockLevel::command); }

/// With Remember on, as it may be in a unit that we have not recovered, a temporary lock would be saved.
bool may_mark_by_lock(const StepApi& run) {
  return run.model.locks.has(LockLevel::command) && run.display.is_identified() && run.display.can_reply() &&
         !run.display.remembers() && run.model.assumed.restart_ends_lock;
}

std::optional<RestartMark> mark_by_lock(StepApi& run, Marking marking) {
  const bool works = probe_command_lock(run.wire, run.display.greeting(), Relock::before_and_afterwards) ==
                     CommandLock::held;
  const bool locked = starts_locked(run) == (marking == Marking::contrary);
  if (!works || !locked) lift_temporary_lock(run);
  if (!works || !run.unit.awake) return std::nullopt;
  constexpr std::size_t rest_of_the_probe = 5;  // An adapter may still hold it when the answer comes.
  run.watch.sleep_until(run.wire.sent_by() + run.wire.baud().wire_time(rest_of_the_probe));
  return RestartMark{MarkKind::command_lock,
                     locked ? "a temporary command lock" : "a temporary lifting of the command lock",
                     run.wire.tuning(), locked};
}

std::optional<RestartMark> mark_by_outputs(StepApi& run, Marking marking) {
  const OutputSet at_start = run.unit.startup_outputs.value_or(OutputSet());
  const OutputSet all = every_output(run.model);
  const OutputSet wanted = marking == Marking::contrary ? at_start : ~at_start & all;
  RestartMark mark{
      MarkKind::outputs,
      jig_senses_outputs(run) ? "the outputs, sensed by the jig" : "the output lamps, seen by the operator",
      run.wire.tuning()};
  if (marking == Marking::usual && !jig_senses_outputs(run)) {
    mark.outputs = drive_outputs(run, ~wanted & all, wanted);
    return mark;
  }
  const Following following = try_outputs(run, wanted);
  mark.outputs = following.last_reading;
  return following.outputs.any() ? std::optional(mark) : std::nullopt;
}

/// The unit cannot be polled, and is first spoken to only when it must be up. It is left with its
/// other locks in force.
CommandLock wake_under_command_lock(StepApi& run, Instant quiet_until) {
  if (!wait_for_port(run)) return CommandLock::no_answer;
  run.watch.sleep_until(quiet_until);
  const CommandLock lock = probe_command_lock(run.wire, run.display.greeting());
  run.unit.ignored_commands_at_boot = lock == CommandLock::held;
  if (lock == CommandLock::no_answer ||
      !run.display.greet(Unlock::no, run.watch.now() + run.model.assumed.reply_limit))
    return CommandLock::no_answer;
  run.display.send(Op::set_lock, {run.unit.saved_locks.without(LockLevel::command).bits});
  run.unit.awake = true;
  return lock;
}

CommandLock probe_where_marked(StepApi& run, const RestartMark& mark, Relock relock) {
  const Tuning tuning = run.wire.tuning();
  run.wire.tune(mark.tuning);
  const CommandLock lock = is_within_reach(run) ? probe_command_lock(run.wire, run.display.greeting(), relock)
                                                : CommandLock::no_answer;
  run.wire.tune(tuning);
  return lock;
}

MarkFound compare_lock(const RestartMark& mark, CommandLock found) {
  if (found == CommandLock::no_answer) return MarkFound::unreadable;
  return (found == CommandLock::held) == mark.locked ? MarkFound::still_there : MarkFound::gone;
}

// A locked unit is as silent as one that is starting. The early probe locks it again in the same breath, so
// that a probe whose answer is lost cannot clear the mark.
MarkFound find_lock(StepApi& run, const RestartMark& mark, bool patient) {
  const Instant limit = run.watch.now() + run.unit.boot_limit;
  const bool looks_early = !patient && mark.locked && booted_by(run) < limit;
  if (looks_early) {
    if (wait_for_unit(run, Unlock::no,
                      std::max(booted_by(run), run.watch.now() + run.model.assumed.reply_limit)))
      return MarkFound::gone;
    const CommandLock early = probe_where_marked(run, mark, Relock::afterwards);
    if (early != CommandLock::no_answer)
      return early == CommandLock::held ? MarkFound::still_there : MarkFound::spoilt;
  }
  if (wait_for_unit(run, Unlock::no, limit)) return compare_lock(mark, CommandLock::open);
  const CommandLock last = probe_where_marked(run, mark, mark.locked ? Relock::afterwards : Relock::no);
  return looks_early && last == CommandLock::held ? MarkFound::spoilt : compare_lock(mark, last);
}

bool answers_where_marked(StepApi& run, const RestartMark& mark) {
  const Tuning tuning = run.wire.tuning();
  if (tuning == mark.tuning) return false;
  run.wire.tune(mark.tuning);
  const bool answers =
      is_within_reach(run) && run.display.greet(Unlock::no, run.watch.now() + run.model.assumed.reply_limit);
  run.wire.tune(tuning);
  return answers;
}

/// The outputs of a unit that does not run say nothing.
MarkFound find_outputs(StepApi& run, const RestartMark& mark) {
  if (!run.unit.awake && !answers_where_marked(run, mark)) return MarkFound::unreadable;
  return read_outputs(run, run.unit.startup_outputs.value_or(OutputSet())) == mark.outputs
             ? MarkFound::still_there
             : MarkFound::gone;
}

}  // namespace

RestartMark leave_mark(StepApi& run, Marking marking) {
  RestartMark none{MarkKind::none, phrase("the unit was not running before it"), run.wire.tuning()};
  try {
    std::optional<RestartMark> mark;
    if (run.unit.awake && may_mark_by_lock(run)) mark = mark_by_lock(run, marking);
    if (!mark && run.unit.awake) mark = mark_by_outputs(run, marking);
    if (mark) return *mark;
    if (run.unit.awake)
      none.witness = phrase("neither a lock nor an output of the unit could be seen to change");
  } catch (const UnitFault& fault) {
    none.witness = fault.what();  // The step that tests for this fault will name it.
  }
  return none;
}

RestartMark leave_lock_mark(StepApi& run) {
  const std::optional<RestartMark> mark = run.unit.awake && may_mark_by_lock(run) && !starts_locked(run)
                                              ? mark_by_lock(run, Marking::usual)
                                              : std::nullopt;
  return mark.value_or(RestartMark{
      MarkKind::none, phrase("a script switched the power, and the unit has no lock that could show it"),
      run.wire.tuning()});
}

MarkFound wake_and_find(StepApi& run, const RestartMark& mark, bool patient) {
  if (starts_locked(run)) {
    const CommandLock lock =
        wake_under_command_lock(run, patient ? run.unit.powered_at + run.unit.boot_limit : booted_by(run));
    if (lock == CommandLock::no_answer && !patient) return MarkFound::spoilt;
    if (mark.kind == MarkKind::command_lock) return compare_lock(mark, lock);
  } else {
    if (run.unit.wants_quiet_boot) run.watch.sleep_until(booted_by(run));
    try {
      for (const auto& look : run.unit.before_greeting) {
        if (wait_for_port(run)) look(run);
      }
    } catch (const UnitFault&) {
      // The greeting meets the same silence.
    }
    if (mark.kind == MarkKind::command_lock) return find_lock(run, mark, patient);
    wait_for_unit(run, Unlock::no);
  }
  return mark.kind == MarkKind::outputs ? find_outputs(run, mark) : MarkFound::unreadable;
}

}  // namespace firstpass
