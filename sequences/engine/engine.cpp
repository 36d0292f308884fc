#include "sequences/engine/engine.hpp"

#include <algorithm>
#include <set>

#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/supply_voltage.hpp"
#include "sequences/api/tool_access.hpp"
#include "sequences/engine/attempt.hpp"
#include "sequences/engine/calibration.hpp"
#include "sequences/engine/proofs.hpp"
#include "sequences/engine/verdict/lost_limits.hpp"
#include "sequences/engine/verdict/verdict.hpp"
#include "sequences/engine/verdict/whole_retest.hpp"

namespace firstpass {
namespace {

using db::Outcome;

constexpr auto default_step_limit = std::chrono::seconds(60);
/// Someone who asked for a stop is not kept waiting for longer by one step of teardown.
constexpr auto teardown_limit_after_stop = std::chrono::seconds(3);

/// The flow of one run: which step comes next, and how often it is tried.
class Flow {
 public:
  Flow(Run& run, Progress& progress, Debugger* debugger)
      : run_(run),
        steps_(run.sequence().steps),
        attempts_(run.result.attempts),
        progress_(progress),
        debugger_(debugger),
        latest_(steps_.size()) {}

  /// Returns what went wrong outside any step; empty if nothing did.
  Message run_steps() {
    const auto is_teardown = [](const Step& step) { return step.phase == Phase::teardown; };
    const auto teardown =
        static_cast<std::size_t>(std::find_if(steps_.begin(), steps_.end(), is_teardown) - steps_.begin());
    std::size_t next = 0;
    for (;;) {
      if (next < teardown && steps_[next].effect != Effect::writes && steps_[next].effect != Effect::reads)
        settle();
      const bool ending = next == teardown || !halting_.empty();
      if (const auto again = debugger_ != nullptr ? debugger_->pause(run_, next, ending) : std::nullopt) {
        perform(*again);
      } else if (ending) {
        break;
      } else {
        perform(next++);
      }
    }
    settle();
    run_.watch.ignore_stop();
    Message problem = failed_.empty() ? doubt_about_board() : "";
    for (; next < teardown; ++next) pass_over(next, phrase("not run, because an earlier step did not pass"));
    for (; next < steps_.size(); ++next) perform(next);
    return problem;
  }

 private:
  std::size_t begin_attempt(std::size_t index) {
    const int number = latest_[index] ? attempts_[*latest_[index]].number + 1 : 1;
    if (latest_[index]) attempts_[*latest_[index]].is_final = false;
    run_.begin_attempt({.step = static_cast<int>(index) + 1,
                        .number = number,
                        .kind = steps_[index].kind,
                        .name = steps_[index].name,
                        .outcome = Outcome::pass,
                        .start = run_.elapsed()});
    latest_[index] = run_.current_attempt;
    return run_.current_attempt;
  }

  void pass_over(std::size_t index, const std::string& why) {
    begin_attempt(index);
    run_.attempt().outcome = Outcome::skip;
    run_.attempt().message = why;
    publish();
  }

  void perform(std::size_t index) {
    const Step& step = steps_[index];
    // A step that may be tried again needs its own verdict now, so it does not share a power cycle.
    const bool proves_alone = step.retries > 0 || debugger_ != nullptr;
    if (proves_alone) settle();
    if (step.phase != Phase::teardown && debugger_ == nullptr && !halting_.empty()) {
      return pass_over(index, phrase("not run, because an earlier step did not pass"));
    }
    if (step.effect == Effect::locks && failed_.size() > failed_.count(index)) {
      return pass_over(index, phrase("not locked, because an earlier step did not pass"));
    }
    for (int retries_left = step.retries;; --retries_left) {
      const std::size_t attempt = begin_attempt(index);
      try_once(step);
      if (retries_left < step.retries && attempts_[attempt].outcome == Outcome::skip)
        keep_failure_of(attempt - 1);
      if (is_bad(attempts_[attempt].outcome)) give_up_pending_writes(run_, "its step did not pass", attempt);
      if (proves_alone) prove_pending_writes(run_);
      const bool again = retries_left > 0 && attempts_[attempt].outcome == Outcome::fail;
      attempts_[attempt].is_final = !again;
      take_note(attempt);
      publish();
      if (!again) return;
    }
  }

  /// A retry that is skipped has shown nothing, so the failure before it stands.
  void keep_failure_of(std::size_t earlier) {
    db::Attempt& retry = run_.attempt();
    const db::Attempt& failed = attempts_[earlier];
    std::tie(retry.outcome, retry.cause, retry.message, retry.parts, retry.measurements) =
        std::tie(failed.outcome, failed.cause, failed.message, failed.parts, failed.measurements);
    run_.ending() = run_.endings.at(earlier);
  }

  void start_step_clock(const Step& step) {
    Duration limit = step.timeout.value_or(default_step_limit);
    if (step.phase == Phase::teardown && run_.watch.stop_requested())
      limit = std::min<Duration>(limit, teardown_limit_after_stop);
    run_.watch.allow(limit, step.timeout ? OperatorTime::counted : OperatorTime::free);
  }

