// The good unit on which the assumptions are tried. It is spoken to in raw bytes and with much patience,
// since the driver rests on those assumptions, and its greeting changes settings.
#pragma once

#include "fixtures/display/display.hpp"
#include "fixtures/jig/assisted_jig.hpp"
#include "station/engineering/qualify/qualify.hpp"

namespace firstpass::qualify {

/// Thrown by a trial that this unit or slot cannot make. The message is the reason.
class NotTried : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What the trials have learnt of the unit.
struct Learnt {
  /// From power-on, or from the operator's word, to its first sign of life.
  std::optional<Duration> boot_time;
  Duration reply_time{};
  Greeting greeting;
  /// Its type byte is the model's, and it is of the model's generation.
  bool is_identified = false;
  Bytes identity;
  /// Nothing while no trial could tell.
  std::optional<bool> restarts;
  bool remember_is_off = false;
  /// Whether output 1 is on after a start, once it was seen to follow commands.
  std::optional<bool> output_starts_on;
  std::optional<Byte> home_code;
};

/// What the trials have done to the unit that could outlast a restart.
struct Changes {
  bool replies_routed = false;
  bool lock_was_set = false;
  bool is_locked = false;
  bool remember_switched_off = false;
  bool remember_was_on = false;
  bool rate_moved = false;
};

class KnownUnit {
 public:
  KnownUnit(const Model& of, SlotEquipment& equipment, Tuning at, const std::stop_token& stop,
            Qualification& result);

  /// What the bench takes it to be, which is on trial.
  const Model believed;
  /// The same, corrected as the trials go. The wire and the display work by it.
  Model model;
  const Tuning home;
  DeadlineWatch watch;
  Wire wire;
  Display display;
  Learnt learnt;
  Changes changes;

  AssistedJig& jig() { return jig_; }
  bool must_answer() const;
  bool has_locks() const { return model.locks.bits != 0; }

  void connect(const std::stop_token& stop);
  void switch_off();
  void switch_on();
  /// A time without power after which it has surely reset.
  Duration sure_off_time() const;
  /// The time from power-on to a sign of life; nothing if none comes within the limit.
  std::optional<Duration> wait_for_life(Duration limit);
  /// Long enough for this unit to start and answer.
  Duration time_to_start() const;
  /// Off and on. Whether it then answers, where it can.
  bool restart(Duration off_time);
  void make_safe();

  Bytes bytes_of(Op op, const Arguments& arguments = {}) const;
  /// Returns when the bytes have left, and the unit has had time to save one.
  void send(Op op, const Arguments& arguments = {});
  /// The first byte of the answer.
  std::optional<Byte> ask(ByteView question, Duration patience);
  bool answers();
  /// Over I²C, has it send its replies here until it restarts.
  void route_replies();
  /// Whatever it sends until it falls quiet.
  Bytes drain();
  /// Until it restarts, if Remember is off.
  void lift_lock();

  /// Each throws NotTried.
  void require_no_stranger() const;
  void require_identified() const;
  void require_safe_to_save() const;

  void report(std::string_view key, Status status, const std::string& text);
  /// Confirmed if the assumption holds, and contradicted otherwise.
  void report(std::string_view key, bool holds, const std::string& text);
  /// For a key that is a time limit. A limit that is too short is raised, with a margin.
  void judge_limit(std::string_view key, Duration seen, const std::string& text);
  /// Sets a key that is a time to a round value at or above this one, within its range.
  void fit_time(std::string_view key, Duration time);

 private:
  bool shows_life(Bytes& heard);

  SlotEquipment& equipment_;
  Qualification& result_;
  /// No stop ends its waits: putting the unit back may need the operator.
  DeadlineWatch operators_watch_;
  Dialogue dialogue_;
  AssistedJig jig_;
  Instant began_;
  Instant powered_at_{};
};

/// "250 ms"
std::string shown(Duration time);

}  // namespace firstpass::qualify
