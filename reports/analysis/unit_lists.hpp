// The units that passed under a suspicion, and the units that are on hold.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/quality/jigs/slot_checks.hpp"
#include "db/quality/passed_units.hpp"

namespace firstpass::reports {

struct Suspicion {
  db::Filter filter;
  std::string sequence_hash = {};
  std::string release = {};  ///< the one with that hash, in words
  /// How golden checks gave the filter its dates; empty if they did not.
  std::string basis = {};
  /// Which of a line's runs were not there to be searched; empty if none is known to be missing.
  std::string gap = {};
};

struct ListedUnit {
  std::string serial;
  std::string label;
  db::UnitStatus status = db::UnitStatus::may_ship;
  // Of the pass in question.
  std::int64_t run_id = 0;
  std::string run;
  std::string model;
  std::string order;
  db::SlotPlace place;
  db::Timestamp passed_at;
  db::Timestamp ordered_at;
  /// The unit is not scrap, and has not been judged since.
  bool rests_on_it = true;
  std::vector<db::UnitHold> holds = {};  ///< those that stand

  std::string name() const { return !serial.empty() ? serial : (label.empty() ? run : label); }
};

struct UnitList {
  std::optional<Suspicion> suspicion;  ///< nothing for the list of held units
  bool simulated = false;
  std::vector<ListedUnit> units;  ///< in the order in which they passed
  /// Those of the suspect slot that lie before the suspicion, newest first.
  std::vector<db::SlotCheck> earlier_failed_checks = {};
};

UnitList suspect_units(db::Connection& connection, const Suspicion& suspicion);
UnitList held_units(db::Connection& connection);
/// With its last verdict.
ListedUnit listed_unit(const db::UnitFacts& unit);

}  // namespace firstpass::reports
