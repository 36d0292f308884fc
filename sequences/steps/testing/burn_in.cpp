// Keeps a unit working for hours, and watches it.
#include "sequences/actions/glass.hpp"
#include "sequences/actions/metering.hpp"
#include "sequences/actions/output_lines.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/restart.hpp"
#include "sequences/actions/restart_mark.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/testing/camera/sitting.hpp"
#include "sequences/steps/testing/supply/supply_records.hpp"

namespace firstpass {
namespace {

constexpr double seconds_an_hour = 3600;

/// Counts only the time for which the station was there to watch.
class WatchedTime {
 public:
  explicit WatchedTime(DeadlineWatch& watch) : watch_(watch) {}

  Duration so_far() const { return watch_.now() - began_ - missed_; }

  /// False if the computer was suspended or the program was stopped meanwhile.
  bool wait_until(Duration moment) {
    constexpr auto longest_delay = std::chrono::seconds(10);
    constexpr auto time_for_a_reading = std::chrono::minutes(2);
    const Instant from = watch_.now();
    const Instant due = std::max(from, began_ + missed_ + moment);
    const db::Timestamp from_by_calendar = db::wall_clock();
    watch_.allow(std::chrono::days(1000));
    // This wait lasts for hours, so it wakes seldom.
    watch_.sleep_until(due, std::chrono::milliseconds(500));
    watch_.allow(time_for_a_reading);
    const Duration late = watch_.now() - due;
    if (late > std::chrono::seconds(1)) missed_ += late;
    // The steady clock stands still in a suspended computer.
    return late <= longest_delay && db::wall_clock() - from_by_calendar < due - from + 2 * longest_delay;
  }

 private:
  DeadlineWatch& watch_;
  Instant began_ = watch_.now();
  Duration missed_{};
};

class BurnIn {
 public:
  BurnIn(StepApi& run, const Value& settings)
      : run_(run),
        settings_(settings),
        length_(from_seconds(settings["hours"].real * seconds_an_hour)),
        every_(from_seconds(settings["every_s"].real)),
        time_(run.watch) {}

  void perform() {
    try {
      for (Duration due{}; due < length_; due += every_) take_reading(due);
      take_reading(length_);
    } catch (const UnitFault& fault) {
      return end_with(fault);
    }
    run_.take_up_trace();
    run_.display.send(Op::clear);
    record_figures(std::max(hours(), settings_["hours"].real));
    run_.remark(phrase("{} h, watched by {}", settings_["hours"].plain(), witnesses()));
  }

 private:
  double hours() const { return std::floor(in_seconds(time_.so_far()) / seconds_an_hour * 1000) / 1000; }

  void take_reading(Duration due) {
    reading_ = {};
    if (count_ == 0) {
      require_unit(run_);
      blank_screen(run_);
    } else {
      wait_for(due);
      require_no_restart();
    }
    if (run_.meter() != nullptr) read_current();
    const bool is_last = due == length_;
    if (camera_for_glass(run_) != nullptr && (is_last || due >= next_look_)) measure_light(due);
    if (is_last) return record(true);
    cycle_power_if(due);
    show_pattern();
    leave_its_mark();
    record(true);
    // A day of the same bytes would fill the log, so it keeps the first round, and the last.
    if (count_ == 1) run_.log("the log goes on with the last round of the burn-in");
    run_.set_trace_aside();
  }

  void wait_for(Duration due) {
    const bool guards = run_.meter() != nullptr && settings_["max_ma"].is_set();
    const Duration between = guards ? from_seconds(settings_["guard_s"].real) : std::chrono::seconds(5);
    was_away_ = false;
    while (time_.so_far() < due) {
      was_away_ |= !time_.wait_until(std::min(due, time_.so_far() + between));
      if (guards && time_.so_far() < due) read_current();
    }
    time_.wait_until(due);
  }

  void read_current() {
    const double current = in_tenths(read_running_unit(run_).current);
    reading_.milliamps = current;
    highest_ma_ = std::max(highest_ma_.value_or(0), current);
    if (settings_["max_ma"].is_set() && current > settings_["max_ma"].real)
      throw UnitFault("current too high", phrase("the unit drew {} mA, and may draw {} mA", current,
                                                 settings_["max_ma"].plain()));
  }

