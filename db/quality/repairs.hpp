// What was done to a unit, and for which failure.
#pragma once

#include <string>
#include <vector>

#include "db/quality/run_briefs.hpp"

namespace firstpass::db {

struct Repair {
  std::string serial;
  std::string label;  ///< for a unit with neither serial nor label, its run's id
  std::string run;    ///< the unit's last verdict before the repair
  // These three are empty if that verdict was a pass.
  std::string step;
  std::string step_name;
  std::string cause;
  std::string action;
  std::string part;
  std::string author;
  Timestamp at = wall_clock();
  std::string uuid = new_uuid(at);

  /// "Resoldered (part J2)"
  std::string text() const { return part.empty() ? action : action + " (part " + part + ")"; }
};

void add_repair(Connection& connection, const Repair& repair);
/// The dates choose by the time of the repair, and the rest by the run before it. At a station, these are the
/// repairs that were recorded there, or that follow one of its runs.
std::vector<Repair> select_repairs(Connection& connection, const Filter& filter);
/// The latest repairs, from any station, of failures with this one's step and cause.
std::vector<Repair> repairs_of_cause(Connection& connection, const RunBrief& failure, int most);

constexpr const char* repair_columns =
    "serial, label, run, step, step_name, cause, action, part, author, at, uuid";
Repair repair_from(const Row& row);

}  // namespace firstpass::db