  void try_once(const Step& step) {
    const bool wanted = judged(run_, true, [&] {
      start_step_clock(step);
      run_.watch.check();
      for (const auto& condition : step.conditions) {
        if (!condition(run_)) throw Skipped(phrase("its condition is not met"));
      }
    });
    if (wanted) {
      progress_.step_started(run_.attempt());
      judged(run_, step.is_script, [&] { step.action(run_); });
      if (!is_bad(run_.attempt().outcome)) judged(run_, true, [this] { run_.tools().require_no_overload(); });
      account_for_declared(step);
      if (step.is_script) tidy_after_script();
    }
    run_.take_up_trace();
    put_back_equipment(run_);
    run_.attempt().duration = run_.elapsed() - run_.attempt().start;
  }

  /// With Remember left on, the unit would keep the test's own settings. And the script's last bytes
  /// must be out before anything cuts the power.
  void tidy_after_script() {
    const db::Outcome outcome = run_.attempt().outcome;
    if (!run_.unit.awake || outcome == Outcome::aborted || (is_bad(outcome) && !run_.display.remembers()))
      return;
    const db::Attempt before = run_.attempt();
    const Ending ending = run_.ending();
    judged(run_, false, [this] {
      run_.watch.allow(default_step_limit);
      if (run_.display.remembers()) run_.display.send(Op::remember, {0});
      run_.watch.sleep_until(run_.wire.sent_by());
    });
    if (!is_bad(outcome)) return;
    run_.attempt() = before;
    run_.ending() = ending;
  }

  void account_for_declared(const Step& step) {
    db::Attempt& attempt = run_.attempt();
    for (const db::Measurement& declared : step.declared) {
      if (attempt.outcome == Outcome::skip || find_named(attempt.measurements, declared.name) != nullptr)
        continue;
      attempt.measurements.push_back(declared);
      if (attempt.outcome != Outcome::pass) continue;
      attempt.outcome = Outcome::error;
      attempt.cause = "sequence";
      run_.ending().is_scripts_error = true;
      run_.set_attempts_message(
          phrase("the script never set the measurement '{}' that its step declares", declared.name));
    }
  }

  void settle() {
    if (run_.pending.empty()) return;
    const bool interrupted = std::any_of(halting_.begin(), halting_.end(), [this](std::size_t step) {
      return attempts_[*latest_[step]].outcome != Outcome::fail;
    });
    // A unit that has failed by falling silent would only fail the proofs of innocent steps too.
    const bool out_of_reach = !run_.unit.awake || run_.endings.back().symptom == Symptom::out_of_reach;
    if (interrupted || (!failed_.empty() && out_of_reach)) {
      give_up_pending_writes(run_, "the run ended before the power cycle that would have proved it");
    }
    prove_pending_writes(run_);
    for (std::size_t attempt = published_; attempt < attempts_.size(); ++attempt) take_note(attempt);
    publish();
  }

  Message doubt_about_board() {
    // The restart of a step that locks has just looked.
    if (run_.unit.saved_locks.bits != 0 && std::ranges::count(steps_, Effect::locks, &Step::effect) != 0)
      return {};
    run_.watch.allow(default_step_limit);
    try {
      require_same_board(run_);
    } catch (const UnitFault&) {
      // A script may leave the unit unable to answer, and silence shows no other board.
    } catch (const StationError& problem) {
      return message_of(problem);
    }
    return {};
  }

  void take_note(std::size_t index) {
    const db::Attempt& attempt = attempts_[index];
    if (!attempt.is_final) return;
    const auto step = static_cast<std::size_t>(attempt.step - 1);
    failed_.erase(step);
    halting_.erase(step);
    if (is_bad(attempt.outcome)) failed_.insert(step);
    if (is_bad(attempt.outcome) && !(attempt.outcome == Outcome::fail && steps_[step].continue_on_fail))
      halting_.insert(step);
    run_.some_step_failed = !failed_.empty();
  }

  void publish() {
    for (; run_.pending.empty() && published_ < attempts_.size(); ++published_) {
      const db::Attempt& attempt = attempts_[published_];
      // Before anybody sees it. A retry that passes takes it back.
      if (attempt.outcome == Outcome::fail || attempt.number > 1) run_.ledger.keep_failures(run_.result);
      progress_.attempt_ended(attempt);
    }
  }

