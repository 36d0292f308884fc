// What a step may use: the unit, its equipment, and ways to add to the record. It cannot steer the run.
#pragma once

#include <span>

#include "db/units/standing.hpp"
#include "db/units/ties.hpp"
#include "fixtures/display/display.hpp"
#include "fixtures/jig/assisted_jig.hpp"
#include "sequences/api/slot_equipment.hpp"
#include "sequences/definition/pattern.hpp"
#include "sequences/definition/sequence.hpp"

namespace firstpass {

class ToolAccess;

/// Thrown by a step that this model or link cannot do. The message is the reason.
class Skipped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Proof {
  db::WriteStatus status;
  std::string how;

  static Proof verified(std::string how) { return {db::WriteStatus::verified, std::move(how)}; }
  static Proof unverified(std::string why) { return {db::WriteStatus::unverified, std::move(why)}; }
};

/// Called after the power cycle, with the unit awake. Throws UnitFault if the write did not hold.
using Prover = std::function<Proof(StepApi&)>;

/// The order of the proofs that share a restart. Each needs a part of the unit as it started, and a later one
/// may change that part.
enum class ProofTurn {
  script,
  display_on,
  contrast,
  brightness,
  block_cursor,
  underline,
  screen,
  characters,
  wrap,
  scroll,
  light_by_eye,
  debounce,
  key_repeat,
  repeat_times,
  last
};

class GlassShowing;

/// What the run has learnt of its unit, or done to it.
struct UnitState {
  bool powered = false;
  bool awake = false;
  bool seen_on_usb = false;
  Instant powered_at{};
  /// How long after that the station was busy with the meter, and did not listen to the unit.
  Duration metered_for{};
  /// The meter's reading at the last power-on, if it showed a unit that has its supply.
  std::optional<MeterReading> supplied;
  /// Once it has shown a short, it gets no more power.
  std::optional<MeterReading> short_circuit;
  /// A step has taken the supply from its usual voltage.
  bool has_other_volts = false;
  std::optional<Duration> boot_time;
  Duration boot_limit{};
  /// The next boot must not be polled: polls that it half hears would print on its start-up screen.
  bool wants_quiet_boot = false;
  /// What proofs must see at that boot, before the station's greeting changes it.
  std::vector<std::function<void(StepApi&)>> before_greeting;
  /// Says whether a script's own switching restarted the unit. It is called when the unit is next needed.
  std::function<void(StepApi&)> witness_of_switching;
  std::optional<Jumpers> jumpers_to_set;
  /// On a model whose rate has a jumper of its own.
  std::optional<Baud> rate_to_set;
  /// While a custom step that declares a write runs: its proof, and the commands that it has saved, unless
  /// one of them has given the value of that very setting.
  Prover scripts_proof;
  std::optional<std::string> scripts_saves;
  int saves_by_scripts = 0;
  Locks saved_locks;
  bool ignored_commands_at_boot = false;
  /// Its saved settings are those that it came with, which may explain what looks like a fault.
  bool has_own_settings = true;
  /// Each is absent while the run does not know what the unit has saved.
  std::optional<KeyCodes> key_codes;
  std::optional<OutputSet> startup_outputs;
  /// The factory's key codes are still to be saved, which the keypad test does while the probe converts.
  bool key_codes_are_due = false;
  /// Every output was seen to follow its commands.
  bool outputs_follow = false;
  /// What it was seen to store, by which another board in its place would show; empty if nothing.
  Bytes identity;
  std::optional<Instant> conversion_done_at;
  /// A look that has begun before its display step.
  std::shared_ptr<GlassShowing> patterns_ahead;
  bool may_look_ahead = true;
  std::optional<db::Serial> serial;
  /// The serial that the scanned label already has.
  std::optional<db::Tie> label_tie;
  /// As it was when the unit was admitted. The run settles nothing that has happened since.
  std::optional<db::Standing> standing;
};

class StepApi {
 public:
  StepApi(const StepApi&) = delete;
  StepApi& operator=(const StepApi&) = delete;

