// Chooses production runs by a report's filter, for the reports that go on to their units.
#pragma once

#include <set>

#include "db/runs/run_reader.hpp"
#include "db/runs/start_conditions.hpp"

namespace firstpass::db {

/// The uuids of the production runs that ended so.
std::set<std::string> production_runs(Connection& connection, const StartConditions& where, Outcome outcome);

}  // namespace firstpass::db
