// The alerts that come from a state of things, and not from a change in the runs.
#pragma once

#include "db/quality/alert_rows.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

constexpr auto longest_silence = std::chrono::minutes(5);

/// All that hold now.
std::vector<db::Alert> present_conditions(ReportSource& source, db::Timestamp now);

}  // namespace firstpass
