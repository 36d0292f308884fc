#include "reports/analysis/yield.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace firstpass::reports {
namespace {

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

void UnitVerdicts::add(const db::UnitTurn& turn, bool passed, db::Timestamp started_at) {
  was_retested = was_retested || !turn.opens_its_stage;
  if (turn.is_first) std::tie(first_tested, is_new, passed_first) = std::tuple(started_at, true, passed);
  if (turn.unit_missed_a_first_try) passed_first = false;
  if (turn.number >= last_turn) std::tie(last_turn, passed_last) = std::pair(turn.number, passed);
}

std::vector<UnitVerdicts> verdicts_of_units(db::RunIndex& index, const ChosenRuns& chosen,
                                            const UnitTurns& turns, YieldOf span,
                                            const std::function<void(std::int64_t, std::size_t)>& each) {
  std::vector<UnitVerdicts> units;
  units.reserve(count_of(chosen));
  std::unordered_map<std::int64_t, std::size_t> places;
  for (const ChosenRows& some : chosen) {
    const db::Integers started = index.integers(some.block, db::RunColumn::started);
    const db::Integers ids = each ? index.integers(some.block, db::RunColumn::id) : db::Integers();
    for (const auto& [row, passed, turn] : turns.verdicts_in(some)) {
      const std::size_t place =
          turn == nullptr ? units.size() : places.try_emplace(turn->unit, units.size()).first->second;
      db::UnitTurn counted = turn != nullptr ? *turn : db::UnitTurn();
      if (span == YieldOf::stage) counted = at_its_stage(counted);
      (place == units.size() ? units.emplace_back() : units[place])
          .add(counted, passed, db::Timestamp(db::Micros(started[row])));
      if (each) each(ids[row], place);
    }
  }
  return units;
}

Yield yield_of(const std::vector<UnitVerdicts>& units) {
  Yield yield;
  for (const UnitVerdicts& unit : units) {
    ++yield.units;
    yield.new_units += unit.is_new ? 1 : 0;
    yield.passed_first += unit.passed_first ? 1 : 0;
    yield.passed_last += unit.passed_last ? 1 : 0;
    yield.retested += unit.was_retested ? 1 : 0;
  }
  return yield;
}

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