  void require_no_restart() {
    constexpr auto watchdog_and_boot = std::chrono::seconds(4);
    constexpr std::array<Byte, 2> watchdogs_word{0xFE, 0xD4};
    const auto restarted = [](bool by_watchdog) {
      return UnitFault("restarted", by_watchdog ? phrase("the unit hung, and its watchdog restarted it")
                                                : phrase("the unit restarted by itself"));
    };
    const auto has_said_so = [&] {
      const Bytes unasked = run_.wire.is_i2c() && is_within_reach(run_)
                                ? run_.wire.receive(watchdogs_word.size())
                                : run_.wire.discard();
      return std::search(unasked.begin(), unasked.end(), watchdogs_word.begin(), watchdogs_word.end()) !=
             unasked.end();
    };
    if (has_said_so()) throw restarted(true);
    // A question that gets lost on the wire is put again. Meanwhile a unit that hangs has time to start.
    std::optional<bool> has_mark = look_for_mark();
    if (!has_mark) {
      run_.watch.sleep(watchdog_and_boot);
      if (has_said_so()) throw restarted(true);
      has_mark = look_for_mark();
    }
    if (!has_mark) throw UnitFault("fell silent", phrase("the unit stopped answering"));
    if (!*has_mark) throw restarted(false);
  }

  /// Takes the mark away. Nothing if the unit is silent.
  std::optional<bool> look_for_mark() {
    if (!is_within_reach(run_)) return std::nullopt;
    if (mark_.kind == RestartMark::Kind::command_lock) {
      const CommandLock lock = probe_command_lock(run_.wire, run_.display.greeting());
      return lock == CommandLock::no_answer ? std::nullopt : std::optional(lock == CommandLock::held);
    }
    if (run_.display.can_reply() && !run_.display.answers(run_.model.assumed.reply_limit))
      return std::nullopt;
    if (mark_.kind == RestartMark::Kind::none) return true;
    const bool is_there = read_outputs(run_, mark_.outputs) == mark_.outputs;
    switch_outputs(run_, mark_.outputs, run_.unit.startup_outputs.value_or(OutputSet()));
    return is_there;
  }

  // Nobody stands by to look at the lamps.
  void leave_its_mark() {
    const RestartMark::Kind before = mark_.kind;
    mark_ = jig_senses_outputs(run_) ? leave_mark(run_, Marking::checked) : leave_lock_mark(run_);
    if (count_ > 0 && mark_.kind != before)
      throw UnitFault("fell silent", phrase("the unit stopped answering"));
  }

  /// Every dot is lit for half of the time, so that none ages more than another.
  void show_pattern() {
    Bytes rows(8);
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row] = (row + count_) % 2 == 0 ? 0x15 : 0x0A;
    fill_glass_with(rows);
  }

  void fill_glass_with(const Bytes& rows) {
    run_.display.send(Op::define_character, {0, rows});
    draw_cells(run_, Bytes(run_.model.cells(), 0));
    run_.display.barrier();
  }

  void measure_light(Duration due) {
    constexpr int looks = 8;
    next_look_ = due + length_ / looks;
    Sitting sitting(run_);
    run_.display.send(Op::clear);
    const vision::Portrait blank = sitting.take();
    fill_glass_with(Bytes(8, 0x1F));
    const std::optional<double> light = vision::light_of_dots(blank, sitting.take());
    run_.display.send(Op::clear);
    if (!light)
      throw StationError(phrase("the camera sees nothing light up: check its view, and then the glass"));
    if (!first_light_) first_light_ = light;
    reading_.brightness_pct = std::round(1000 * *light / *first_light_) / 10;
    lost_pct_ = std::max(lost_pct_, std::round(10 * (100 - *reading_.brightness_pct)) / 10);
    if (lost_pct_ > settings_["max_loss_pct"].real)
      throw UnitFault("dimmed", phrase("the glass lost {}% of its brightness, and may lose {}%", lost_pct_,
                                       settings_["max_loss_pct"].plain()));
  }

  void cycle_power_if(Duration due) {
    if (!settings_["cycle_hours"].is_set() ||
        due < last_cycle_ + from_seconds(settings_["cycle_hours"].real * seconds_an_hour))
      return;
    last_cycle_ = due;
    if (!restart(run_))
      throw UnitFault("did not start again", phrase("the unit did not start after a power cycle"));
    blank_screen(run_);
  }

