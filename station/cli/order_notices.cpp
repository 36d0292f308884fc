#include "station/cli/order_notices.hpp"

#include "db/line/order_counts.hpp"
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

std::int64_t OrderNotices::on_whole_line() {
  return at_most_ + store_.read([this](db::Connection& local) {
    return db::units_elsewhere(local, order_.value().name);
  });
}

Message OrderNotices::before_unit(const std::string& label) {
  if (!order_) return {};
  const db::Order& order = *order_;
  const std::int64_t units = on_whole_line();
  if (units < order.quantity) return {};
  if (store_.read([&](db::Connection& connection) {
        return db::fills_order(db::load_unit(connection, {"", label}), order.name);
      }))
    return {};
  return fmt::format("order {} is already complete, with {} of {}: a new unit is more than was ordered",
                     order.name, units, order.quantity);
}

Message OrderNotices::after_run(const db::RunRecord& run) {
  if (!order_ || run.purpose != db::Purpose::production) return {};
  const db::Order& order = *order_;
  const std::int64_t before = at_most_;
  at_most_ += run.outcome == db::Outcome::pass ? 1 : 0;
  if (on_whole_line() < order.quantity) return {};
  count();
  const std::int64_t units = on_whole_line();
  if (units <= order.quantity || at_most_ <= before) return {};
  return fmt::format("order {} now has {} units, {} more than the {} ordered", order.name, units,
                     units - order.quantity, order.quantity);
}

}  // namespace firstpass::cli
