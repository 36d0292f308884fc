// QA's holds on units that passed under a suspicion.
#pragma once

#include <map>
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
  /// What the run under suspicion tested, and so what a retest must test: a `step_key` on each line.
  std::string steps = {};
};

/// What a step is called in any sequence: its kind or, for a custom step, its name.
std::string step_key(const std::string& kind, const std::string& name);
/// Those of the `wanted` steps that are not among the `tested`. A step that is there twice must be there
/// twice.
std::vector<std::string> steps_left_out(const std::string& wanted, const std::string& tested);
/// By each run's id, the steps that passed or failed, as `UnitHold::steps` has them.
std::map<std::int64_t, std::string> steps_tested_in(Connection& connection,
                                                    const std::vector<std::int64_t>& runs);

/// "H-3F9A1C": short enough to type, and made without asking the line.
std::string new_hold_name();
void add_hold(Connection& connection, const UnitHold& hold);
bool has_had_holds(Connection& connection);
/// Those that QA has not released, oldest first. A unit may have passed again since.
std::vector<UnitHold> unreleased_holds(Connection& connection);

constexpr const char* hold_columns = "name, serial, label, reason, author, at, ends, uuid, steps";
UnitHold hold_from(const Row& row);

}  // namespace firstpass::db
