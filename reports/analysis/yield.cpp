#include "reports/analysis/yield.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace firstpass::reports {

void YieldCounter::add(const db::RunRecord& run, db::Timestamp ordered_at) {
  if (run.purpose == db::Purpose::production)
    entries_.push_back({ordered_at, run.started_at, run.serial, db::folded(run.label), run.outcome});
}

std::vector<YieldCounter::Unit> YieldCounter::units() const {
  struct Tied {
    const Entry* entry;
    std::string_view serial;
  };
  std::vector<Tied> runs;
  runs.reserve(entries_.size());
  for (const Entry& entry : entries_) runs.push_back({&entry, entry.serial});
  std::stable_sort(runs.begin(), runs.end(),
                   [](const Tied& a, const Tied& b) { return a.entry->ordered_at < b.entry->ordered_at; });

  // A run with a label and no serial belongs to the serial that the label had next or, failing that, last.
  const auto tie_labels = [](auto begin, auto end) {
    std::unordered_map<std::string_view, std::string_view> serial_of;
    for (auto run = begin; run != end; ++run) {
      if (run->entry->label.empty()) continue;
      std::string_view& known = serial_of[run->entry->label];
      (run->serial.empty() ? run->serial : known) = run->serial.empty() ? known : run->serial;
    }
  };
  tie_labels(runs.rbegin(), runs.rend());
  tie_labels(runs.begin(), runs.end());

  std::vector<Unit> list;
  std::unordered_map<std::string_view, std::size_t> by_serial(runs.size());
  std::unordered_map<std::string_view, std::size_t> by_label;
  for (const auto& [entry, serial] : runs) {
    if (entry->outcome != db::Outcome::pass && entry->outcome != db::Outcome::fail) continue;
    std::size_t index = list.size();
    if (!serial.empty()) index = by_serial.try_emplace(serial, index).first->second;
    if (serial.empty() && !entry->label.empty())
      index = by_label.try_emplace(entry->label, index).first->second;
    const bool passed = entry->outcome == db::Outcome::pass;
    if (index == list.size()) list.push_back({std::string(serial), entry->started_at, passed});
    if (serial.empty()) list[index].label = entry->label;
    list[index].passed_last = passed;
    ++list[index].runs;
  }
  return list;
}

Yield yield_of(const std::vector<YieldCounter::Unit>& units) {
  Yield yield;
  for (const YieldCounter::Unit& unit : units) {
    ++yield.units;
    yield.passed_first += unit.passed_first ? 1 : 0;
    yield.passed_last += unit.passed_last ? 1 : 0;
    yield.retested += unit.runs > 1 ? 1 : 0;
  }
  return yield;
}

Trend trend_of(const std::vector<YieldCounter::Unit>& units) {
  using namespace std::chrono_literals;
  using Quarters = std::chrono::duration<std::int64_t, std::ratio<900>>;
  Trend trend;
  if (units.empty()) return trend;
  const auto [first, last] =
      std::minmax_element(units.begin(), units.end(),
                          [](const auto& a, const auto& b) { return a.first_tested < b.first_tested; });
  const db::Micros span = last->first_tested - first->first_tested;
  const char* format = "%Y-%m-%d";
  if (span < 36h) std::tie(trend.period, format) = std::pair("hour", "%Y-%m-%d %H:00");
  if (span > 100 * 24h) std::tie(trend.period, format) = std::pair("week", "%G-W%V");

  // Every zone's periods start on a quarter of an hour, so the zone is looked up once for each quarter.
  std::map<std::string, Yield> periods;
  std::unordered_map<std::int64_t, Yield*> period_of_quarter;
  for (const YieldCounter::Unit& unit : units) {
    Yield*& period =
        period_of_quarter[std::chrono::floor<Quarters>(unit.first_tested).time_since_epoch().count()];
    if (period == nullptr) period = &periods[db::local_text(unit.first_tested, format)];
    ++period->units;
    period->passed_first += unit.passed_first ? 1 : 0;
  }
  const double mean = yield_of(units).first_pass().value_or(0);
  for (const auto& [name, period] : periods)
    trend.points.push_back(
        {name, period.units, period.first_pass().value_or(0), p_limits(mean, period.units)});
  return trend;
}

}  // namespace firstpass::reports
