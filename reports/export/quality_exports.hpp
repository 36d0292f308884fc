// The reports on repairs, holds and jigs, for other programs.
#pragma once

#include <filesystem>
#include <string>

#include "reports/analysis/jig_wear.hpp"
#include "reports/analysis/measurement_figures.hpp"
#include "reports/analysis/repair_figures.hpp"
#include "reports/analysis/unit_lists.hpp"

namespace firstpass::reports {

std::string repairs_json(const RepairFigures& figures);
std::string advice_json(const RepairAdvice& advice);
/// An array, with an object for each unit.
std::string units_json(const UnitList& list);
std::string wear_json(const JigWear& wear);

/// A row for each unit.
void write_units_csv(const UnitList& list, const std::filesystem::path& out);
void write_units_xlsx(const UnitList& list, const std::filesystem::path& out);

std::string measured_json(const MeasurementFigures& figures);

}  // namespace firstpass::reports
