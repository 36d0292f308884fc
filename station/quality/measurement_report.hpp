// The report on one measurement: over time, and side by side.
#pragma once

#include "station/quality/report_source.hpp"

namespace firstpass {

/// `by` is "station", "slot", "lot", or empty for the slots. Throws BadInput.
Report measurement_report(ReportSource& source, const db::Filter& filter, const std::string& name,
                          const std::string& by);

}  // namespace firstpass
