#include "station/alerts/failure_watch.hpp"

#include <cmath>

#include "db/totals/run_block.hpp"
#include "fixtures/base/message.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/charts.hpp"
#include "reports/runs/query_address.hpp"

namespace firstpass {
namespace {

using FailureChart = FailureWatch::Chart;

// Each chart looks for its odds of failure to have grown by so much.
constexpr double odds_of_slot = 5;
constexpr double odds_of_cause = 8;
constexpr double odds_of_yield = 3;
constexpr double units_remembered = 2000;
constexpr double units_to_learn_from = 50;

/// It leans high while it rests on few failures. With no units at all it is 5%.
double usual_rate(const FailureChart& chart) {
  return std::min(0.5, (chart.failures + 1 + std::sqrt(chart.failures)) / (chart.units + 20));
}

void learn(FailureChart& chart, bool has_failed) {
  const double weight = chart.is_open ? 0.1 : 1;  // A change that lasts becomes usual, but slowly.
  const double kept = std::min(1.0, units_remembered / (chart.units + weight));
  chart.units = (chart.units + weight) * kept;
  chart.failures = (chart.failures + (has_failed ? weight : 0)) * kept;
}

void start_afresh(FailureChart& chart) { chart = {.units = chart.units, .failures = chart.failures}; }

std::string slot_subject(const std::string& station, int slot) {
  return fmt::format("{} slot {}", station, slot);
}

class OneVerdict {
 public:
  OneVerdict(FailureWatch& watch, const db::RunRecord& run, std::vector<db::Alert>& news)
      : watch_(watch),
        run_(run),
        news_(news),
        has_failed_(run.outcome == db::Outcome::fail),
        cause_(has_failed_ ? db::counted_cause(run) : ""),
        units_a_month_(30.0 * std::max({100, watch.units_today, watch.units_the_day_before})),
        limit_(std::log(units_a_month_)) {}

  void weigh() {
    constexpr std::size_t most_causes = 200;
    auto& causes = watch_.charts["cause"];
    if (has_failed_ && causes.size() < most_causes)
      causes.try_emplace(cause_, FailureChart{.units = watch_.all.units});
    const std::string slot = slot_subject(run_.station, run_.slot);
    const std::string product = run_.stage.empty() ? run_.model : run_.model + " at " + run_.stage;
    // A failure that belongs to an open episode is no evidence of another.
    const bool is_explained =
        has_failed_ && (watch_.charts["slot"][slot].is_open || watch_.charts["yield"][product].is_open ||
                        (causes.contains(cause_) && causes.at(cause_).is_open));
    const auto add_to = [&](const char* kind, const std::string& subject, bool is_miss,
                            const FailureChart& usual, double odds) {
      FailureChart& chart = watch_.charts[kind][subject];
      if (is_explained && !chart.is_open) return;
      add(chart, is_miss, usual_rate(usual), odds);
      if (chart.is_open && chart.sum == 0) clear(kind, subject);
      if (!chart.is_open && chart.sum >= limit_ && usual.units >= units_to_learn_from)
        raise_for(chart, product);
      learn(chart, is_miss);
    };
    add_to("slot", slot, has_failed_, watch_.all, odds_of_slot);
    if (!is_explained) count_row(watch_.charts["slot"][slot]);
    for (auto& [cause, chart] : causes) add_to("cause", cause, cause == cause_, chart, odds_of_cause);
    add_to("yield", product, has_failed_, watch_.charts["yield"][product], odds_of_yield);
    if (!is_explained) learn(watch_.all, has_failed_);
    std::erase_if(causes,
                  [](const auto& cause) { return !cause.second.is_open && cause.second.failures < 0.1; });
  }

 private:
  void add(FailureChart& chart, bool is_miss, double rate, double odds) const {
    constexpr std::size_t most_misses = 100;
    if (chart.units_since++ == 0) chart.since_us = run_.started_at.time_since_epoch().count();
    chart.sum =
        std::clamp(chart.sum + (is_miss ? std::log(odds) : 0) - std::log1p(rate * (odds - 1)), 0.0, limit_);
    if (is_miss && chart.misses.size() < most_misses)
      chart.misses.push_back({run_.station, run_.slot, cause_});
    if (chart.sum == 0 && !chart.is_open) start_afresh(chart);
  }

  void count_row(FailureChart& slot) {
    constexpr double rows_by_chance_a_month = 0.4;
    constexpr double evidence_of_a_row = 3;  // About fifteen passes clear it.
    slot.in_a_row = has_failed_ ? slot.in_a_row + 1 : 0;
    if (slot.in_a_row == 1)
      slot.row_limit =
          std::max(3, static_cast<int>(std::ceil(std::log(rows_by_chance_a_month / units_a_month_) /
                                                 std::log(usual_rate(watch_.all)))));
    if (slot.is_open || slot.in_a_row == 0 || slot.in_a_row < slot.row_limit) return;
    db::RunQuery runs{{.station = run_.station, .slot = run_.slot}};
    raise("slot", slot_subject(run_.station, run_.slot), slot.since_us, runs,
          phrase("Slot {} of {} has failed {} units in a row, the last with \"{}\".", run_.slot, run_.station,
                 slot.in_a_row, cause_));
    slot.sum = evidence_of_a_row;
  }

