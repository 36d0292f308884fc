#include "sequences/actions/restart.hpp"

#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/metering.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/restart_mark.hpp"

namespace firstpass {
namespace {

using db::RestartStatus;

Duration twice_as_long(Duration off_time, Duration longest) {
  return 2 * off_time > longest / 2 ? longest : 2 * off_time;
}

StationError power_never_goes(const StepApi& run) {
  const auto limit = in_seconds(run.model.assumed.longest_power_off);
  if (!run.jig.switches_power()) {
    return StationError(
        phrase("the unit did not restart, although its power switch was to be off for {} s: check "
               "that the switch cuts its supply, and that no signal line feeds it",
               limit));
  }
  return StationError(
      phrase("the power switch of the jig ({}) does not restart the unit, even when it is off for {} s: "
             "look for a welded relay, a second supply, or a signal line that feeds the unit",
             run.record().jig.empty() ? "sim" : run.record().jig, limit));
}

class Restart {
 public:
  Restart(StepApi& run, std::optional<Key> override_key)
      : run_(run), override_key_(override_key), off_time_(run.power_timing().off_time) {}

  void until_seen() {
    for (;;) {
      const RestartMark mark = leave_mark(run_, marking_);
      MarkFound found = cycle_power(mark);
      if (found == MarkFound::unreadable || found == MarkFound::gone)
        found = unless_a_slip_explains(found, mark);
      if (found == MarkFound::gone && marking_ != Marking::contrary) run_.power_timing().off_time = off_time_;
      if (found == MarkFound::gone || found == MarkFound::unreadable) return;
      run_.watch.extend(2 * run_.unit.boot_limit + run_.model.assumed.longest_power_off);
      if (found == MarkFound::still_there) run_.wire.tune(mark.tuning);
      take_up_again(found == MarkFound::spoilt);
      if (found == MarkFound::still_there) try_harder();
      patient_ = patient_ || found == MarkFound::spoilt;
    }
  }

 private:
  MarkFound cycle_power(const RestartMark& mark) {
    if (!after_) after_ = run_.wire.tuning();
    supply_ = {};
    if (!fits_one_request(mark)) return switch_off_then_on(mark);
    have_power_cycled(run_, off_time_);
    const MarkFound found = run_.unit.awake ? MarkFound::gone : wake_and_find(run_, mark, patient_);
    note(found, mark.witness, mark);
    return found;
  }

  /// A unit that does not come back may be waiting for something that the operator confirmed and did not do.
  MarkFound unless_a_slip_explains(MarkFound found, const RestartMark& mark) {
    const bool has_hands_in_it =
        is_by_hand() || jumpers_ || rate_ || (run_.model.override_key && !run_.jig.closes_contacts());
    if (run_.unit.awake || !has_hands_in_it || std::exchange(is_second_chance_, true)) return found;
    run_.watch.extend(2 * run_.unit.boot_limit);
    run_.dialogue.tell(phrase("The unit did not come back, so it gets one more restart"));
    run_.unit.jumpers_to_set = jumpers_;
    run_.unit.rate_to_set = rate_;
    return switch_off_then_on(mark);
  }

  /// The lock keeps the unit silent until it has restarted, so its first answer is all that we need to see.
  bool fits_one_request(const RestartMark& mark) const {
    return is_by_hand() && marking_ == Marking::usual && mark.locked && may_be_polled() && !override_key_ &&
           !run_.unit.rate_to_set;
  }
  bool is_by_hand() const { return !run_.jig.switches_power(); }
  bool may_be_polled() const {
    return run_.display.can_reply() && !run_.unit.wants_quiet_boot &&
           !run_.unit.saved_locks.has(LockLevel::command);
  }

  void switch_on(bool runs_on) {
    if (!runs_on) run_.wire.tune(*after_);
    if (!is_by_hand() || !may_be_polled() || runs_on) return power_on(run_);
    have_switched_on(run_, Unlock::no);
  }

