// Yield by unit, from the verdicts of production runs.
#pragma once

#include "db/runs/record.hpp"
#include "reports/analysis/statistics.hpp"
#include "reports/runs/unit_turns.hpp"

namespace firstpass::reports {

struct Yield {
  std::int64_t units = 0;
  std::int64_t passed_first = 0;
  std::int64_t passed_last = 0;
  std::int64_t retested = 0;
  /// Those whose first run ever is among the selected ones.
  std::int64_t new_units = 0;

  std::optional<double> first_pass() const { return share(passed_first, new_units); }
  std::optional<double> final() const { return share(passed_last, units); }
  std::optional<double> retest_rate() const { return share(retested, units); }
};

struct TrendPoint {
  std::string period;  ///< "2026-03-01", or "2026-03-01 14:00"
  std::int64_t units = 0;
  double first_pass = 0;
  ControlLimits limits;
  /// The starts of the first and the last of its units' first runs.
  db::Timestamp earliest = {};
  db::Timestamp latest = {};

  bool is_signal() const { return first_pass < limits.lower || first_pass > limits.upper; }
};

struct Trend {
  std::string_view period = "day";  ///< or "hour", "week"
  std::vector<TrendPoint> points;
};

/// What the selected runs that passed or failed say of one unit.
struct UnitVerdicts {
  db::Timestamp first_tested;  ///< only for a new unit
  bool was_retested = false;
  int last_turn = 0;
  bool is_new = false;  ///< its first run ever is among them
  bool passed_first = false;
  bool passed_last = false;

  /// In any order.
  void add(const db::UnitTurn& turn, bool passed, db::Timestamp started_at);
};

/// Whether a unit's first try is that of its whole route, or of the one stage that the runs are of.
enum class YieldOf { route, stage };

/// As if the run's stage were the unit's only one.
inline db::UnitTurn at_its_stage(db::UnitTurn turn) {
  turn.is_first = turn.opens_its_stage;
  turn.unit_missed_a_first_try = false;
  return turn;
}

/// For each unit of the chosen runs. `each` hears of each verdict's run, with the place of its unit.
std::vector<UnitVerdicts> verdicts_of_units(
    db::RunIndex& index, const ChosenRuns& chosen, const UnitTurns& turns, YieldOf span,
    const std::function<void(std::int64_t run, std::size_t unit)>& each = {});

Yield yield_of(const std::vector<UnitVerdicts>& units);

/// Each new unit counts in the period of its first run.
Trend trend_of(const std::vector<UnitVerdicts>& units);

}  // namespace firstpass::reports
