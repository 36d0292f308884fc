// Chooses production runs by a report's filter, for the reports that go on to their units.
#pragma once

#include <set>

#include "db/runs/run_reader.hpp"

namespace firstpass::db {

/// SQL conditions on `run_starts s`. The values refer to what they were made from, which must outlive them.
struct StartConditions {
  explicit StartConditions(const Filter& filter);
  void add(const std::string& before, const Value& value, const std::string& after = {});

  std::string sql = "1 = 1";
  Values values;
};

/// The uuids of the production runs that ended so.
std::set<std::string> production_runs(Connection& connection, const StartConditions& where, Outcome outcome);

}  // namespace firstpass::db
