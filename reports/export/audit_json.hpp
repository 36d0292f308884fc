// Calibrations, gauge studies and burn-in, as JSON.
#pragma once

#include "reports/documents/audit/audit_reports.hpp"

namespace firstpass::reports {

std::string instruments_json(const std::vector<db::KnownInstrument>& instruments);
std::string gauge_json(const GaugeStudy& study);
std::string burn_in_json(const BurnInFigures& figures);

}  // namespace firstpass::reports
