// The summary and a unit's history as JSON.
#pragma once

#include "reports/analysis/summary.hpp"
#include "reports/documents/unit_history.hpp"

namespace firstpass::reports {

std::string summary_json(const Summary& summary);
std::string history_json(const UnitHistory& history, const WireDecoder& decode);

}  // namespace firstpass::reports
