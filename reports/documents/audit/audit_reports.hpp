// The reports that answer an auditor: calibration, gauge studies and burn-in.
#pragma once

#include "db/production/calibrations.hpp"
#include "reports/analysis/burn_in_figures.hpp"
#include "reports/analysis/gauge_study.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

/// An alert comes so long before a calibration is due.
constexpr std::chrono::days notice_of_calibration{30};

/// "calibrated", "due soon" and so on.
Cell calibration_state(const db::KnownInstrument& instrument);
Table calibrations_table(const std::vector<db::UsedInstrument>& instruments);
Document instruments_document(const std::vector<db::KnownInstrument>& instruments, bool simulated);

Document gauge_document(const GaugeStudy& study, bool simulated);

/// The charts of a run's burn-in; nothing if it had none.
std::vector<Block> reading_blocks(const db::RunRecord& run);
Document burn_in_document(const BurnInFigures& figures);

}  // namespace firstpass::reports
