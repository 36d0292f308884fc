// What a unit's runs do to an earlier pass, beyond their outcomes.
#pragma once

#include <set>
#include <string>

#include "db/quality/unit_facts.hpp"

namespace firstpass::db {

/// The serials and labels of the runs that have not ended, folded. A line's server knows of none.
std::set<std::string> names_under_test(Connection& connection);

/// Fills in the `steps` of the passes that may end a hold.
void read_steps_after_holds(Connection& connection, UnitFacts& unit);

/// For `UnitFacts::changed_setting`. It sees only the runs whose records are in this database.
std::string setting_changed_since_verdict(Connection& connection, const UnitFacts& unit);

}  // namespace firstpass::db
