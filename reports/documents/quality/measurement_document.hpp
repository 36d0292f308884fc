// One measurement: over time, and side by side.
#pragma once

#include "reports/analysis/measurement_figures.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

Document measurement_document(const MeasurementFigures& figures);

}  // namespace firstpass::reports
