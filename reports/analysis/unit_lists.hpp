// The units that passed under a suspicion, and the units that are on hold.
#pragma once

#include <set>

#include "db/quality/jigs/slot_checks.hpp"
#include "db/runs/run_reader.hpp"
#include "db/units/standing.hpp"

namespace firstpass::reports {

struct Suspicion {
  db::Filter filter;
  std::string sequence_hash = {};
  std::string release = {};  ///< the one with that hash, in words
  /// The good checks of the slot between which the runs lie.
  std::optional<db::SlotCheck> after = {};
  std::optional<db::SlotCheck> before = {};
  /// How those were chosen; empty if the suspicion has nothing to do with checks.
  std::string basis = {};
  /// Which of a line's runs were not there to be searched; empty if none is known to be missing.
  std::string gap = {};
  /// Only the runs that measured with it.
  std::string instrument = {};
};

/// What has become of a unit since the run in question.
enum class UnitStatus {
  may_ship,
  passed_again,  ///< it may ship, and a later pass has repeated this run
  held,
  not_passed,  ///< there is some other objection
  scrapped,
  shipped,
};

std::string_view name_of(UnitStatus status);

struct ListedHold {
  std::string name;
  std::string reason;
  std::string author;
  db::Timestamp at;
  bool until_released = false;
};

struct ListedUnit {
  std::string serial;
  std::string label;
  UnitStatus status = UnitStatus::may_ship;
  // Of the run in question.
  std::int64_t run_id = 0;
  std::string run;
  std::string model;
  std::string order;
  db::SlotPlace place;
  db::Timestamp passed_at;
  /// The unit is not scrap, and no later pass has repeated that run.
  bool rests_on_it = true;
  std::vector<ListedHold> holds = {};  ///< those that stand
  /// Both are empty unless it has left.
  std::string shipment = {};
  std::string customer = {};

  std::string name() const { return !serial.empty() ? serial : (label.empty() ? run : label); }
};

struct UnitList {
  std::optional<Suspicion> suspicion;  ///< nothing for the list of held units
  bool simulated = false;
  std::vector<ListedUnit> units;  ///< in the order in which their runs were stored
  /// Those of the suspect slot that lie before the suspicion, newest first.
  std::vector<db::SlotCheck> earlier_failed_checks = {};
  /// The suspect passes on which units rest. A unit may have one for each stage of its route.
  std::set<std::string> passes_that_count = {};
  /// Why the list of held units may lack some.
  std::string gap = {};

  std::vector<std::string> hold_names() const;
};

/// Each unit with the last suspect pass on which it rests or, failing that, its last.
UnitList suspect_units(db::Connection& connection, const Suspicion& suspicion);
/// Each unit with its last verdict.
UnitList held_units(db::Connection& connection);

}  // namespace firstpass::reports
