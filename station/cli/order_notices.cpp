#include "station/cli/order_notices.hpp"

#include <algorithm>
#include <utility>

#include "db/quality/order_fill.hpp"

namespace firstpass::cli {

OrderNotices::OrderNotices(db::Store& store, const Job& job)
    : store_(store), order_(job.purpose == db::Purpose::production ? job.order : std::nullopt) {}

std::int64_t OrderNotices::units_if_full(const db::Order& order) {
  return store_.read([&order](db::Connection& local) {
    return db::passes_under(local, order.name) < order.quantity
               ? 0
               : db::units_passed(local, order.name, db::Passed::anywhere);
  });
}

Message OrderNotices::before_unit(const std::string& label) {
  if (!order_) return {};
  const db::Order& order = *order_;
  const std::int64_t units = last_count_ = units_if_full(order);
  if (units < order.quantity) return {};
  if (store_.read([&](db::Connection& connection) { return db::fills_order(connection, label, order.name); }))
    return {};
  return fmt::format("order {} is already complete, with {} of {}: a new unit is more than was ordered",
                     order.name, units, order.quantity);
}

Message OrderNotices::after_run(const db::RunRecord& run) {
  if (!order_ || run.purpose != db::Purpose::production) return {};
  const db::Order& order = *order_;
  const std::int64_t units = units_if_full(order);
  if (units <= std::max(order.quantity, std::exchange(last_count_, units))) return {};
  return fmt::format("order {} now has {} units, {} more than the {} ordered", order.name, units,
                     units - order.quantity, order.quantity);
}

}  // namespace firstpass::cli
