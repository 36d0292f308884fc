// The work orders with their progress, and the golden units.
#pragma once

#include "station/quality/report_source.hpp"

namespace firstpass {

/// Each row leads to the runs of its order or its golden unit.
Report orders_report(ReportSource& source);

}  // namespace firstpass
