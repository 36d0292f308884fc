// Units that one station let go while another was stopping them, as can happen while the server is away.
#pragma once

#include "db/storage/store.hpp"
#include "db/units/identity.hpp"
#include "db/units/standing.hpp"

namespace firstpass::db {

struct Crossing {
  const Fact* go;  ///< a label or, where none was printed, a pass
  Reason stop;
};

/// Nothing once the unit may ship again, or somebody has added to its history who knew of both facts.
std::optional<Crossing> crossing_in(const Standing& standing);

/// Has `describe_crossings` look at these units from now on.
void watch_for_crossings(Connection& local, const std::set<UnitKey>& units);

/// A sentence for each unit that QA must fetch.
std::vector<std::string> describe_crossings(Connection& local);

/// Stops watching the units that have no crossing.
void forget_settled_crossings(Store& store);

}  // namespace firstpass::db
