#include "reports/analysis/stage_figures.hpp"

#include <algorithm>

#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "db/values/routes.hpp"

namespace firstpass::reports {
namespace {

/// A stage that only some versions of a route have goes after the one that it follows there.
std::vector<std::string> stages_in_order(db::RunIndex& index, const ChosenRuns& chosen) {
  std::set<std::string> routes;
  for (const ChosenRows& some : chosen) {
    for (std::string& route : index.texts(some.block, db::RunColumn::route).texts)
      routes.insert(std::move(route));
  }
  std::vector<std::string> all;
  for (const std::string& route : routes) {
    auto place = all.end();
    for (std::string& stage : db::stages_of(route)) {
      const auto known = std::ranges::find(all, stage);
      place = (known != all.end() ? known : all.insert(place, std::move(stage))) + 1;
    }
  }
  return all;
}

std::vector<Tally> causes_among(db::RunIndex& index, const ChosenRuns& runs) {
  std::map<std::string, std::int64_t> counts;
  for (ChosenRows some : runs) {
    some.keep_if_equal(index, db::RunColumn::outcome, name_of(db::Outcome::fail));
    some.keep_if_equal(index, db::RunColumn::purpose, name_of(db::Purpose::production));
    if (some.rows.empty()) continue;
    const db::TextColumn causes = index.texts(some.block, db::RunColumn::counted_cause);
    for (const BlockRow row : some.rows) ++counts[causes[row]];
  }
  return ranked(counts);
}

}  // namespace

std::vector<StageFigures> stage_figures(db::RunIndex& index, const ChosenRuns& chosen,
                                        const UnitTurns& turns) {
  std::vector<StageFigures> stages;
  for (const std::string& stage : stages_in_order(index, chosen)) {
    ChosenRuns runs = chosen;
    for (ChosenRows& some : runs) some.keep_if_equal(index, db::RunColumn::stage, stage);
    const Yield yield = yield_of(verdicts_of_units(index, runs, turns, YieldOf::stage));
    if (yield.units > 0) stages.push_back({stage, yield, causes_among(index, runs)});
  }
  return stages;
}

Queues waiting_units(db::Connection& connection) {
  std::map<std::string, std::map<std::string, std::vector<QueuedUnit>>> routes;
  db::for_each_unit(connection, db::units_perhaps_under_way(connection), [&](const db::Standing& unit) {
    if (unit.next_stage.empty() || unit.next == db::Next::scrap || unit.shipment != nullptr) return;
    const auto facts = unit.history.facts();
    const auto last_move = std::find_if(facts.rbegin(), facts.rend(), [](const db::Fact& fact) {
      return fact.is_verdict() || fact.restarts_route();
    });
    routes[unit.route][unit.next_stage].push_back(
        {unit.history.name(), last_move->at, unit.next != db::Next::test});
  });
  Queues queues{db::holds_simulated_runs(connection)};
  for (auto& [route, waiting] : routes) {
    std::vector<std::string> stages = db::stages_of(route);
    for (const auto& [stage, units] : waiting) {
      if (std::ranges::find(stages, stage) == stages.end()) stages.push_back(stage);
    }
    for (const std::string& stage : stages) {
      std::ranges::sort(waiting[stage], {}, &QueuedUnit::since);
      queues.stages.push_back({route, stage, std::move(waiting[stage])});
    }
  }
  return queues;
}

}  // namespace firstpass::reports
