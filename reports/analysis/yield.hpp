// Yield by unit, from the verdicts of production runs.
#pragma once

#include "db/runs/record.hpp"
#include "reports/analysis/statistics.hpp"
#include "reports/runs/unit_runs.hpp"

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
  db::Timestamp first_tested;
  int runs = 0;
  bool is_new = false;  ///< its first run ever is among them
  bool passed_first = false;
  bool passed_last = false;
};

/// For each unit of the chosen runs, in the order of their first runs.
std::vector<UnitVerdicts> verdicts_of_units(db::RunIndex& index, const ChosenRuns& chosen);

/// For a few runs that are at hand. Takes them in any order, and ignores those that are not for production.
class YieldCounter {
 public:
  struct Unit : UnitVerdicts {
    std::string serial;  ///< empty if it never got one
    std::string label;   ///< of a unit that has no serial
  };

  /// `is_retest`: a run that is not added here may have passed or failed its unit before.
  void add(const db::RunRecord& run, db::Timestamp ordered_at, bool is_retest = false);
  /// In the order of their first runs.
  std::vector<Unit> units() const;

 private:
  struct Entry {
    std::string serial;
    std::string label;
    bool is_retest;
  };
  std::vector<Entry> entries_;
  std::vector<UnitRun> runs_;
};

Yield yield_of(const std::vector<UnitVerdicts>& units);
Yield yield_of(const std::vector<YieldCounter::Unit>& units);
/// Each new unit counts in the period of its first run.
Trend trend_of(const std::vector<UnitVerdicts>& units);

}  // namespace firstpass::reports
