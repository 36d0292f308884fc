// Whether one run at a station is a retest, for figures that grow a run at a time.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Whether an earlier production run in this station's file passed or failed the unit of this stored run.
bool is_retest(Connection& local, const RunRecord& run);

}  // namespace firstpass::db
