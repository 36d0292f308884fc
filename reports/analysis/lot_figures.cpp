#include "reports/analysis/lot_figures.hpp"

#include <algorithm>
#include <unordered_map>

#include "db/storage/store.hpp"
#include "db/units/shipments.hpp"
#include "db/values/text.hpp"

namespace firstpass::reports {
namespace {

void mark_those_that_stand_out(std::vector<LotYield>& lots) {
  constexpr std::int64_t fewest_misses_to_judge = 3;
  const auto part_of = [](const LotYield& lot) { return db::folded(lot.lot.substr(0, lot.lot.find('='))); };
  std::map<std::string, Yield> parts;
  for (const LotYield& lot : lots) {
    parts[part_of(lot)].new_units += lot.yield.new_units;
    parts[part_of(lot)].passed_first += lot.yield.passed_first;
  }
  for (LotYield& lot : lots) {
    const Yield& all = parts[part_of(lot)];
    const auto others = share(all.passed_first - lot.yield.passed_first, all.new_units - lot.yield.new_units);
    lot.stands_out = others && lot.yield.new_units - lot.yield.passed_first >= fewest_misses_to_judge &&
                     lot.yield.first_pass() < p_limits(*others, lot.yield.new_units).lower;
  }
}

void add_what_the_factory_saw(ReturnedUnit& returned, const db::History& shipped) {
  std::map<std::string, db::Measurement> latest;
  for (const db::Fact& fact : shipped.facts()) {
    for (const std::string& lot : fact.run.lots) {
      if (fact.kind == db::FactKind::run && std::ranges::find(returned.lots, lot) == returned.lots.end())
        returned.lots.push_back(lot);
    }
    if (!fact.is_pass()) continue;
    for (const db::Attempt& step : fact.run.steps) {
      for (db::Measurement measured : step.measurements) {
        measured.name = step.name + ": " + measured.name;
        if (measured.number && measured.limits.min != measured.limits.max) latest[measured.name] = measured;
      }
    }
  }
  for (auto& [name, measured] : latest) returned.measured.push_back(std::move(measured));
}

std::string cause_after(const db::History& unit, const db::Fact& back) {
  std::string cause = "not tested yet";
  for (const db::Fact& fact : unit.facts()) {
    if (!unit.knew(fact, back)) continue;
    if (fact.kind == db::FactKind::shipment) break;
    if (fact.is_failure()) return fact.run.cause;
    if (fact.is_pass()) cause = "no fault found";
  }
  return cause;
}

}  // namespace

LotFigures lot_figures(db::RunIndex& index, const db::Filter& filter) {
  LotFigures figures{filter, db::holds_simulated_runs(index.records())};
  const ChosenRuns chosen = choose_runs(index, filter);
  std::unordered_map<std::int64_t, std::size_t> unit_of_run;
  const std::vector<UnitVerdicts> units = verdicts_of_units(
      index, chosen, UnitTurns(index, chosen), filter.stage.empty() ? YieldOf::route : YieldOf::stage,
      [&](std::int64_t run, std::size_t unit) { unit_of_run[run] = unit; });
  std::map<std::string, std::pair<std::string, std::set<std::size_t>>> lots;
  index.records().query(
      "SELECT l.lot, r.run FROM lots l CROSS JOIN unit_facts u CROSS JOIN unit_facts r WHERE "
      "u.fact = l.fact AND "
      "lower(r.unit) = lower(u.unit) AND r.run BETWEEN ?1 AND ?2",
      {chosen.empty() ? 0 : db::first_id_of_block(index.blocks()[chosen.front().block].number),
       index.last_id()},
      [&](const db::Row& row) {
        const auto unit = unit_of_run.find(row.integer(1));
        if (unit == unit_of_run.end()) return;
        auto& [name, places] = lots[db::natural_key(db::folded(row.view(0)))];
        name = row.view(0);
        places.insert(unit->second);
      });
  for (const auto& [key, lot] : lots) {
    std::vector<UnitVerdicts> its_units;
    for (const std::size_t place : lot.second) its_units.push_back(units[place]);
    figures.lots.push_back({lot.first, yield_of(its_units)});
  }
  mark_those_that_stand_out(figures.lots);
  return figures;
}

Returns returned_units(db::Connection& connection, const db::Filter& filter) {
  Returns returns{filter, db::holds_simulated_runs(connection)};
  db::for_each_fact(
      connection, db::all_returns(connection), [&](const db::Fact& back, const db::Standing& unit) {
        const db::Standing before = db::standing_of(unit.history.before(back));
        // A second record of one return only gives the unit another order.
        if (before.shipment == nullptr || back.at < filter.from || (filter.until && back.at >= *filter.until))
          return;
        const db::Fact* pass = unit.history.find(before.shipment->about);
        const db::RunDigest shipped = pass != nullptr ? pass->run : db::RunDigest();
        ReturnedUnit returned{unit.history.name(),
                              back.at,
                              back.text,
                              before.shipment->text,
                              before.shipment->name,
                              shipped.order,
                              {},
                              cause_after(unit.history, back),
                              shipped.id};
        add_what_the_factory_saw(returned, before.history);
        if ((filter.order.empty() || filter.order == shipped.order) &&
            (filter.model.empty() || filter.model == shipped.model) &&
            (filter.lot.empty() ||
             std::ranges::find(returned.lots, db::folded(filter.lot), db::folded) != returned.lots.end()))
          returns.units.push_back(std::move(returned));
      });
  std::ranges::sort(returns.units, std::greater(), &ReturnedUnit::at);
  return returns;
}

}  // namespace firstpass::reports
