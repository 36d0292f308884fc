// Units that one station let go while another was stopping them, as can happen while the server is away.
#pragma once

#include "db/storage/store.hpp"
#include "db/units/identity.hpp"
#include "db/units/standing.hpp"

namespace firstpass::db {

/// Has `describe_crossings` look at these units from now on.
void watch_for_crossings(Connection& local, const std::set<UnitKey>& units);

/// A sentence for each unit that QA must fetch.
std::vector<std::string> describe_crossings(Connection& local);

/// Stops watching the units that have no crossing.
void forget_settled_crossings(Store& store);

}  // namespace firstpass::db
