// Finds the runs that meet a query.
#pragma once

#include "db/runs/run_query.hpp"
#include "reports/runs/chosen_runs.hpp"

namespace firstpass::reports {

ChosenRuns find_runs(db::RunIndex& index, const db::RunQuery& query);

/// For each row of the block, its first value within the range; NaN if it has none.
std::vector<double> values_in_range(db::RunIndex& index, std::size_t block, const db::MeasuredRange& range);

/// "Runs: model VK204-25 · outcome fail · step keypad_loop"
std::string describe(const db::RunQuery& query);

}  // namespace firstpass::reports
