#include "reports/analysis/yield.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace firstpass::reports {
namespace {

void add_verdict(UnitVerdicts& unit, const UnitRun& run, bool is_first) {
  if (unit.runs++ == 0) {
    unit.first_tested = run.started_at;
    unit.is_new = is_first;
    unit.passed_first = is_first && run.passed;
  }
  unit.passed_last = run.passed;
}

template <typename Unit>
Yield yield_of_any(const std::vector<Unit>& units) {
  Yield yield;
  for (const UnitVerdicts& unit : units) {
    ++yield.units;
    yield.new_units += unit.is_new ? 1 : 0;
    yield.passed_first += unit.passed_first ? 1 : 0;
    yield.passed_last += unit.passed_last ? 1 : 0;
    yield.retested += unit.runs > 1 || !unit.is_new ? 1 : 0;
  }
  return yield;
}

struct TrendPeriod {
  std::int64_t units = 0;
  std::int64_t passed = 0;
  db::Timestamp earliest = db::Timestamp::max();
  db::Timestamp latest = db::Timestamp::min();

  void add(const UnitVerdicts& unit) {
    ++units;
    passed += unit.passed_first ? 1 : 0;
    earliest = std::min(earliest, unit.first_tested);
    latest = std::max(latest, unit.first_tested);
  }
};

}  // namespace

std::vector<UnitVerdicts> verdicts_of_units(db::RunIndex& index, const ChosenRuns& chosen) {
  std::vector<UnitRun> runs = runs_with_their_past(index, chosen);
  std::vector<UnitVerdicts> units(number_units(runs));
  for (const UnitRun& run : runs) {
    if (run.is_judged && run.is_chosen) add_verdict(units[run.unit], run, run.is_first);
  }
  std::erase_if(units, [](const UnitVerdicts& unit) { return unit.runs == 0; });
  return units;
}

void YieldCounter::add(const db::RunRecord& run, db::Timestamp ordered_at, bool is_retest) {
  if (run.purpose != db::Purpose::production) return;
  const bool passed = run.outcome == db::Outcome::pass;
  runs_.push_back({ordered_at, run.started_at, db::key_of_serial(run.serial), db::key_of_label(run.label),
                   entries_.size(), passed || run.outcome == db::Outcome::fail, passed});
  entries_.push_back({run.serial, db::folded(run.label), is_retest});
}

std::vector<YieldCounter::Unit> YieldCounter::units() const {
  std::unordered_map<std::int64_t, std::string_view> serials;
  for (const UnitRun& run : runs_) serials[run.serial] = entries_[run.origin].serial;
  std::vector<UnitRun> runs = runs_;
  std::vector<Unit> list(number_units(runs));
  for (const UnitRun& run : runs) {
    if (!run.is_judged) continue;
    const Entry& entry = entries_[run.origin];
    Unit& unit = list[run.unit];
    add_verdict(unit, run, run.is_first && !entry.is_retest);
    unit.serial = serials[run.serial];
    if (run.serial == 0) unit.label = entry.label;
  }
  return list;
}

Yield yield_of(const std::vector<UnitVerdicts>& units) { return yield_of_any(units); }

Yield yield_of(const std::vector<YieldCounter::Unit>& units) { return yield_of_any(units); }

Trend trend_of(const std::vector<UnitVerdicts>& units) {
  using namespace std::chrono_literals;
  using Quarters = std::chrono::duration<std::int64_t, std::ratio<900>>;
  Trend trend;
  TrendPeriod whole;
  for (const UnitVerdicts& unit : units) {
    if (unit.is_new) whole.add(unit);
  }
  if (whole.units == 0) return trend;
  const db::Micros span = whole.latest - whole.earliest;
  const char* format = "%Y-%m-%d";
  if (span < 36h) std::tie(trend.period, format) = std::pair("hour", "%Y-%m-%d %H:00");
  if (span > 100 * 24h) std::tie(trend.period, format) = std::pair("week", "%G-W%V");

  // Every zone's periods start on a quarter of an hour, so the zone is looked up once for each quarter.
  std::map<std::string, TrendPeriod> periods;
  std::unordered_map<std::int64_t, TrendPeriod*> period_of_quarter;
  for (const UnitVerdicts& unit : units) {
    if (!unit.is_new) continue;
    TrendPeriod*& period =
        period_of_quarter[std::chrono::floor<Quarters>(unit.first_tested).time_since_epoch().count()];
    if (period == nullptr) period = &periods[db::local_text(unit.first_tested, format)];
    period->add(unit);
  }
  const double mean = share(whole.passed, whole.units).value_or(0);
  for (const auto& [name, period] : periods) {
    trend.points.push_back({name, period.units, share(period.passed, period.units).value_or(0),
                            p_limits(mean, period.units), period.earliest, period.latest});
  }
  return trend;
}

}  // namespace firstpass::reports
