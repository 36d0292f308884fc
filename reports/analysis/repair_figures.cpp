#include "reports/analysis/repair_figures.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "reports/analysis/summary.hpp"

namespace firstpass::reports {
namespace {

struct JudgedRepair {
  db::Repair repair;
  std::optional<db::Outcome> next_verdict;
  std::int64_t run_id = 0;
};

/// The first verdict that knew of the fact; null if there is none.
const db::Fact* verdict_after(const db::History& unit, const db::Fact& fact) {
  const auto next = std::ranges::find_if(
      unit.facts(), [&](const db::Fact& later) { return later.is_verdict() && unit.knew(later, fact); });
  return next == unit.facts().end() ? nullptr : &*next;
}

std::vector<JudgedRepair> judge_repairs(db::Connection& connection, std::vector<db::Repair> repairs) {
  std::vector<JudgedRepair> judged;
  std::map<std::string, std::size_t> places;
  std::set<std::string> uuids;
  for (db::Repair& repair : repairs) {
    uuids.insert(repair.uuid);
    places[repair.uuid] = judged.size();
    judged.push_back({std::move(repair)});
  }
  db::for_each_fact(connection, uuids, [&](const db::Fact& repair, const db::Standing& unit) {
    JudgedRepair& one = judged[places.at(repair.uuid)];
    if (const db::Fact* next = verdict_after(unit.history, repair)) {
      const db::Fact* failure = unit.history.find(repair.about);
      // A pass that leaves the failed step out shows no cure.
      if (next->is_failure() || failure == nullptr || db::passes_failed_steps(*next, *failure))
        one.next_verdict = next->run.outcome;
    }
    if (const db::Fact* run = unit.history.find(repair.about)) one.run_id = run->run.id;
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

bool waits_for_repair(const db::Fact& failure, const db::Standing& unit) {
  const bool can_be_found = failure.label != failure.uuid;
  return can_be_found && unit.history.last_verdict() == &failure && unit.failures_in_a_row > 0 &&
         unit.next != db::Next::scrap;
}

void add_failure_tallies(RepairFigures& figures, db::Connection& connection) {
  const std::set<std::string> failures =
      db::production_runs(connection, db::StartConditions(figures.filter), db::Outcome::fail);
  std::map<std::pair<std::string, db::SlotPlace>, NoFaultTally> tallies;
  db::for_each_fact(connection, failures, [&](const db::Fact& failure, const db::Standing& unit) {
    const NoFaultTally names{failure.run.failed_step_name, {failure.station, failure.run.slot}};
    NoFaultTally& tally = tallies.try_emplace({names.step, names.place}, names).first->second;
    ++tally.failures;
    if (is_no_fault_retest(failure, unit.history)) tally.runs.push_back(failure.run.id);
    if (waits_for_repair(failure, unit)) figures.waiting.push_back({unit.history.name(), failure});
  });
  figures.failures = std::ssize(failures);
  for (auto& [names, tally] : tallies) {
    figures.no_fault_retests += std::ssize(tally.runs);
    if (!tally.runs.empty()) figures.no_fault.push_back(std::move(tally));
  }
  std::stable_sort(figures.no_fault.begin(), figures.no_fault.end(),
                   [](const auto& a, const auto& b) { return a.runs.size() > b.runs.size(); });
  std::sort(figures.waiting.begin(), figures.waiting.end(),
            [](const auto& a, const auto& b) { return a.failure.run.id > b.failure.run.id; });
}

}  // namespace

bool is_no_fault_retest(const db::Fact& failure, const db::History& unit) {
  for (const db::Fact& next : unit.facts()) {
    if (!unit.knew(next, failure)) continue;
    if (next.kind == db::FactKind::repair || next.kind == db::FactKind::rework ||
        next.kind == db::FactKind::controller_replaced ||
        (next.is_failure() && next.station == failure.station && next.run.slot == failure.run.slot))
      return false;
    if (next.is_pass() && db::passes_failed_steps(next, failure)) return true;
  }
  return false;
}

RepairFigures repair_figures(db::Connection& connection, const db::Filter& filter) {
  RepairFigures figures{filter, db::holds_simulated_runs(connection)};
  add_repair_tallies(figures, judge_repairs(connection, db::select_repairs(connection, filter)));
  add_failure_tallies(figures, connection);
  return figures;
}

RepairAdvice repair_advice(db::Connection& connection, db::Standing unit) {
  RepairAdvice advice{std::move(unit), db::holds_simulated_runs(connection)};
  const db::Fact* failure = advice.unit.history.last_verdict();
  if (failure == nullptr || !failure->is_failure()) return advice;
  db::for_each_run(connection, std::vector{failure->run.id}, db::Detail::everything,
                   [&](const db::RunRecord& run, db::Timestamp) { advice.failed_run = run; });
  advice.cures = tally_repairs(
      judge_repairs(connection, db::repairs_of_cause(connection, failure->run, RepairAdvice::most_repairs)),
      [](const db::Repair& r) { return RepairTally{.action = r.action, .part = r.part}; });
  std::stable_sort(advice.cures.begin(), advice.cures.end(),
                   [](const auto& a, const auto& b) { return a.cured > b.cured; });
  return advice;
}

}  // namespace firstpass::reports
