#include "reports/analysis/summary.hpp"

#include <algorithm>

#include "db/storage/store.hpp"
#include "db/values/text.hpp"
#include "reports/analysis/stage_figures.hpp"
#include "reports/analysis/step_figures.hpp"

namespace firstpass::reports {
namespace {

using TallyCounts = std::map<std::string, std::int64_t>;

/// The columns of one block that the verdicts are counted from.
struct VerdictColumns {
  VerdictColumns(db::RunIndex& index, std::size_t block)
      : started(index.integers(block, db::RunColumn::started)),
        duration(index.integers(block, db::RunColumn::duration)),
        slot(index.integers(block, db::RunColumn::slot)),
        marginal(index.integers(block, db::RunColumn::marginal)),
        purpose(index.texts(block, db::RunColumn::purpose)),
        outcome(index.texts(block, db::RunColumn::outcome)),
        station(index.texts(block, db::RunColumn::station)),
        step(index.texts(block, db::RunColumn::failed_step)),
        step_name(index.texts(block, db::RunColumn::failed_step_name)),
        cause(index.texts(block, db::RunColumn::counted_cause)) {
    for (const std::string& name : purpose.texts) purposes.push_back(db::purpose_named(name));
    for (const std::string& name : outcome.texts) outcomes.push_back(db::outcome_named(name));
  }

  db::Integers started, duration, slot, marginal;
  db::TextColumn purpose, outcome, station, step, step_name, cause;
  // By the codes of their texts.
  std::vector<db::Purpose> purposes;
  std::vector<db::Outcome> outcomes;
};

class VerdictCounter {
 public:
  explicit VerdictCounter(Summary& summary) : summary_(summary) {}

  /// Returns the production runs among them that passed or failed.
  ChosenRows add(db::RunIndex& index, ChosenRows some) {
    const VerdictColumns runs(index, some.block);
    std::vector<StationSlots*> stations;
    stations.reserve(runs.station.texts.size());
    for (const std::string& name : runs.station.texts) stations.push_back(&slots_[name]);
    std::vector<BlockRow> judged;
    judged.reserve(some.rows.size());
    for (const BlockRow row : some.rows) {
      const db::Purpose purpose = runs.purposes[runs.purpose.code(row)];
      if (purpose != db::Purpose::production) {
        ++(purpose == db::Purpose::golden ? summary_.golden_runs : summary_.engineering_runs);
      } else if (add_production_run(runs, row, (*stations[runs.station.code(row)])[runs.slot[row]])) {
        judged.push_back(row);
      }
    }
    some.rows = std::move(judged);
    return some;
  }

  void finish() {
    for (const auto& [step, causes] : causes_) {
      ParetoEntry& entry =
          summary_.pareto.emplace_back(ParetoEntry{step, 0, ranked(causes), failed_step_names_[step]});
      for (const Tally& cause : entry.causes) entry.count += cause.count;
    }
    std::stable_sort(summary_.pareto.begin(), summary_.pareto.end(),
                     [](const auto& a, const auto& b) { return a.count > b.count; });
    summary_.interruptions = ranked(interruptions_);
    if (!cycle_seconds_.empty()) summary_.cycle_time = time_figures("Whole run", cycle_seconds_);
    for (const auto& [station, slots] : slots_) {
      for (const auto& [number, counts] : slots) finish_slot(station, static_cast<int>(number), counts);
    }
  }

 private:
  struct SlotCounts {
    SlotFigures figures;
    TallyCounts causes;
  };
  using StationSlots = std::map<std::int64_t, SlotCounts>;

  /// Whether it passed or failed.
  bool add_production_run(const VerdictColumns& runs, BlockRow row, SlotCounts& slot) {
    const db::Timestamp started{db::Micros(runs.started[row])};
    summary_.first_run = std::min(summary_.first_run.value_or(started), started);
    summary_.last_run = std::max(summary_.last_run.value_or(started), started);
    const db::Outcome outcome = runs.outcomes[runs.outcome.code(row)];
    if (outcome == db::Outcome::error || outcome == db::Outcome::aborted) {
      ++(outcome == db::Outcome::error ? summary_.errors : summary_.aborts);
      ++interruptions_[runs.cause[row]];
      slot.figures.errors += outcome == db::Outcome::error ? 1 : 0;
      return false;
    }
    ++slot.figures.runs;
    if (outcome == db::Outcome::pass) {
      ++summary_.passes;
      summary_.marginal_passes += runs.marginal[row];
      cycle_seconds_.push_back(db::seconds(db::Micros(runs.duration[row])));
      return true;
    }
    ++summary_.failures;
    ++slot.figures.failures;
    ++slot.causes[runs.cause[row]];
    ++causes_[runs.step[row]][runs.cause[row]];
    std::string& name = failed_step_names_.try_emplace(runs.step[row], runs.step_name[row]).first->second;
    if (name != runs.step_name[row]) name = runs.step[row];
    return true;
  }

  void finish_slot(const std::string& station, int number, const SlotCounts& counts) {
    constexpr std::int64_t fewest_failures_to_judge = 3;
    SlotFigures slot = counts.figures;
    slot.station = station;
    slot.slot = number;
    if (slot.failures > 0) slot.top_cause = ranked(counts.causes).front().name;
    const auto others =
        share(summary_.failures - slot.failures, summary_.failures + summary_.passes - slot.runs);
    slot.stands_out = others && slot.failures >= fewest_failures_to_judge &&
                      share(slot.failures, slot.runs) > p_limits(*others, slot.runs).upper;
    summary_.slots.push_back(std::move(slot));
  }

  Summary& summary_;
  std::map<std::string, TallyCounts> causes_;
  std::map<std::string, std::string> failed_step_names_;
  TallyCounts interruptions_;
  std::vector<double> cycle_seconds_;
  std::map<std::string, StationSlots, decltype(&db::comes_before)> slots_{db::comes_before};
};

void add_yield_figures(Summary& summary, db::RunIndex& index, const ChosenRuns& chosen) {
  const UnitTurns turns(index, chosen);
  const std::vector<UnitVerdicts> units =
      verdicts_of_units(index, chosen, turns, summary.filter.stage.empty() ? YieldOf::route : YieldOf::stage);
  summary.stages = stage_figures(index, chosen, turns);
  summary.yield = yield_of(units);
  summary.trend = trend_of(units);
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

Summary summarise(db::RunIndex& index, const db::Filter& filter) {
  Summary summary{filter, index.last_id(), db::holds_simulated_runs(index.records())};
  const ChosenRuns chosen = choose_runs(index, filter);
  add_yield_figures(summary, index, chosen);
  VerdictCounter verdicts(summary);
  ChosenRuns judged;
  judged.reserve(chosen.size());
  for (const ChosenRows& some : chosen) judged.push_back(verdicts.add(index, some));
  verdicts.finish();
  add_step_figures(summary, index, judged);
  return summary;
}

Summary summarise(db::Connection& connection, const db::Filter& filter) {
  db::RunIndex index(connection);
  return summarise(index, filter);
}

}  // namespace firstpass::reports
