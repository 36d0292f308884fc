#include "db/quality/order_fill.hpp"

#include <algorithm>

#include "db/production/orders.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass::db {
namespace {

/// What an order asks of a pass. It may have been changed since its first units passed.
class OrderDemands {
 public:
  OrderDemands(Connection& connection, std::string order) : order_(std::move(order)) {
    const std::vector<Order> versions = versions_of_order(connection, order_);
    if (versions.empty()) return;
    const Order& last = versions.back();
    if (std::ranges::any_of(versions, [&](const Order& one) { return one.part() != last.part(); }))
      part_ = last.part();
    // Before it named a release, such a column could mean anything.
    if (last.params.contains("sequence"))
      sequence_ = connection
                      .text("SELECT name FROM sequences WHERE lower(name) = lower(?1) LIMIT 1",
                            {last.params.at("sequence")})
                      .value_or("");
  }

  bool are_met_by(const Standing& unit) const {
    if (unit.pass == nullptr || unit.pass->run.order != order_) return false;
    const RunDigest& pass = unit.pass->run;
    return (part_.empty() || is_same_part(part_, pass.part)) &&
           (sequence_.empty() || folded(sequence_) == folded(pass.sequence));
  }

 private:
  std::string order_;
  std::string part_;
  std::string sequence_;
};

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
  const bool only_own = where == Passed::here && !connection.is_server();
  const OrderDemands demands(connection, order);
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
  const auto judge = [&](const Standing& unit) {
    if (const Fact* shipment = shipment_under(unit, order))
      return count(each || only_own ? standing_before(unit, *shipment) : unit);
    if (!demands.are_met_by(unit)) return;
    if (unit.may_ship()) return count(unit);
    if (only_own && unit.pass->run.id == 0) return;
    fill.held += unit.reasons.front().why == Why::held && unit.history.last_verdict() == unit.pass ? 1 : 0;
  };
  for_each_unit(connection, {units.begin(), units.end()}, judge, each ? Steps::read : Steps::left_out);
  return fill;
}

std::int64_t passes_under(Connection& connection, const std::string& order) {
  return connection.integer("SELECT count(*) FROM facts WHERE work_order = ?1 AND verdict = 'pass'", {order})
      .value_or(0);
}

bool is_as_ordered(Connection& connection, const Standing& unit) {
  return OrderDemands(connection, unit.pass->run.order).are_met_by(unit);
}

bool fills_order(Connection& connection, const std::string& label, const std::string& order) {
  std::optional<History> history = find_history(connection, label);
  if (!history) return false;
  const Standing unit = standing_of(std::move(*history));
  return shipment_under(unit, order) != nullptr ||
         (unit.may_ship() && OrderDemands(connection, order).are_met_by(unit));
}

}  // namespace firstpass::db
