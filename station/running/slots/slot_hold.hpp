// Holds a slot in which unit after unit fails at one step, since the fault is then likely to be the jig's.
#pragma once

#include <mutex>

#include "station/running/job.hpp"
#include "station/running/slots/slot_memory.hpp"

namespace firstpass {

/// It may be called from any thread.
class SlotHold {
 public:
  SlotHold(const Bench& bench, int slot, const SlotMemory& memory)
      : bench_(bench), slot_(slot), memory_(memory) {}

  void recall(db::Connection& connection);
  /// Why the slot is held; empty if it is not.
  Message reason() const;
  /// Returns the reason after this run.
  Message count(const db::RunRecord& run);
  /// Returns the reason that it had. A restart brings the hold back, until `record_release`.
  Message lift();

  void record_release(db::Connection& connection, const Badge& badge, const std::string& reason) const;
  void record_override(db::Connection& connection, const Badge& badge, const std::string& reason) const;

 private:
  Message reason_for(const FailureStreak& streak) const;
  std::string with_place(const std::string& reason) const;

  const Bench& bench_;
  int slot_;
  const SlotMemory& memory_;
  mutable std::mutex mutex_;
  FailureStreak streak_;
};

}  // namespace firstpass
