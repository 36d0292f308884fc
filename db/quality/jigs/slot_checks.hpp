// What a slot's golden checks say about the runs in which it could be trusted.
#pragma once

#include "db/quality/jigs/services.hpp"

namespace firstpass::db {

struct SlotCheck {
  std::string unit;
  SlotPlace place;
  std::string run;
  bool as_expected = false;
  Timestamp at;
  /// One slot's runs are stored in the order in which they were made, whatever its clock said. A run that has
  /// not reached the server yet comes after all that have.
  std::int64_t run_id = 0;
};

/// Newest first.
std::vector<SlotCheck> failed_checks(Connection& connection);
std::optional<SlotCheck> last_check(Connection& connection, const SlotPlace& place);

/// The check at which the slot was last known to be good, of those dated before `until`. A check that failed
/// takes this back to before it, unless a good check has followed it with a pass in production between them.
std::optional<SlotCheck> last_good_check(Connection& connection, const SlotPlace& place,
                                         std::optional<Timestamp> until);

/// The last good check with the same golden unit or, if there is none, the last that came before any unit
/// that passed before the failure.
std::optional<SlotCheck> good_check_before(Connection& connection, const SlotCheck& failed);

/// The next good check with the same golden unit.
std::optional<SlotCheck> good_check_after(Connection& connection, const SlotCheck& failed);

}  // namespace firstpass::db
