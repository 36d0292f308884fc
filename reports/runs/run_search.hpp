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

/// By its own name, or as "step: name".
inline bool is_named(const db::Samples& found, const std::string& folded_name) {
  return db::folded(found.name) == folded_name || db::folded(found.step + ": " + found.name) == folded_name;
}

}  // namespace firstpass::reports
