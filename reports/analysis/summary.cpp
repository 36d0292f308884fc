#include "reports/analysis/summary.hpp"

#include <algorithm>
#include <numeric>

#include "db/storage/store.hpp"

namespace firstpass::reports {
namespace {

StepTime time_figures(const std::string& name, std::vector<double>& seconds) {
  const double mean =
      std::accumulate(seconds.begin(), seconds.end(), 0.0) / static_cast<double>(seconds.size());
  return {name, static_cast<std::int64_t>(seconds.size()), mean, percentile(seconds, 0.5),
          percentile(seconds, 0.95)};
}

/// `part` is "key:K" or "output:3".
void count_part(Summary& summary, const std::string& part) {
  const auto place = [&part](char first) { return static_cast<std::size_t>(part.back() - first); };
  if (part.starts_with("key:") && place('A') < summary.key_failures.size())
    ++summary.key_failures.at(place('A'));
  if (part.starts_with("output:") && place('1') < summary.output_failures.size())
    ++summary.output_failures.at(place('1'));
}

}  // namespace

std::vector<Tally> ranked(const std::map<std::string, std::int64_t>& counts) {
  std::vector<Tally> list;
  list.reserve(counts.size());
  for (const auto& [name, count] : counts) list.push_back({name, count});
  std::stable_sort(list.begin(), list.end(),
                   [](const Tally& a, const Tally& b) { return a.count > b.count; });
  return list;
}

void SummaryBuilder::add(const db::RunRecord& run, db::Timestamp ordered_at) {
  if (run.purpose != db::Purpose::production)
    return static_cast<void>(
        ++(run.purpose == db::Purpose::golden ? summary_.golden_runs : summary_.engineering_runs));
  summary_.first_run = std::min(summary_.first_run.value_or(run.started_at), run.started_at);
  summary_.last_run = std::max(summary_.last_run.value_or(run.started_at), run.started_at);
  yield_.add(run, ordered_at);
  auto& [slot, slot_causes] = slots_[{run.station, run.slot}];
  if (run.outcome == db::Outcome::error || run.outcome == db::Outcome::aborted) {
    ++(run.outcome == db::Outcome::error ? summary_.errors : summary_.aborts);
    ++interruptions_[std::string(name_of(run.outcome)) + ": " + run.cause];
    slot.errors += run.outcome == db::Outcome::error ? 1 : 0;
    return;
  }
  ++slot.runs;
  if (run.outcome == db::Outcome::pass) {
    ++summary_.passes;
    summary_.marginal_passes += run.marginal ? 1 : 0;
    cycle_seconds_.push_back(db::seconds(run.duration));
  } else {
    const std::string cause = run.failed_step == "step" ? run.failed_step_name + ": " + run.cause : run.cause;
    ++summary_.failures;
    ++slot.failures;
    ++slot_causes[cause];
    ++causes_[run.failed_step][cause];
    std::string& name = failed_step_names_.try_emplace(run.failed_step, run.failed_step_name).first->second;
    if (name != run.failed_step_name) name = run.failed_step;
  }
  for (std::size_t position = 0; position < run.attempts.size(); ++position)
    add_attempt(run.attempts[position], position);
}

void SummaryBuilder::add_attempt(const db::Attempt& attempt, std::size_t position) {
  constexpr std::size_t most_series_a_step = 100;
  if (!attempt.is_final || attempt.outcome == db::Outcome::skip) return;
  for (const std::string& part : attempt.parts) count_part(summary_, part);
  // Most runs have their steps where the first run had them.
  if (position >= steps_.size() || steps_[position].name != attempt.name) {
    position = step_index_.try_emplace(attempt.name, steps_.size()).first->second;
    if (position == steps_.size()) steps_.push_back({attempt.name});
  }
  StepValues& step = steps_[position];
  step.seconds.push_back(db::seconds(attempt.duration));
  for (const db::Measurement& measured : attempt.measurements) {
    const auto series = std::find_if(step.series.begin(), step.series.end(), [&](const auto& other) {
      const Series& s = other.first;
      return s.name == measured.name && s.unit == measured.unit && s.min == measured.limits.min &&
             s.max == measured.limits.max;
    });
    if (measured.number && series != step.series.end()) {
      series->second.push_back(measured.number->real());
    } else if (measured.number && step.series.size() < most_series_a_step) {
      step.series.push_back(
          {{attempt.name, measured.name, measured.unit, measured.limits.min, measured.limits.max},
           {measured.number->real()}});
    }
  }
}

void SummaryBuilder::finish_slots() {
  constexpr std::int64_t fewest_failures_to_judge = 3;
  for (auto& [place, entry] : slots_) {
    SlotFigures slot = entry.first;
    std::tie(slot.station, slot.slot) = place;
    if (slot.failures > 0) slot.top_cause = ranked(entry.second).front().name;
    const auto others =
        share(summary_.failures - slot.failures, summary_.failures + summary_.passes - slot.runs);
    slot.stands_out = others && slot.failures >= fewest_failures_to_judge &&
                      share(slot.failures, slot.runs) > p_limits(*others, slot.runs).upper;
    summary_.slots.push_back(std::move(slot));
  }
}

Summary SummaryBuilder::finish() {
  const std::vector<YieldCounter::Unit> units = yield_.units();
  summary_.yield = yield_of(units);
  summary_.trend = trend_of(units);
  for (const auto& [step, causes] : causes_) {
    ParetoEntry& entry =
        summary_.pareto.emplace_back(ParetoEntry{step, 0, ranked(causes), failed_step_names_[step]});
    for (const Tally& cause : entry.causes) entry.count += cause.count;
  }
  std::stable_sort(summary_.pareto.begin(), summary_.pareto.end(),
                   [](const auto& a, const auto& b) { return a.count > b.count; });
  summary_.interruptions = ranked(interruptions_);
  if (!cycle_seconds_.empty()) summary_.cycle_time = time_figures("Whole run", cycle_seconds_);
  for (StepValues& step : steps_) {
    summary_.step_times.push_back(time_figures(step.name, step.seconds));
    for (auto& [series, values] : step.series) {
      series.count = static_cast<std::int64_t>(values.size());
      // A count that must be exact has no room between its limits, and so no capability.
      const bool is_exact = series.min && series.min == series.max;
      series.capability = is_exact ? capability_of(values, {}, {})
                                   : capability_of(values, real_of(series.min), real_of(series.max));
      series.histogram = histogram_of(values);
      summary_.series.push_back(series);
    }
  }
  finish_slots();
  return std::move(summary_);
}

bool holds_simulated_runs(db::Connection& connection) {
  return db::setting(connection, "kind") == "simulated";
}

Summary summarise(db::Connection& connection, const db::Filter& filter) {
  SummaryBuilder builder;
  db::for_each_run(connection, filter, db::Detail::figures,
                   [&](const db::RunRecord& run, db::Timestamp ordered_at) { builder.add(run, ordered_at); });
  Summary summary = builder.finish();
  summary.filter = filter;
  summary.simulated = holds_simulated_runs(connection);
  return summary;
}

}  // namespace firstpass::reports
