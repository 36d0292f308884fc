// Tells whoever runs `firstpass run` that an order needs no more units.
#pragma once

#include "station/running/job.hpp"

namespace firstpass::cli {

/// Counts the order's units only when it could be full, since a large order takes a while.
class OrderNotices {
 public:
  OrderNotices(db::Store& store, const Job& job);

  /// Each is empty if there is nothing to tell. `label` is empty if it is not known yet.
  Message before_unit(const std::string& label);
  Message after_run(const db::RunRecord& run);

 private:
  /// The whole line's units that fill it; 0 while it cannot be full.
  std::int64_t units_if_full(const db::Order& order);

  db::Store& store_;
  std::optional<db::Order> order_;
  std::int64_t last_count_ = 0;
};

}  // namespace firstpass::cli
