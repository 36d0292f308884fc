// Counting an order judges each of its units, so a count is kept until the order has a new run or QA has
// decided something, and for a minute at most.
#pragma once

#include <mutex>

#include "fixtures/base/clock.hpp"
#include "station/quality/orders/order_list.hpp"

namespace firstpass::web {

class OrderCounts {
 public:
  OrderProgress progress_of(db::Connection& records, const db::Order& order);

 private:
  struct Count {
    std::string stamp;
    Instant at;
    std::int64_t passed;
  };

  std::mutex mutex_;
  std::map<std::string, Count> counts_;
};

}  // namespace firstpass::web
