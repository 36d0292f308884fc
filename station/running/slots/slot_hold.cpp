#include "station/running/slots/slot_hold.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {

void SlotHold::recall(db::Connection& connection) {
  const FailureStreak streak = memory_.recall_streak(connection);
  const std::scoped_lock lock(mutex_);
  streak_ = streak;
}

Message SlotHold::reason_for(const FailureStreak& streak) const {
  if (bench_.hold_after == 0 || streak.count < bench_.hold_after) return {};
  return phrase("{} units in a row failed at {}: check the jig's contacts and cables", streak.count,
                title(streak.step));
}

Message SlotHold::reason() const {
  const std::scoped_lock lock(mutex_);
  return reason_for(streak_);
}

Message SlotHold::count(const db::RunRecord& run) {
  const std::scoped_lock lock(mutex_);
  streak_.add(run);
  return reason_for(streak_);
}

Message SlotHold::lift() {
  const std::scoped_lock lock(mutex_);
  Message lifted = reason_for(streak_);
  if (!lifted.empty()) streak_ = {};
  return lifted;
}

std::string SlotHold::with_place(const std::string& reason) const {
  return fmt::format("slot {} of {}: {}", slot_, bench_.station, reason);
}

void SlotHold::record_release(db::Connection& connection, const Badge& badge,
                              const std::string& reason) const {
  memory_.end_streak(connection);
  badge.audit(connection, "released hold", with_place(reason));
}

void SlotHold::record_override(db::Connection& connection, const Badge& badge,
                               const std::string& reason) const {
  badge.audit(connection, "tested despite hold", with_place(reason));
}

}  // namespace firstpass
