// Reads the facts of units, hundreds to a query, from a station's file or a line's server.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "db/quality/unit_facts.hpp"

namespace firstpass::db {

/// How a run, a hold or a repair names its unit. Without a serial, `label` may also be a run's id.
struct UnitKey {
  std::string serial;
  std::string label;
};

UnitKey key_of(const RunBrief& run);

/// Calls `each` with the place of every key, in order, and its unit.
void for_each_unit(Connection& connection, const std::vector<UnitKey>& keys,
                   const std::function<void(std::size_t, const UnitFacts&)>& each);
UnitFacts load_unit(Connection& connection, const UnitKey& key);
/// By serial, board label or run id, in any letter case. Nothing if it has no run.
std::optional<UnitFacts> find_unit(Connection& connection, const std::string& name);

/// SQL that is true where the passed run, `run_starts s` with `run_ends e`, is all that is on record of its
/// unit. Such a unit may ship, and its facts need not be read.
std::string run_stands_alone();

}  // namespace firstpass::db
