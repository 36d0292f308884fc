#include "reports/analysis/repair_figures.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "db/quality/unit_reader.hpp"
#include "db/storage/store.hpp"
#include "reports/analysis/summary.hpp"

namespace firstpass::reports {
namespace {

struct JudgedRepair {
  db::Repair repair;
  std::optional<db::Outcome> next_verdict;
  std::int64_t run_id = 0;
};

std::vector<JudgedRepair> judge_repairs(db::Connection& connection, std::vector<db::Repair> repairs) {
  std::vector<db::UnitKey> keys;
  keys.reserve(repairs.size());
  for (const db::Repair& repair : repairs) keys.push_back({repair.serial, repair.label});
  std::vector<JudgedRepair> judged;
  db::for_each_unit(connection, keys, [&](std::size_t index, const db::UnitFacts& unit) {
    JudgedRepair& one = judged.emplace_back(JudgedRepair{std::move(repairs[index])});
    if (const db::RunBrief* next = unit.verdict_from(one.repair.at)) one.next_verdict = next->outcome;
    for (const db::RunBrief& run : unit.runs) one.run_id = run.uuid == one.repair.run ? run.id : one.run_id;
  });
  return judged;
}

void count_repair(RepairTally& tally, const JudgedRepair& one) {
  ++tally.repairs;
  tally.cured += one.next_verdict == db::Outcome::pass ? 1 : 0;
  tally.not_cured += one.next_verdict == db::Outcome::fail ? 1 : 0;
  if (one.run_id != 0) tally.runs.push_back(one.run_id);
}

/// People type the actions and the parts, so their letter case does not count.
template <typename Names>
std::vector<RepairTally> tally_repairs(const std::vector<JudgedRepair>& repairs, Names names_of) {
  std::map<std::array<std::string, 4>, RepairTally> tallies;
  for (const JudgedRepair& one : repairs) {
    const RepairTally names = names_of(one.repair);
    const std::array key{names.step, names.cause, db::folded(names.action), db::folded(names.part)};
    count_repair(tallies.try_emplace(key, names).first->second, one);
  }
  std::vector<RepairTally> list;
  list.reserve(tallies.size());
  for (auto& entry : tallies) list.push_back(std::move(entry.second));
  std::stable_sort(list.begin(), list.end(),
                   [](const auto& a, const auto& b) { return a.repairs > b.repairs; });
  return list;
}

void add_repair_tallies(RepairFigures& figures, const std::vector<JudgedRepair>& repairs) {
  for (const JudgedRepair& one : repairs) count_repair(figures.all, one);
  figures.by_cause = tally_repairs(repairs, [](const db::Repair& r) {
    return RepairTally{r.step_name, r.cause};
  });
  figures.by_part = tally_repairs(repairs, [](const db::Repair& r) { return RepairTally{.part = r.part}; });
  figures.by_cause_and_action = tally_repairs(repairs, [](const db::Repair& r) {
    return RepairTally{r.step_name, r.cause, r.action, r.part};
  });
}

bool waits_for_repair(const db::RunBrief& failure, const db::UnitFacts& unit) {
  const db::RunBrief* last = unit.last_verdict();
  const bool can_be_found = !unit.serial.empty() || !unit.label.empty();
  return can_be_found && last != nullptr && last->uuid == failure.uuid && unit.failures_in_a_row() > 0 &&
         !unit.is_scrapped();
}

void add_failure_tallies(RepairFigures& figures, db::Connection& connection) {
  const std::vector<db::RunBrief> failures = db::failed_runs(connection, figures.filter);
  std::vector<db::UnitKey> keys(failures.size());
  std::transform(failures.begin(), failures.end(), keys.begin(), db::key_of);
  std::map<std::pair<std::string, db::SlotPlace>, NoFaultTally> tallies;
  db::for_each_unit(connection, keys, [&](std::size_t index, const db::UnitFacts& unit) {
    const db::RunBrief& run = failures[index];
    const NoFaultTally names{run.failed_step_name, {run.station, run.slot}};
    NoFaultTally& tally = tallies.try_emplace({names.step, names.place}, names).first->second;
    ++tally.failures;
    if (is_no_fault_retest(run, unit)) tally.runs.push_back(run.id);
    if (waits_for_repair(run, unit)) figures.waiting.push_back({unit.name(), run});
  });
  figures.failures = std::ssize(failures);
  for (auto& [names, tally] : tallies) {
    figures.no_fault_retests += std::ssize(tally.runs);
    if (!tally.runs.empty()) figures.no_fault.push_back(std::move(tally));
  }
  std::stable_sort(figures.no_fault.begin(), figures.no_fault.end(),
                   [](const auto& a, const auto& b) { return a.runs.size() > b.runs.size(); });
  std::sort(figures.waiting.begin(), figures.waiting.end(),
            [](const auto& a, const auto& b) { return a.failure.ordered_at > b.failure.ordered_at; });
}

}  // namespace

bool is_no_fault_retest(const db::RunBrief& failure, const db::UnitFacts& unit) {
  for (const db::RunBrief& next : unit.runs) {
    if (!next.is_verdict() || next.ordered_at <= failure.ordered_at) continue;
    if (next.outcome == db::Outcome::fail) {
      if (next.station == failure.station && next.slot == failure.slot) return false;
      continue;
    }
    const auto is_repair_between = [&](const db::Repair& repair) {
      return repair.at > failure.ordered_at && repair.at <= next.ordered_at;
    };
    const auto is_rework_between = [&](const db::Note& note) {
      return note.at > failure.started_at && note.at <= next.started_at;
    };
    return std::none_of(unit.repairs.begin(), unit.repairs.end(), is_repair_between) &&
           std::none_of(unit.dispositions.begin(), unit.dispositions.end(), is_rework_between);
  }
  return false;
}

RepairFigures repair_figures(db::Connection& connection, const db::Filter& filter) {
  RepairFigures figures{filter, db::holds_simulated_runs(connection)};
  add_repair_tallies(figures, judge_repairs(connection, db::select_repairs(connection, filter)));
  add_failure_tallies(figures, connection);
  return figures;
}

RepairAdvice repair_advice(db::Connection& connection, db::UnitFacts unit) {
  RepairAdvice advice{std::move(unit), db::holds_simulated_runs(connection)};
  const db::RunBrief* failure = advice.unit.last_verdict();
  if (failure == nullptr || failure->outcome != db::Outcome::fail) return advice;
  db::for_each_run(connection, std::vector{failure->id}, db::Detail::everything,
                   [&](const db::RunRecord& run, db::Timestamp) { advice.failed_run = run; });
  advice.cures = tally_repairs(
      judge_repairs(connection, db::repairs_of_cause(connection, *failure, RepairAdvice::most_repairs)),
      [](const db::Repair& r) { return RepairTally{.action = r.action, .part = r.part}; });
  std::stable_sort(advice.cures.begin(), advice.cures.end(),
                   [](const auto& a, const auto& b) { return a.cured > b.cured; });
  return advice;
}

}  // namespace firstpass::reports