  void record(bool is_good) {
    reading_.at = std::chrono::duration_cast<db::Micros>(time_.so_far());
    reading_.is_good = is_good;
    run_.record_reading(reading_, is_good ? std::max(Duration(), length_ - time_.so_far()) : Duration());
    ++count_;
  }

  void record_figures(double watched_hours) {
    run_.measure({.name = "burn-in time",
                  .number = watched_hours,
                  .unit = "h",
                  .limits = {.min = settings_["hours"].maybe_number()}});
    if (highest_ma_)
      run_.measure({.name = "highest current",
                    .number = *highest_ma_,
                    .unit = "mA",
                    .limits = {.max = settings_["max_ma"].maybe_number()}});
    if (first_light_)
      run_.measure({.name = "brightness lost",
                    .number = lost_pct_,
                    .unit = "%",
                    .limits = {.max = settings_["max_loss_pct"].maybe_number()}});
  }

  void end_with(const UnitFault& fault) {
    run_.take_up_trace();
    run_.unit.awake = false;
    if (run_.unit.powered) power_off(run_);
    if (was_away_ && (fault.cause() == "restarted" || fault.cause() == "fell silent"))
      throw StationError(phrase(
          "the computer was suspended, and the unit may have lost its power: start its burn-in again"));
    record(false);
    record_figures(hours());
    throw UnitFault(Symptom::out_of_reach, fault.cause(), phrase("after {} h, {}", hours(), fault.message()));
  }

  Message witnesses() const {
    Message all = run_.display.can_reply() ? phrase("its answers")
                                           : phrase("the clock (the unit cannot answer on this link)");
    if (mark_.kind != RestartMark::Kind::none) all += ", " + Message(mark_.witness);
    if (highest_ma_) all += ", " + phrase("the meter");
    if (first_light_) all += ", " + phrase("the camera");
    return all;
  }

  StepApi& run_;
  const Value& settings_;
  Duration length_;
  Duration every_;
  WatchedTime time_;
  bool was_away_ = false;
  std::size_t count_ = 0;
  db::Reading reading_;
  RestartMark mark_;
  Duration next_look_{};
  Duration last_cycle_{};
  std::optional<double> highest_ma_;
  std::optional<double> first_light_;
  double lost_pct_ = 0;
};

void review_burn_in(Review& review) {
  constexpr int most_readings = 20'000;
  constexpr int most_cycles = 1000;
  const double hours = review.settings["hours"].real;
  if (hours * seconds_an_hour / review.settings["every_s"].real > most_readings)
    review.error("every_s", fmt::format("that would be more than {} readings; raise every_s", most_readings));
  if (review.settings["cycle_hours"].is_set() && hours / review.settings["cycle_hours"].real > most_cycles)
    review.error("cycle_hours",
                 fmt::format("that would be more than {} power cycles; raise cycle_hours", most_cycles));
}

}  // namespace

StepKind burn_in_step() {
  Field hours = number_field("hours", "For how long. `timeout_s` does not apply.", 0.0001, 1000);
  hours.required = true;
  return {
      db::burn_in_step,
      translatable("Burn-in"),
      "Keeps the unit working, and [watches](audit.md#burn-in) that it answers and does not restart. It also "
      "watches "
      "the current where the slot has a meter, and the brightness where it has a camera.",
      "burn_in { hours = 4, every_s = 60, max_ma = 320 }",
      Effect::tests,
      {hours, number_field("every_s", "The time between two readings.", 0.05, 3600, Value::integer(60)),
       number_field("max_ma", "Above this the unit is switched off, and fails. Without it: no limit.", 0,
                    10'000),
       number_field("guard_s", "How often the current is compared with `max_ma` between readings.", 0.05,
                    3600, Value::integer(1)),
       number_field("max_loss_pct",
                    "How much of its first brightness the glass may lose. The default is our guess.", 0, 100,
                    Value::integer(25)),
       number_field("cycle_hours", "The power is cycled this often. Without it: never.", 0.0001, 1000)},
      review_burn_in,
      [](StepApi& run, const Value& settings) { BurnIn(run, settings).perform(); }};
}

}  // namespace firstpass
