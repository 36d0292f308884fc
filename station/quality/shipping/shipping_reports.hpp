// The reports on waiting units, lots, shipments and returns.
#pragma once

#include "station/quality/report_source.hpp"

namespace firstpass {

Report waiting_report(ReportSource& source);
Report lots_report(ReportSource& source, const db::Filter& filter);
Report shipments_report(ReportSource& source);
Report returns_report(ReportSource& source, const db::Filter& filter);

}  // namespace firstpass
