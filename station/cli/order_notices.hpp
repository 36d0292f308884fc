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
  void count();
  std::int64_t on_whole_line();

  db::Store& store_;
  std::optional<db::Order> order_;
  std::int64_t at_most_ = 0;  ///< this station's units that fill it
};

}  // namespace firstpass::cli
