// All that a run holds, as text to compare.
#pragma once

#include "reports/export/json_reports.hpp"
#include "station/quality/report_source.hpp"
#include "station/quality/wire_log.hpp"

namespace firstpass::test {

inline std::string whole(const db::RunRecord& run) {
  return reports::history_json({{db::History()}, true, {run}}, decode_wire_log);
}

}  // namespace firstpass::test
