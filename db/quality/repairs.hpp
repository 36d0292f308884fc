// Finds repairs by their dates and their causes. A unit's own are in its history.
#pragma once

#include <string>
#include <vector>

#include "db/quality/run_selection.hpp"
#include "db/units/fact.hpp"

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
  Timestamp at;
  std::string uuid;
};

/// The dates choose by the time of the repair, and the rest by the run before it. At a station, these are the
/// repairs that were recorded there, or that follow one of its runs.
std::vector<Repair> select_repairs(Connection& connection, const Filter& filter);
/// The latest repairs, from any station, of failures with this one's step and cause.
std::vector<Repair> repairs_of_cause(Connection& connection, const RunDigest& failure, int most);

constexpr const char* repair_columns =
    "serial, label, run, step, step_name, cause, action, part, author, at, uuid";

}  // namespace firstpass::db
