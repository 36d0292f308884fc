// The units that passed in a selection of runs, and what has become of each: the ground of an order's
// progress and of a list of suspects.
#pragma once

#include <functional>
#include <string>

#include "db/quality/unit_facts.hpp"

namespace firstpass::db {

enum class UnitStatus {
  may_ship,
  passed_again,  ///< it may ship, by a later run than this one
  held,
  not_passed,  ///< there is some other objection
  scrapped,
};
std::string_view name_of(UnitStatus status);
/// What has become of the unit since that run.
UnitStatus status_after(const RunBrief& pass, const UnitFacts& unit);

struct PassedUnit {
  UnitStatus status = UnitStatus::may_ship;
  RunBrief pass;                     ///< its last in the selection
  const UnitFacts* facts = nullptr;  ///< null if that run is all that is on record
};

/// Each unit once, in no order. With a `sequence_hash`, only the runs of that text count.
void for_each_passed_unit(Connection& connection, const Filter& filter, const std::string& sequence_hash,
                          const std::function<void(const PassedUnit&)>& each);

/// Whether the unit's last verdict is a pass under this order, and nothing stands against it.
bool fills_order(const UnitFacts& unit, const std::string& order);

struct OrderFill {
  std::int64_t units = 0;
  std::vector<std::string> serials;  ///< of those units that have one
  std::int64_t held = 0;             ///< units that passed under the order, and are on hold

  std::int64_t without_serial() const { return units - std::ssize(serials); }
};
/// At a station of a line, only the units that passed there last.
OrderFill order_fill(Connection& connection, const std::string& order);
inline std::int64_t units_passed(Connection& connection, const std::string& order) {
  return order_fill(connection, order).units;
}

}  // namespace firstpass::db
