// The work orders with their progress, and the golden units.
#pragma once

#include "db/production/orders.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

struct OrderProgress {
  db::Order order;
  std::int64_t passed = 0;
};

std::vector<OrderProgress> progress_of_orders(db::Connection& connection);
std::string orders_json(const std::vector<OrderProgress>& orders);
/// Each row leads to the runs of its order.
reports::Table orders_table(const std::vector<OrderProgress>& orders);

/// With the golden units.
Report orders_report(ReportSource& source);

}  // namespace firstpass
