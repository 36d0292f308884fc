#include "station/cli/order_notices.hpp"

#include "db/quality/passed_units.hpp"
#include "db/quality/unit_reader.hpp"

namespace firstpass::cli {

OrderNotices::OrderNotices(db::Store& store, const Job& job)
    : store_(store), order_(job.purpose == db::Purpose::production ? job.order : std::nullopt) {
  count();
}

void OrderNotices::count() {
  if (!order_) return;
  at_most_ = store_.read(
      [name = order_->name](db::Connection& connection) { return db::units_passed(connection, name); });
}

Message OrderNotices::before_unit(const std::string& label) {
  if (!order_ || at_most_ < order_->quantity) return {};
  const db::Order& order = *order_;
  if (store_.read([&](db::Connection& connection) {
        return db::fills_order(db::load_unit(connection, {"", label}), order.name);
      }))
    return {};
  return fmt::format("order {} is already complete, with {} of {}: a new unit is more than was ordered",
                     order.name, at_most_, order.quantity);
}

Message OrderNotices::after_run(const db::RunRecord& run) {
  if (!order_ || run.purpose != db::Purpose::production) return {};
  const db::Order& order = *order_;
  const std::int64_t before = at_most_;
  at_most_ += run.outcome == db::Outcome::pass ? 1 : 0;
  if (at_most_ >= order.quantity) count();
  if (at_most_ <= order.quantity || at_most_ <= before) return {};
  return fmt::format("order {} now has {} units, {} more than the {} ordered", order.name, at_most_,
                     at_most_ - order.quantity, order.quantity);
}

}  // namespace firstpass::cli
