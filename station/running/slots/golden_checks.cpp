#include "station/running/slots/golden_checks.hpp"

#include "fixtures/base/problems.hpp"

namespace firstpass {

std::vector<db::GoldenUnit> GoldenChecks::units_of(const Model& model) const {
  std::vector<db::GoldenUnit> golden = store_.read(db::golden_units);
  std::erase_if(golden, [&](const db::GoldenUnit& unit) { return unit.model != model.id(); });
  return golden;
}

std::vector<db::GoldenUnit> GoldenChecks::due(const Model& model) const {
  if (!bench_.golden_interval) return {};
  std::vector<db::GoldenUnit> owed = units_of(model);
  store_.read([&](db::Connection& connection) {
    std::erase_if(owed, [&](const db::GoldenUnit& unit) {
      return db::golden_check_holds(connection, unit, bench_.station, slot_, *bench_.golden_interval);
    });
  });
  return owed;
}

void GoldenChecks::require_done(const Model& model) const {
  if (bench_.golden_interval && units_of(model).empty())
    throw StationError(phrase(
        "this bench requires golden units, and none is registered for this model: ask QA to register one"));
  if (const std::vector<db::GoldenUnit> owed = due(model); !owed.empty())
    throw StationError(
        phrase("this slot is due for a check: load golden unit {}, and scan its label", owed.front().name));
}

}  // namespace firstpass
