#include "reports/analysis/unit_lists.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "db/quality/run_selection.hpp"
#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/lots.hpp"

namespace firstpass::reports {
namespace {

UnitStatus status_of(const db::Standing& unit, bool was_repeated) {
  if (unit.may_ship()) return was_repeated ? UnitStatus::passed_again : UnitStatus::may_ship;
  if (unit.shipment != nullptr) return UnitStatus::shipped;
  const db::Why weightiest = unit.reasons.front().why;
  if (weightiest == db::Why::scrapped) return UnitStatus::scrapped;
  return weightiest == db::Why::held ? UnitStatus::held : UnitStatus::not_passed;
}

ListedUnit listed_unit(const db::Fact& run, const db::Standing& unit) {
  const bool was_repeated = run.is_pass() && db::has_been_repeated(unit.history, run);
  ListedUnit listed{
      unit.history.serial, unit.history.label, status_of(unit, was_repeated), run.run.id, run.uuid,
      run.run.model,       run.run.order,      {run.station, run.run.slot},   run.at};
  listed.rests_on_it = unit.next != db::Next::scrap && !was_repeated;
  if (unit.shipment != nullptr)
    std::tie(listed.shipment, listed.customer) = std::pair(unit.shipment->name, unit.shipment->text);
  for (const db::Fact* hold : unit.holds()) {
    // One hold may doubt several stages.
    if (std::ranges::count(listed.holds, hold->name, &ListedHold::name) == 0)
      listed.holds.push_back({hold->name, hold->text, hold->author, hold->at, hold->until_released});
  }
  return listed;
}

void sort_by_run(std::vector<ListedUnit>& units) {
  std::ranges::sort(units, {}, [](const ListedUnit& unit) { return std::tie(unit.run_id, unit.run); });
}

}  // namespace

std::string_view name_of(UnitStatus status) {
  return std::array{"may ship", "passed again", "held", "not passed", "scrapped", "shipped"}.at(
      static_cast<std::size_t>(status));
}

std::vector<std::string> UnitList::hold_names() const {
  std::set<std::string> names;
  for (const ListedUnit& unit : units) {
    for (const ListedHold& hold : unit.holds) names.insert(hold.name);
  }
  return {names.begin(), names.end()};
}

UnitList suspect_units(db::Connection& connection, const Suspicion& suspicion) {
  UnitList list{suspicion, db::holds_simulated_runs(connection)};
  const db::Filter& filter = suspicion.filter;
  if (!filter.lot.empty()) {
    // Every station knows every unit's lots, and a unit that has not passed yet has the lot too.
    db::for_each_unit(connection, db::units_of_lot(connection, filter.lot), [&](const db::Standing& unit) {
      const db::Fact* last = unit.history.last_verdict();
      list.units.push_back(listed_unit(last != nullptr ? *last : unit.history.facts().front(), unit));
    });
    sort_by_run(list.units);
    return list;
  }
  db::StartConditions where(filter);
  if (!suspicion.sequence_hash.empty())
    where.add("s.sequence_id IN (SELECT id FROM sequences WHERE hash = ", suspicion.sequence_hash, ")");
  if (!suspicion.instrument.empty())
    where.add("s.id IN (SELECT run_id FROM run_instruments WHERE name = ", suspicion.instrument, ")");
  if (suspicion.after) where.add("s.id > ", suspicion.after->run_id);
  if (suspicion.before) where.add("s.id < ", suspicion.before->run_id);
  db::for_each_fact(connection, db::production_runs(connection, where, db::Outcome::pass),
                    [&](const db::Fact& pass, const db::Standing& unit) {
                      ListedUnit listed = listed_unit(pass, unit);
                      if (listed.rests_on_it) list.passes_that_count.insert(pass.uuid);
                      const bool is_listed =
                          !list.units.empty() && unit.history.find(list.units.back().run) != nullptr;
                      if (!is_listed) return list.units.push_back(std::move(listed));
                      if (listed.rests_on_it || !list.units.back().rests_on_it)
                        list.units.back() = std::move(listed);
                    });
  sort_by_run(list.units);
  if (!filter.slot) return list;
  for (const db::SlotCheck& check : db::failed_checks(connection)) {
    const bool is_earlier = suspicion.after ? check.run_id < suspicion.after->run_id : check.at < filter.from;
    if (check.place == db::SlotPlace{filter.station, *filter.slot} && is_earlier)
      list.earlier_failed_checks.push_back(check);
  }
  return list;
}

UnitList held_units(db::Connection& connection) {
  UnitList list{std::nullopt, db::holds_simulated_runs(connection)};
  db::for_each_unit(connection, db::units_ever_held(connection), [&](const db::Standing& unit) {
    if (unit.may_ship() || unit.reasons.front().why != db::Why::held) return;
    const db::Fact* last = unit.history.last_verdict();
    list.units.push_back(listed_unit(last != nullptr ? *last : unit.history.facts().front(), unit));
  });
  sort_by_run(list.units);
  return list;
}

}  // namespace firstpass::reports