  bool have_other_causes_risen(const std::string& cause, const std::string& product) {
    const FailureChart& yield = watch_.charts["yield"][product];
    const auto others = static_cast<double>(
        std::ssize(yield.misses) - std::ranges::count(yield.misses, cause, &FailureWatch::Miss::cause));
    const double expected =
        yield.units_since * std::max(0.0, usual_rate(yield) - usual_rate(watch_.charts["cause"][cause]));
    return others > expected + 3 * std::sqrt(expected) + 1;
  }

  /// Whichever chart has noticed it, the episode is named for what most of its failures share.
  void raise_for(const FailureChart& chart, const std::string& product) {
    constexpr double most = 0.6;
    std::map<std::string, std::int64_t> causes;
    double here = 0;
    for (const FailureWatch::Miss& miss : chart.misses) {
      ++causes[miss.cause];
      here += miss.station == run_.station && miss.slot == run_.slot ? 1 : 0;
    }
    const auto misses = static_cast<double>(chart.misses.size());
    const reports::Tally top = reports::ranked(causes).at(0);
    const auto usually = [](const FailureChart& of) { return of.units > 0 ? of.failures / of.units : 0; };
    const std::string slot = slot_subject(run_.station, run_.slot);
    const bool is_one_of_several = watch_.charts["slot"][slot].units < 0.6 * watch_.all.units;
    if (here >= most * misses && is_one_of_several) {
      raise("slot", slot, chart.since_us, {{.station = run_.station, .slot = run_.slot}},
            phrase("Slot {} of {} fails more units than chance explains, most often with \"{}\".", run_.slot,
                   run_.station, top.name));
    } else if (static_cast<double>(top.count) >= most * misses && watch_.charts["cause"].contains(top.name) &&
               !have_other_causes_risen(top.name, product)) {
      raise("cause", top.name, chart.since_us, {.exact_causes = {top.name}},
            phrase("\"{}\" has failed {} of the last {} units. It usually fails {}.", top.name, top.count,
                   chart.units_since, reports::percent(usually(watch_.charts["cause"][top.name]))));
    } else {
      const FailureChart& yield = watch_.charts["yield"][product];
      const FailureChart& told = yield.misses.size() > chart.misses.size() ? yield : chart;
      raise("yield", product, told.since_us, {{.model = run_.model, .stage = run_.stage}},
            phrase("The yield of {} has fallen to {} over the last {} units. It is usually {}.", product,
                   reports::percent(1 - static_cast<double>(told.misses.size()) / told.units_since),
                   told.units_since, reports::percent(1 - usually(yield))));
    }
  }

  void raise(const char* kind, const std::string& subject, std::int64_t since_us, db::RunQuery runs,
             const Message& text) {
    runs.filter.from = db::Timestamp(db::Micros(since_us));
    runs.outcomes = {db::Outcome::fail};
    runs.purpose = db::Purpose::production;
    FailureChart& chart = watch_.charts[kind][subject];
    if (!chart.is_open)
      news_.push_back(
          {kind, subject, text, reports::address_text(reports::fields_of(runs)), run_.ended_at()});
    chart.is_open = true;
    chart.sum = limit_;
    for (auto& [any_kind, charts] : watch_.charts) {
      for (auto& [any_subject, other] : charts) {
        if (!other.is_open) start_afresh(other);
      }
    }
  }

  void clear(const char* kind, const std::string& subject) {
    news_.push_back({.kind = kind, .subject = subject, .cleared_at = run_.ended_at()});
    start_afresh(watch_.charts[kind][subject]);
  }

  FailureWatch& watch_;
  const db::RunRecord& run_;
  std::vector<db::Alert>& news_;
  bool has_failed_;
  std::string cause_;
  double units_a_month_;
  /// It grows with the line's output, so that a busy line gets no more false alerts than a quiet one.
  double limit_;
};

}  // namespace

void FailureWatch::see(const db::RunRecord& run, std::vector<db::Alert>& news) {
  constexpr std::size_t failures_remembered = 500;
  const std::string unit = db::folded(run.label.empty() ? run.serial : run.label);
  if (!unit.empty() && std::ranges::find(failed_lately, unit) != failed_lately.end()) return;
  if (!unit.empty() && run.outcome == db::Outcome::fail) failed_lately.push_back(unit);
  if (failed_lately.size() > failures_remembered) failed_lately.pop_front();
  if (const std::int64_t today =
          std::chrono::floor<std::chrono::days>(run.started_at).time_since_epoch().count();
      today > day) {
    day = today;
    units_the_day_before = std::exchange(units_today, 0);
  }
  ++units_today;
  OneVerdict(*this, run, news).weigh();
}

}  // namespace firstpass
