// The summary's figures that come from inside the runs: step times, measurements, and failed keys and
// outputs.
#pragma once

#include "reports/analysis/summary.hpp"

namespace firstpass::reports {

/// `judged` are the production runs that passed or failed.
void add_step_figures(Summary& summary, db::RunIndex& index, const ChosenRuns& judged);

/// Reorders the values, of which there is at least one.
StepTime time_figures(const std::string& name, std::vector<double>& seconds);

}  // namespace firstpass::reports
