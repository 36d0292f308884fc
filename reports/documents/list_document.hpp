// A list of runs as a document.
#pragma once

#include "reports/layout/document.hpp"
#include "reports/runs/run_list.hpp"

namespace firstpass::reports {

/// A page has room for the columns up to the operator. Text also gets the label and the run's id.
enum class ListWidth { page, text };

/// Each row leads to its run. `extent` stands above them; without it, "Runs 1 to 100 of 1,234." does.
Document list_document(db::Connection& records, const RunList& list, ListWidth width = ListWidth::page,
                       const std::string& extent = {});

}  // namespace firstpass::reports