  MarkFound switch_off_then_on(const RestartMark& mark) {
    const bool was_awake = run_.unit.awake;
    run_.unit.awake = was_awake && !mark.locked;
    power_off(run_);
    prepare_the_start();
    const Instant back_on = run_.power_timing().switched_off_at.value_or(run_.watch.now()) + off_time_;
    // Under the lock it could not answer. Any other mark may be missing, or rest on a person's word.
    const bool runs_on = was_awake && mark.kind != RestartMark::Kind::command_lock && answers_until(back_on);
    supply_ = look_at_supply(run_, back_on);
    run_.watch.extend(off_time_ - usual_power_off);
    run_.watch.sleep_until(back_on);
    switch_on(runs_on);
    const MarkFound found = runs_on ? MarkFound::still_there : wake_and_find(run_, mark, patient_);
    note(found, runs_on ? "its answer while the power was off" : mark.witness, mark);
    if (found == MarkFound::spoilt) run_.wire.tune(mark.tuning);
    if (supply_.state != SupplyWhileOff::State::unchanged) return found;
    if (found == MarkFound::gone) throw frozen_meter();
    if (mark.kind == RestartMark::Kind::none) return MarkFound::still_there;
    return found;
  }

  void prepare_the_start() {
    if (const std::optional<Key> key = run_.model.override_key;
        key && is_second_chance_ && !run_.jig.closes_contacts())
      run_.jig.insist_on_contact(*key, override_key_.has_value());
    if (override_key_) {
      run_.jig.set_contact(*override_key_, true);
      after_ = {run_.model.has(Op::set_baud) ? factory_baud : after_.value().baud,
                run_.model.factory_address};
    }
    if (const std::optional<Baud> rate = std::exchange(run_.unit.rate_to_set, std::nullopt)) {
      run_.dialogue.ask({.text = phrase("With the power off, set the baud rate's jumper to {}", rate->rate),
                         .topic = Topic::set_jumpers,
                         .rate = *rate,
                         .accept = phrase("The jumpers are set")});
      after_.value().baud = *rate;
      rate_ = rate;
    }
    if (const auto jumpers = std::exchange(run_.unit.jumpers_to_set, std::nullopt)) {
      run_.dialogue.ask({.text = phrase("With the power off, set the jumpers. Fitted: {}. Left off: {}",
                                        jumpers->names(true), jumpers->names(false)),
                         .topic = Topic::set_jumpers,
                         .jumpers = *jumpers,
                         .accept = phrase("The jumpers are set")});
      after_ = {jumpers->baud(), jumpers->address()};
      jumpers_ = jumpers;
    }
  }

  bool answers_until(Instant back_on) {
    constexpr auto time_to_answer = std::chrono::milliseconds(50);
    run_.watch.sleep_until(back_on - time_to_answer);
    return answers_while_off(run_, [&] {
      return run_.wire.is_i2c() || (run_.display.can_reply() && run_.display.answers(time_to_answer));
    });
  }

  void note(MarkFound found, const std::string& witness, const RestartMark& mark) {
    const bool supply_went = supply_.state == SupplyWhileOff::State::gone;
    if (found == MarkFound::gone) {
      return run_.record_restart(RestartStatus::observed,
                                 supply_went ? witness + ", and " + supply_.witness : witness, off_time_);
    }
    if (found == MarkFound::still_there)
      return run_.record_restart(RestartStatus::missed, witness, off_time_);
    const bool has_reason = found == MarkFound::unreadable && mark.kind == RestartMark::Kind::none;
    if (has_reason && supply_.state != SupplyWhileOff::State::unknown) {
      return run_.record_restart(supply_went ? RestartStatus::observed : RestartStatus::missed,
                                 supply_.witness, off_time_);
    }
    run_.record_restart(
        RestartStatus::unobserved,
        has_reason ? Message(mark.witness) : phrase("the unit did not answer in time afterwards"), off_time_);
  }

