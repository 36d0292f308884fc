// Units of known quality, and the checks of the bench that were made with them.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

struct GoldenUnit {
  std::string name;  ///< its serial or its board label
  std::string model;
  std::string fails_at;  ///< the kind of step that must fail it; empty for a good unit

  bool is_confirmed_by(const RunRecord& run) const;
};

void register_golden(Connection& connection, const GoldenUnit& unit, const std::string& author);
/// False if there is no such unit.
bool withdraw_golden(Connection& connection, const std::string& name, const std::string& author);
std::vector<GoldenUnit> golden_units(Connection& connection);
/// By its exact name or, failing that, in any letter case; null if there is none.
const GoldenUnit* golden_named(const std::vector<GoldenUnit>& units, const std::string& name);

void record_golden_check(Connection& connection, const GoldenUnit& unit, const RunRecord& run);
/// Keeps the bench file's `golden_every_h` for the alerts, if it has changed; 0 for none.
void state_golden_interval(Connection& connection, const std::string& station, Micros span);
Micros golden_interval(Connection& connection, const std::string& station);
/// Whether the slot's last check with this unit went as expected, and lies within the span before now.
bool golden_check_holds(Connection& connection, const GoldenUnit& unit, const std::string& station, int slot,
                        Micros span);

}  // namespace firstpass::db
