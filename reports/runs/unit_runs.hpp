// Which runs are of the same unit, and which of them was its first ever. docs/qa.md has the rule.
#pragma once

#include "reports/runs/chosen_runs.hpp"

namespace firstpass::reports {

/// A production run.
struct UnitRun {
  db::Timestamp ordered_at;
  db::Timestamp started_at;
  std::int64_t serial = 0;  ///< these two are keys
  std::int64_t label = 0;
  /// Where it came from: its block times 1,024 plus its row, or any other number.
  std::size_t origin = 0;
  bool is_judged = false;  ///< it passed or failed
  bool passed = false;
  /// Otherwise it is here only for what it says of the units of the chosen runs.
  bool is_chosen = true;

  /// Set by `number_units`, for a judged run.
  bool is_first = false;
  std::uint32_t unit = 0;
};

/// Puts the runs in the order of testing, and numbers their units from 0 in that order. Returns how many.
std::size_t number_units(std::vector<UnitRun>& runs);

/// The chosen production runs, and every other that shares a serial or a label with them, however far back.
std::vector<UnitRun> runs_with_their_past(db::RunIndex& index, const ChosenRuns& chosen);

}  // namespace firstpass::reports