  Run& run_;
  const std::vector<Step>& steps_;
  std::vector<db::Attempt>& attempts_;
  Progress& progress_;
  Debugger* debugger_;
  std::vector<std::optional<std::size_t>> latest_;  ///< each step's last attempt
  std::set<std::size_t> failed_;
  std::set<std::size_t> halting_;
  std::size_t published_ = 0;
};

void connect_equipment(Run& run, const std::stop_token& stop) {
  run.equipment.roles.connect(stop);
  for (const Device* device : run.equipment.roles.devices) {
    if (const std::string identity = device->identity(); !identity.empty()) run.log(identity);
  }
  suit_supply_to_part(run);
  run.equipment.link.open(port_owner(run.model, run.equipment.link.kind()));
  run.equipment.link.set_baud(run.wire.baud());
  run.equipment.link.set_address(run.wire.address());
  run.wire.set_address(run.model.factory_address);
}

/// False, with the record marked, if `check` ends the run before its first step.
bool gets_past(Run& run, const char* cause, const std::function<void()>& check) {
  try {
    check();
    return true;
  } catch (const TurnedAway& refusal) {
    run.result.cause = refusal.cause;
    run.add_to_verdict(message_of(refusal));
  } catch (const Stopped& stopped) {
    run.result.outcome = Outcome::aborted;
    run.result.cause = "stopped";
    run.add_to_verdict(message_of(stopped));
  } catch (const std::exception& problem) {
    run.result.cause = dynamic_cast<const db::Error*>(&problem) != nullptr ? "database" : cause;
    run.add_to_verdict(message_of(problem));
  }
  return false;
}

void leave_bench_safe(Run& run) {
  const bool was_connected = !run.result.attempts.empty();
  run.watch.ignore_stop();
  run.watch.allow(default_step_limit);
  try {
    forget_switching(run);
  } catch (const StationError&) {
    // The record has its most restarts already.
  }
  if (run.result.outcome != Outcome::pass && run.unit.saved_locks.bits != 0) {
    try {
      lift_saved_lock(run);
    } catch (const std::exception&) {
      run.add_to_verdict(phrase("the unit may still be locked, and must be tested again"));
    }
  }
  try {
    // The operator need not confirm what the unit's silence shows.
    if (run.unit.powered && !run.jig.switches_power() && !run.watch.stop_requested()) power_off(run);
  } catch (const std::exception&) {
    // The jig asks again below, and says what went wrong.
  }
  try {
    run.equipment.link.release();
    run.jig.make_safe();
    if (run.unit.powered) run.wire.note("power off");
    if (run.unit.powered) run.equipment.power_timing.switched_off_at = run.watch.now();
  } catch (const std::exception& problem) {
    run.equipment.power_timing.switched_off_at.reset();
    if (!was_connected) return;  // Nothing was switched on, and the record already names the cause.
    const Message warning = phrase("the unit may still have power: switch it off by hand");
    add_station_error(
        run, "equipment",
        run.result.outcome == Outcome::error ? warning : message_of(problem) + ("; " + warning));
  }
  run.equipment.unit_has_power = false;
}

}  // namespace

db::RunRecord test_unit(const Sequence& sequence, SlotEquipment& equipment, db::Recorder& recorder,
                        db::Ledger& ledger, db::RunRecord record, const RunOptions& options) {
  Progress nobody;
  Progress& progress = options.progress != nullptr ? *options.progress : nobody;
  if (record.started_at == db::Timestamp()) record.started_at = db::wall_clock();
  record.uuid = db::new_uuid(record.started_at);
  record.sequence = sequence.text;
  record.model = sequence.model->id();
  record.params = sequence.params;
  record.declared_params = sequence.declared_params;
  record.route = sequence.route;
  record.stage = sequence.stage;
  for (const auto& [key, value] : options.assumed) record.params["assume." + key] = value;
  record.outcome = Outcome::error;
  record.attempts.reserve(sequence.steps.size());
  try {
    recorder.open(record);
  } catch (const std::exception& problem) {
    record.cause = "database";
    const Message message =
        phrase("the run was not started, because it could not be recorded: {}", problem.what());
    record.message = message.english();
    progress.verdict_worded(message);
    return record;
  }
  progress.run_started(record);

  Run run(sequence, equipment, ledger, record, progress, options.stop);
  run.golden_test = options.is_golden;
  run.requires_calibration = options.requires_calibration;
  try {
    Message remark;
    if (gets_past(run, "equipment", [&] { connect_equipment(run, options.stop); }) &&
        gets_past(run, db::calibration_cause, [&] { require_calibrations(run); }) &&
        gets_past(run, db::mes_away_cause,
                  [&] { remark = options.ask_leave ? options.ask_leave(record) : Message(); }) &&
        gets_past(run, "software", [&] { admit_label(run); })) {
      const Message problem = Flow(run, progress, options.debugger).run_steps();
      reach_verdict(run);
      if (!problem.empty()) add_station_error(run, "equipment", problem);
      require_whole_retest(run);
      flag_lost_limits(run);
      if (!remark.empty()) run.add_to_verdict(remark);
    }
  } catch (const std::exception& problem) {
    add_station_error(run, "software", message_of(problem));
  }
  leave_bench_safe(run);
  if (run.unit.standing) record.knew = run.unit.standing->history.latest();
  record.duration = run.elapsed();
  record.operator_time = std::chrono::duration_cast<db::Micros>(run.watch.operator_time());
  recorder.close(record);
  return record;
}

}  // namespace firstpass
