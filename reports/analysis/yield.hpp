// Yield by unit, from the verdicts of production runs.
#pragma once

#include "db/runs/record.hpp"
#include "reports/analysis/statistics.hpp"

namespace firstpass::reports {

struct Yield {
  std::int64_t units = 0;
  std::int64_t passed_first = 0;
  std::int64_t passed_last = 0;
  std::int64_t retested = 0;

  std::optional<double> first_pass() const { return share(passed_first, units); }
  std::optional<double> final() const { return share(passed_last, units); }
  std::optional<double> retest_rate() const { return share(retested, units); }
};

struct TrendPoint {
  std::string period;  ///< "2026-03-01", or "2026-03-01 14:00"
  std::int64_t units = 0;
  double first_pass = 0;
  ControlLimits limits;

  bool is_signal() const { return first_pass < limits.lower || first_pass > limits.upper; }
};

struct Trend {
  std::string_view period = "day";  ///< or "hour", "week"
  std::vector<TrendPoint> points;
};

/// Takes runs in any order, and ignores those that are not for production.
class YieldCounter {
 public:
  struct Unit {
    std::string serial;  ///< empty if it never got one
    db::Timestamp first_tested;
    bool passed_first = false;
    bool passed_last = false;
    int runs = 0;
    std::string label = {};  ///< of a unit that has no serial
  };

  void add(const db::RunRecord& run, db::Timestamp ordered_at);
  /// In the order of their first runs.
  std::vector<Unit> units() const;

 private:
  struct Entry {
    db::Timestamp ordered_at;
    db::Timestamp started_at;
    std::string serial;
    std::string label;
    db::Outcome outcome;
  };
  std::vector<Entry> entries_;
};

Yield yield_of(const std::vector<YieldCounter::Unit>& units);
/// Each unit counts in the period of its first run.
Trend trend_of(const std::vector<YieldCounter::Unit>& units);

}  // namespace firstpass::reports
