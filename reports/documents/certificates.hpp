// One-page certificates. Each throws db::Refused where there is nothing to certify.
#pragma once

#include "db/totals/run_index.hpp"
#include "reports/documents/unit_history.hpp"

namespace firstpass::reports {

/// `run` is the record of the pass on which the unit may ship.
Document unit_certificate(const db::Standing& unit, const db::RunRecord& run, bool simulated);
Document order_certificate(db::RunIndex& index, const std::string& order);

/// "VK000001 to VK000120, VK000122"
std::string serial_ranges(std::vector<std::string> serials, bool are_decimal = true);

}  // namespace firstpass::reports
