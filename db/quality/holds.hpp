// QA's holds on units that passed under a suspicion.
#pragma once

#include <string>
#include <vector>

#include "db/storage/sql.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

/// A hold on one unit, or the release of one.
struct UnitHold {
  std::string name;  ///< shared by the units that were held in one action
  std::string serial;
  std::string label;  ///< for a unit with neither serial nor label, its run's id
  std::string reason;
  std::string author;
  Timestamp at = wall_clock();
  std::string ends = {};  ///< of a release: the uuid of the hold
  std::string uuid = new_uuid(at);
};

/// "H-3F9A1C": short enough to type, and made without asking the line.
std::string new_hold_name();
void add_hold(Connection& connection, const UnitHold& hold);
/// Those that QA has not released, oldest first. A unit may have passed again since.
std::vector<UnitHold> unreleased_holds(Connection& connection);

constexpr const char* hold_columns = "name, serial, label, reason, author, at, ends, uuid";
UnitHold hold_from(const Row& row);

}  // namespace firstpass::db
