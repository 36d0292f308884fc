// When units fail in their burn-in.
#pragma once

#include "db/runs/run_reader.hpp"

namespace firstpass::reports {

struct BurnInFigures {
  struct Span {
    double from_h = 0;
    double to_h = 0;
    /// The burn-ins that were under way at its start.
    std::int64_t running = 0;
    std::vector<std::int64_t> failed_runs = {};
    /// By Kaplan and Meier, so that a burn-in that was short or stopped counts for as long as it lasted.
    double share_failed_by_end = 0;
  };

  db::Filter filter;
  bool simulated = false;
  std::int64_t burn_ins = 0;
  std::vector<Span> spans = {};
  std::map<std::string, std::vector<std::int64_t>> runs_by_cause = {};
  std::optional<double> last_failure_h = {};
};

/// Of production runs.
BurnInFigures burn_in_figures(db::Connection& records, const db::Filter& filter);

}  // namespace firstpass::reports
