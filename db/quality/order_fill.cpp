#include "db/quality/order_fill.hpp"

#include <algorithm>

#include "db/production/orders.hpp"
#include "db/storage/sqlite_connection.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass::db {
namespace {

/// Empty unless the order was changed to another part, after which the earlier units no longer fill it.
std::string new_part_of(Connection& connection, const std::string& order) {
  const std::vector<Order> versions = versions_of_order(connection, order);
  const auto is_last_part = [&versions](const Order& one) { return one.part() == versions.back().part(); };
  return std::ranges::all_of(versions, is_last_part) ? "" : versions.back().part();
}

bool has_passed_for(const Standing& unit, const std::string& order, const std::string& new_part) {
  return unit.pass != nullptr && unit.pass->run.order == order &&
         (new_part.empty() || is_same_part(new_part, unit.pass->run.part));
}

/// What was shipped stays shipped, whatever has become of the unit or of the order since.
const Fact* shipment_under(const Standing& unit, const std::string& order) {
  for (const Fact& fact : unit.history.facts()) {
    const Fact* pass = fact.kind == FactKind::shipment ? unit.history.find(fact.about) : nullptr;
    if (pass != nullptr && pass->run.order == order) return &fact;
  }
  return nullptr;
}

}  // namespace

OrderFill order_fill(Connection& connection, const std::string& order, Passed where, const EachUnit& each) {
  OrderFill fill;
  if (order.empty()) return fill;
  const bool only_own = where == Passed::here && dynamic_cast<SqliteConnection*>(&connection) != nullptr;
  const std::string new_part = new_part_of(connection, order);
  const std::vector<UnitKey> units = connection.texts(
      "SELECT u.unit FROM facts f CROSS JOIN unit_facts u WHERE u.fact = f.id AND f.work_order = ?1 AND "
      "f.verdict = 'pass'",
      {order});
  const auto count = [&](const Standing& unit) {
    if (only_own && unit.pass != nullptr && unit.pass->run.id == 0) return;
    ++fill.units;
    if (!unit.history.serial.empty()) fill.serials.push_back(unit.history.serial);
    if (each) each(unit);
  };
  for_each_unit(connection, {units.begin(), units.end()}, [&](const Standing& unit) {
    if (const Fact* shipment = shipment_under(unit, order))
      return count(each || only_own ? standing_before(unit, *shipment) : unit);
    if (!has_passed_for(unit, order, new_part)) return;
    if (unit.may_ship()) return count(unit);
    if (only_own && unit.pass->run.id == 0) return;
    fill.held += unit.reasons.front().why == Why::held && unit.history.last_verdict() == unit.pass ? 1 : 0;
  });
  return fill;
}

std::int64_t passes_under(Connection& connection, const std::string& order) {
  return connection.integer("SELECT count(*) FROM facts WHERE work_order = ?1 AND verdict = 'pass'", {order})
      .value_or(0);
}

bool fills_order(Connection& connection, const std::string& label, const std::string& order) {
  std::optional<History> history = find_history(connection, label);
  if (!history) return false;
  const Standing unit = standing_of(std::move(*history));
  return shipment_under(unit, order) != nullptr ||
         (unit.may_ship() && has_passed_for(unit, order, new_part_of(connection, order)));
}

}  // namespace firstpass::db
