// The summary, for people and for programs.
#pragma once

#include "reports/analysis/summary.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

Document summary_document(const Summary& summary);

}  // namespace firstpass::reports