  // The unit, and the ways to it.

  /// With the bench's assumptions.
  const Model model;
  DeadlineWatch watch;
  Wire wire;
  Display display;
  Dialogue dialogue;
  AssistedJig jig;
  UnitState unit;

  /// Each of these three is null if the slot has none.
  Camera* camera() const { return equipment_.roles.camera; }
  Meter* meter() const { return equipment_.roles.meter; }
  AdjustableSupply* supply() const { return equipment_.roles.supply; }
  /// The bench's instruments and programs.
  ToolAccess& tools() const { return *tools_; }
  std::uint32_t draw_lot() const { return equipment_.draw_lot(); }
  bool has_ttl_levels() const { return equipment_.ttl_levels; }
  PowerTiming& power_timing() const { return equipment_.power_timing; }

  // What a step adds to the record.

  /// Judges the value by its limits and records it. The step fails at its end if this returns false.
  bool measure(db::Measurement measurement);
  /// Like `measure`, for a value that must be one given text.
  bool expect(const std::string& name, const std::string& value, const std::string& wanted,
              db::Source source = db::Source::station);
  /// For a value that the step has judged itself.
  virtual void record_judged(db::Measurement measurement) = 0;
  /// Says more about a step that passes.
  virtual void remark(const std::string& text) = 0;
  virtual void attach(std::string name, std::string media_type, std::string bytes) = 0;
  void log(const std::string& text) { trace(db::Channel::log, text); }
  /// Announces a write, before its first byte is sent. It replaces an unproved one of the same setting.
  virtual void will_write(const std::string& setting, const std::string& value, Prover prove,
                          ProofTurn turn = ProofTurn::last) = 0;
  /// Records a write that no power cycle could prove.
  virtual void wrote(const std::string& setting, const std::string& value, const Proof& proof) = 0;
  virtual void record_restart(db::RestartStatus status, const std::string& witness, Duration off_time) = 0;

  /// Puts it on disk, and then shows it. `left` is how long the step will go on.
  virtual void record_reading(db::Reading reading, Duration left) = 0;
  /// Forgets the wire log that was last set aside, and sets aside what comes now.
  virtual void set_trace_aside() = 0;
  /// Adds what is set aside to the record, and all that follows.
  virtual void take_up_trace() = 0;
  /// Throws StationError unless it may measure today.
  virtual void use_instrument(const std::string& name) = 0;

  // What it may read.

  virtual const db::RunRecord& record() const = 0;
  const Sequence& sequence() const { return sequence_; }
  const Step& step() const { return sequence_.steps.at(step_index()); }
  std::span<const Step> later_steps() const { return std::span(sequence_.steps).subspan(step_index() + 1); }
  virtual int attempt_number() const = 0;
  /// Whether an earlier step did not pass.
  virtual bool has_failed() const = 0;

  db::Micros elapsed() const { return std::chrono::duration_cast<db::Micros>(watch.now() - began_); }
  /// The values of a pattern's fields, less {n} and {serial} while the unit has none.
  std::optional<std::string> field(const std::string& name) const;

 protected:
  StepApi(const Sequence& sequence, SlotEquipment& equipment, const std::stop_token& stop);
  virtual ~StepApi();

  virtual std::size_t step_index() const = 0;
  virtual void trace(db::Channel channel, std::string_view bytes) = 0;
  virtual std::optional<db::Timestamp> serial_entered_at(const std::string& serial) const = 0;

 private:
  /// The day in the unit's serial, if that has a date. Otherwise the day on which this run began.
  std::chrono::local_days day_of_unit() const;

  const Sequence& sequence_;
  SlotEquipment& equipment_;
  Instant began_;
  std::unique_ptr<ToolAccess> tools_;
};

db::Channel channel_of(Traffic traffic);

}  // namespace firstpass
