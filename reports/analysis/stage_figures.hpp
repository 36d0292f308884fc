// Yield, retests and causes for each stage of a route, and the units that wait before each.
#pragma once

#include "reports/analysis/summary.hpp"

namespace firstpass::reports {

std::vector<StageFigures> stage_figures(db::RunIndex& index, const ChosenRuns& chosen,
                                        const UnitTurns& turns);

struct QueuedUnit {
  std::string name;
  db::Timestamp since;
  /// It needs a repair, or QA, before that test.
  bool is_stopped = false;
};

struct StageQueue {
  std::string route;
  std::string stage;
  std::vector<QueuedUnit> units;  ///< the longest wait first
};

struct Queues {
  bool simulated = false;
  db::Timestamp now = db::wall_clock();
  /// Every stage of each route on which some unit waits.
  std::vector<StageQueue> stages = {};
};

Queues waiting_units(db::Connection& connection);

}  // namespace firstpass::reports
