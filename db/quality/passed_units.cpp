#include "db/quality/passed_units.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include <fmt/format.h>

#include "db/production/orders.hpp"
#include "db/quality/later_runs.hpp"
#include "db/quality/unit_reader.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass::db {
namespace {

bool was_last_judged_under(const UnitFacts& unit, const std::string& order) {
  const RunBrief* verdict = unit.last_verdict();
  return verdict != nullptr && verdict->order == order;
}

/// The ids of the runs that were made before the order was changed to another part.
std::unordered_set<std::int64_t> runs_for_other_parts(Connection& connection, const std::string& name) {
  std::unordered_set<std::int64_t> runs;
  const std::vector<Order> versions = versions_of_order(connection, name);
  const auto is_last_part = [&versions](const Order& order) {
    return order.part() == versions.back().part();
  };
  if (std::all_of(versions.begin(), versions.end(), is_last_part)) return runs;
  connection.query("SELECT id, model, params FROM run_starts WHERE work_order <> '' AND work_order = ?1",
                   {name}, [&, ordered = versions.back().part()](const Row& row) {
                     if (!is_same_part(ordered, part_number_in(params_from_json(row.view(2)), row.text(1))))
                       runs.insert(row.integer(0));
                   });
  return runs;
}

}  // namespace

std::string_view name_of(UnitStatus status) {
  return std::array{"may ship", "passed again", "held", "not passed", "scrapped"}.at(
      static_cast<std::size_t>(status));
}

UnitStatus status_after(const RunBrief& pass, const UnitFacts& unit) {
  if (unit.is_scrapped()) return UnitStatus::scrapped;
  if (!unit.standing_holds().empty()) return UnitStatus::held;
  if (!unit.objection().empty()) return UnitStatus::not_passed;
  return unit.last_verdict()->uuid == pass.uuid ? UnitStatus::may_ship : UnitStatus::passed_again;
}

void for_each_passed_unit(Connection& connection, const Filter& filter, const std::string& sequence_hash,
                          const std::function<void(const PassedUnit&)>& each) {
  StartConditions where(filter);
  if (!sequence_hash.empty())
    where.add("s.sequence_id IN (SELECT id FROM sequences WHERE hash = ", sequence_hash, ")");
  std::vector<RunBrief> others;
  const std::set<std::string> under_test = names_under_test(connection);
  connection.query(
      fmt::format("SELECT s.id, {}, CASE WHEN {} THEN 1 ELSE 0 END FROM run_starts s CROSS JOIN run_ends e "
                  "WHERE e.run_id = s.id AND {} AND e.outcome = 'pass' AND e.purpose = 'production'",
                  brief_columns, run_stands_alone(), where.sql),
      where.values, [&](const Row& row) {
        RunBrief run = brief_from(row);
        const bool is_under_test =
            under_test.contains(folded(run.serial)) || under_test.contains(folded(run.label));
        if (row.flag(brief_column_count) && !is_under_test)
          return each({UnitStatus::may_ship, std::move(run)});
        others.push_back(std::move(run));
      });

  std::sort(others.begin(), others.end(),
            [](const RunBrief& a, const RunBrief& b) { return a.ordered_at > b.ordered_at; });
  std::vector<UnitKey> keys(others.size());
  std::transform(others.begin(), others.end(), keys.begin(), key_of);
  std::unordered_set<std::string> seen;
  for_each_unit(connection, keys, [&](std::size_t index, const UnitFacts& unit) {
    if (seen.insert(unit.name()).second) each({status_after(others[index], unit), others[index], &unit});
  });
}

bool fills_order(const UnitFacts& unit, const std::string& order) {
  return was_last_judged_under(unit, order) && unit.objection().empty();
}

OrderFill order_fill(Connection& connection, const std::string& order) {
  OrderFill fill;
  if (order.empty()) return fill;
  const std::unordered_set<std::int64_t> other_parts = runs_for_other_parts(connection, order);
  for_each_passed_unit(connection, {.order = order}, "", [&](const PassedUnit& unit) {
    if (unit.status == UnitStatus::passed_again || other_parts.contains(unit.pass.id)) return;
    if (unit.facts != nullptr && !fills_order(*unit.facts, order)) {
      fill.held += unit.status == UnitStatus::held && was_last_judged_under(*unit.facts, order) ? 1 : 0;
      return;
    }
    ++fill.units;
    const std::string& serial = unit.facts != nullptr ? unit.facts->serial : unit.pass.serial;
    if (!serial.empty()) fill.serials.push_back(serial);
  });
  return fill;
}

}  // namespace firstpass::db
