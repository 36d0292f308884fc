// The live state of one unit's run: all that a step may use.
#pragma once

#include "db/production/ledger.hpp"
#include "db/production/ties.hpp"
#include "fixtures/display/display.hpp"
#include "fixtures/jig/assisted_jig.hpp"
#include "sequences/definition/pattern.hpp"
#include "sequences/definition/sequence.hpp"

namespace firstpass {

/// A slot's equipment.
struct SlotEquipment {
  Clock& clock;
  Link& link;
  Roles roles;
  Operator& person;
  /// A VFD2041 can send its type on this link, so that its silence is a fault.
  bool ttl_levels = false;
  bool unit_has_power = false;
  /// Unknown at first and after a jig's failure, when the unit may have had power until the jig was
  /// connected.
  std::optional<Instant> switched_off_at = {};
  /// How long the power stays off for a restart. It grows to what a unit was seen to need.
  Duration off_time = assumed::power_off_time;
};

/// Hears of a run as it goes, on the slot's thread.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual void run_started(const db::RunRecord& /*run*/) {}
  virtual void step_started(const db::Attempt& /*attempt*/) {}
  /// In order, and only once the attempt's writes are proved or given up.
  virtual void attempt_ended(const db::Attempt& /*attempt*/) {}
  virtual void serial_known(const std::string& /*serial*/) {}
  virtual void traced(db::Micros /*at*/, db::Channel /*channel*/, std::string_view /*bytes*/) {}
};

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
using Prover = std::function<Proof(Run&)>;

struct PendingWrite {
  std::size_t attempt;  ///< an index into the record's attempts
  db::Write write;
  Prover prove;
};

/// What the run has learnt of its unit, or done to it.
struct UnitState {
  bool powered = false;
  bool awake = false;
  bool seen_on_usb = false;
  Instant powered_at{};
  std::optional<Duration> boot_time;
  Duration boot_limit = assumed::boot_limit;
  /// The next boot must not be polled: polls that it half hears would print on its start-up screen.
  bool wants_quiet_boot = false;
  std::optional<Jumpers> jumpers_to_set;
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
  std::optional<db::Serial> serial;
  /// The serial that the scanned label already has.
  std::optional<db::Tie> label_tie;
};

class Run {
 public:
  Run(const Sequence& to_run, SlotEquipment& in_slot, db::Ledger& serials, db::RunRecord& into,
      Progress& progress, const std::stop_token& stop);
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  db::Micros elapsed() const { return std::chrono::duration_cast<db::Micros>(watch.now() - began_); }
  db::Attempt& attempt() { return record.attempts.at(current_attempt); }

  /// Judges the value by its limits and records it. The step fails at its end if this returns false.
  bool measure(db::Measurement measurement);
  /// Like `measure`, for a value that must be one given text.
  bool expect(const std::string& name, const std::string& value, const std::string& wanted);
  /// Says more about a step that passes.
  void remark(const std::string& text);
  void log(const std::string& text) { trace(db::Channel::log, text); }

  /// Announces a write, before its first byte is sent. It replaces an unproved one of the same setting.
  void will_write(const std::string& setting, const std::string& value, Prover prove);
  /// Records a write that no power cycle could prove.
  void wrote(const std::string& setting, const std::string& value, const Proof& proof);
  void set_serial(const db::Serial& serial);

  /// The values of a pattern's fields, less {n} and {serial} while the unit has none.
  std::optional<std::string> field(const Pattern& pattern, const std::string& name) const;

  const Sequence& sequence;
  const Model& model;
  SlotEquipment& equipment;
  db::Ledger& ledger;
  db::RunRecord& record;
  DeadlineWatch watch;
  Wire wire;
  Display display;
  Dialogue dialogue;
  AssistedJig jig;
  UnitState unit;

  std::size_t current_attempt = 0;
  bool has_failed = false;
  std::vector<PendingWrite> pending;
  /// Whether a serial is that of a registered golden unit.
  std::function<bool(const std::string&)> is_golden;

 private:
  void trace(db::Channel channel, std::string_view bytes);

  Progress& progress_;
  Instant began_;
};

}  // namespace firstpass