  /// Clears the mark away, so that the unit can be given the next.
  void take_up_again(bool may_be_starting) {
    const bool has_lock =
        run_.model.locks.bits != 0 && run_.display.is_identified() && !run_.display.remembers();
    const std::optional<Duration> boot_time = run_.unit.boot_time;
    wait_for_unit(
        run_, has_lock ? Unlock::temporarily : Unlock::no,
        run_.watch.now() + (may_be_starting ? run_.unit.boot_limit : run_.model.assumed.reply_limit));
    run_.unit.boot_time = boot_time;
  }

  void try_harder() {
    constexpr auto moment_for_a_person = std::chrono::seconds(1);
    if (marking_ == Marking::contrary) throw power_never_goes(run_);
    const bool is_first_miss = marking_ == Marking::usual;
    marking_ = off_time_ >= run_.model.assumed.longest_power_off && !is_first_miss ? Marking::contrary
                                                                                   : Marking::checked;
    // By hand, a first miss is more likely a slip than a capacitor.
    off_time_ = is_by_hand() && is_first_miss
                    ? std::max<Duration>(off_time_, moment_for_a_person)
                    : twice_as_long(off_time_, run_.model.assumed.longest_power_off);
    if (is_by_hand())
      run_.dialogue.tell(
          phrase("The unit did not restart. Switch it fully off, and on only when you are asked to"));
  }

  StepApi& run_;
  std::optional<Key> override_key_;
  Duration off_time_;
  std::optional<Tuning> after_;  ///< where the unit is once it has restarted
  Marking marking_ = Marking::usual;
  SupplyWhileOff supply_;
  bool patient_ = false;
  bool is_second_chance_ = false;
  std::optional<Jumpers> jumpers_;
  std::optional<Baud> rate_;
};

}  // namespace

bool restart(StepApi& run, std::optional<Key> override_key) {
  if (run.unit.witness_of_switching) require_unit(run);
  Restart(run, override_key).until_seen();
  run.unit.wants_quiet_boot = false;
  run.unit.before_greeting.clear();
  if (override_key) run.jig.set_contact(*override_key, false);
  require_same_board(run);
  return run.unit.awake;
}

void switch_off_for_script(StepApi& run) {
  if (!run.unit.powered || run.unit.witness_of_switching) return power_off(run);
  const RestartMark mark = leave_lock_mark(run);
  run.unit.awake = run.unit.awake && !mark.locked;
  power_off(run);
  if (mark.kind == RestartMark::Kind::none)
    return run.record_restart(RestartStatus::unobserved, mark.witness, {});
  run.unit.witness_of_switching = [mark](StepApi& later) {
    const Duration off_time =
        later.unit.powered_at - later.power_timing().switched_off_at.value_or(later.unit.powered_at);
    const MarkFound found = wake_and_find(later, mark, false);
    const RestartStatus seen =
        found == MarkFound::still_there ? RestartStatus::missed : RestartStatus::unobserved;
    later.record_restart(found == MarkFound::gone ? RestartStatus::observed : seen, mark.witness,
                         std::max(off_time, Duration()));
    if (found == MarkFound::still_there || found == MarkFound::spoilt)
      wait_for_unit(later, Unlock::temporarily);
  };
}

void forget_switching(StepApi& run) {
  if (std::exchange(run.unit.witness_of_switching, nullptr))
    run.record_restart(RestartStatus::unobserved,
                       phrase("a script switched the power off, and the unit was not asked again"), {});
}

void require_same_board(StepApi& run) {
  if (!run.unit.awake || run.unit.identity.empty() || !run.display.can_be_asked()) return;
  const Bytes found = read_identity(run);
  if (found == run.unit.identity) return;
  run.unit.saved_locks = {};  // They were saved to the other board.
  throw StationError(
      phrase("the board in the slot holds {}, and the one under test held {}: it was exchanged "
             "during the run, so test both again",
             shown_identity(found), shown_identity(run.unit.identity)));
}

}  // namespace firstpass
