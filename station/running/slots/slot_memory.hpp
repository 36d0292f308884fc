// What a slot must still know after a restart: its failures in a row, the power-off time that it learnt, and
// the unit that was left unfinished in it.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"
#include "fixtures/base/clock.hpp"

namespace firstpass {

/// The latest production units that all failed at one step.
struct FailureStreak {
  std::string step;
  int count = 0;

  void add(const db::RunRecord& run);
};

struct UnfinishedUnit {
  // Either may be empty.
  std::string label;
  std::string serial;
  int slot = 0;
  bool was_cut_off = false;  ///< by a crash or a power cut
};

class SlotMemory {
 public:
  SlotMemory(const std::string& station, int slot, const std::string& jig);

  /// Counted from the runs' records, so no crash can lose a failure. It writes, to note where the count
  /// starts.
  FailureStreak recall_streak(db::Connection& connection) const;
  void end_streak(db::Connection& connection) const;

  /// The slot's last unit, if its run was stopped or cut off, and it has not been started again in any slot.
  std::optional<UnfinishedUnit> unfinished_unit(db::Connection& connection) const;

  std::optional<Duration> off_time(db::Connection& connection) const;
  void keep_off_time(db::Connection& connection, Duration time) const;

 private:
  void count_after(db::Connection& connection, std::int64_t run_end) const;

  std::string station_;
  int slot_;
  std::string streak_setting_;
  std::string off_time_setting_;
};

}  // namespace firstpass
