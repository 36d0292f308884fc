// What the reports on repairs, holds and jigs say.
#pragma once

#include "reports/analysis/jig_wear.hpp"
#include "reports/analysis/repair_figures.hpp"
#include "reports/analysis/unit_lists.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

Document repairs_document(const RepairFigures& figures);
Document advice_document(const RepairAdvice& advice);
Document units_document(const UnitList& list);
Document wear_document(const JigWear& wear);

/// "slot 3 of bench-2"
std::string place_text(const db::SlotPlace& place);
/// "From 2026-03-01 00:00 CET · station bench-2 · slot 3"
std::string describe(const Suspicion& suspicion);

}  // namespace firstpass::reports
