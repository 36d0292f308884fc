#include "db/quality/passed_units.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include <fmt/format.h>

#include "db/quality/unit_reader.hpp"

namespace firstpass::db {
namespace {

bool was_last_judged_under(const UnitFacts& unit, const std::string& order) {
  const RunBrief* verdict = unit.last_verdict();
  return verdict != nullptr && verdict->order == order;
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
  connection.query(
      fmt::format("SELECT s.id, {}, CASE WHEN {} THEN 1 ELSE 0 END FROM run_starts s CROSS JOIN run_ends e "
                  "WHERE e.run_id = s.id AND {} AND e.outcome = 'pass' AND e.purpose = 'production'",
                  brief_columns, run_stands_alone(), where.sql),
      where.values, [&](const Row& row) {
        if (row.flag(brief_column_count)) return each({UnitStatus::may_ship, brief_from(row)});
        others.push_back(brief_from(row));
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
  for_each_passed_unit(connection, {.order = order}, "", [&](const PassedUnit& unit) {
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
