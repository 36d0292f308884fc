#include "reports/analysis/unit_lists.hpp"

#include <algorithm>
#include <set>

#include "db/quality/unit_reader.hpp"
#include "db/storage/store.hpp"

namespace firstpass::reports {
namespace {

ListedUnit listed_by_run(const db::RunBrief& run, db::UnitStatus status, const db::UnitFacts* facts) {
  ListedUnit unit{run.serial,     run.label,     status,    run.id,
                  run.uuid,       run.model,     run.order, {run.station, run.slot},
                  run.started_at, run.ordered_at};
  if (facts == nullptr) return unit;
  unit.serial = facts->serial;
  if (!facts->label.empty()) unit.label = facts->label;
  const db::RunBrief* last = facts->last_verdict();
  unit.rests_on_it = !facts->is_scrapped() && last != nullptr && last->uuid == run.uuid;
  for (const db::UnitHold* hold : facts->standing_holds()) unit.holds.push_back(*hold);
  return unit;
}

void sort_by_pass(std::vector<ListedUnit>& units) {
  std::sort(units.begin(), units.end(),
            [](const auto& a, const auto& b) { return a.ordered_at < b.ordered_at; });
}

}  // namespace

ListedUnit listed_unit(const db::UnitFacts& unit) {
  const db::RunBrief last = unit.last_verdict() != nullptr ? *unit.last_verdict() : db::RunBrief();
  return listed_by_run(last, db::status_after(last, unit), &unit);
}

UnitList suspect_units(db::Connection& connection, const Suspicion& suspicion) {
  UnitList list{suspicion, db::holds_simulated_runs(connection)};
  const db::Filter& filter = suspicion.filter;
  db::for_each_passed_unit(connection, filter, suspicion.sequence_hash, [&](const db::PassedUnit& unit) {
    list.units.push_back(listed_by_run(unit.pass, unit.status, unit.facts));
  });
  sort_by_pass(list.units);
  if (!filter.slot || !filter.from) return list;
  for (const db::SlotCheck& check : db::failed_checks(connection)) {
    if (check.place == db::SlotPlace{filter.station, *filter.slot} && check.at < *filter.from)
      list.earlier_failed_checks.push_back(check);
  }
  return list;
}

UnitList held_units(db::Connection& connection) {
  UnitList list{std::nullopt, db::holds_simulated_runs(connection)};
  std::vector<db::UnitKey> keys;
  for (const db::UnitHold& hold : db::unreleased_holds(connection)) keys.push_back({hold.serial, hold.label});
  std::set<std::string> seen;
  db::for_each_unit(connection, keys, [&](std::size_t index, const db::UnitFacts& facts) {
    ListedUnit unit = listed_unit(facts);
    // A station of a line knows of holds on units that it never saw.
    if (unit.label.empty() && keys[index].label != unit.run) unit.label = keys[index].label;
    if (unit.status == db::UnitStatus::held && seen.insert(unit.name()).second)
      list.units.push_back(std::move(unit));
  });
  sort_by_pass(list.units);
  return list;
}

}  // namespace firstpass::reports
