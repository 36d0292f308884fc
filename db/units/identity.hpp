// Which facts are of one unit. It is decided here, and kept in the table `unit_facts`.
//
// A fact with a serial belongs to that serial. A fact with only a label belongs to the serial of the first
// run under that label that knew of it; failing that, to the serial that the label stands for; failing that,
// to the label.
#pragma once

#include <map>
#include <set>

#include "db/storage/sql.hpp"
#include "db/units/fact.hpp"

namespace firstpass::db {

/// A serial, or "label:" and a label in lower case.
using UnitKey = std::string;

UnitKey unit_without_serial(std::string_view label);

/// The serial that the label goes with now, or that it is itself; empty if there is none.
std::string serial_of_label(Connection& connection, const std::string& label);

/// The unit that has this serial, label or run id, in any letter case. Nothing if no fact is of such a unit.
std::optional<UnitKey> unit_named(Connection& connection, const std::string& name);

/// The units of those facts that are here, by their uuids.
std::map<std::string, UnitKey> units_of_facts(Connection& connection, const std::set<std::string>& uuids);

/// Among them are all that have begun a route, and have a stage to pass.
std::set<UnitKey> units_perhaps_under_way(Connection& connection);

/// Gives each fact that has no unit yet its own, and looks again at the facts of `labels`, whose ties have
/// changed. Returns the units in which it left facts that did not know of each other. On a server, the line
/// must be locked.
std::set<UnitKey> place_new_facts(Connection& connection, std::set<std::string> labels = {});

/// For a run whose record has come after its fact.
void link_run_to_fact(Connection& connection, const std::string& uuid, std::int64_t id);

/// Places the facts from `first_id` on again, some thousands of them. Returns the id to go on with, or
/// nothing after the last.
std::optional<std::int64_t> place_facts_again(Connection& connection, std::int64_t first_id);

/// A sentence for each of the first facts that `place_facts_again` would change.
std::vector<std::string> describe_misplaced_facts(Connection& connection);

/// A pass or a failure of a unit that has had several.
struct UnitTurn {
  std::int64_t run = 0;
  /// The same number for all verdicts of a unit, and for no other unit's. It is the id of its first one.
  std::int64_t unit = 0;
  int number = 0;  ///< the last verdict has the highest
  bool is_first = true;
  bool opens_its_stage = true;
  /// The unit has failed its first run at some stage.
  bool unit_missed_a_first_try = false;
};

/// By their runs' ids, both ends included. Any other verdict among those runs is its unit's only one.
std::vector<UnitTurn> turns_between(Connection& connection, std::int64_t first_run, std::int64_t last_run);
/// Also of a unit's only verdict.
UnitTurn turn_of(Connection& connection, const RunRecord& run);

/// The runs that a wrong clock has dated before an earlier run of their unit. Each has the time under which
/// a list puts it in its place.
std::map<std::int64_t, Timestamp> misdated_runs(Connection& connection);

}  // namespace firstpass::db
