#include "station/web/reading/order_counts.hpp"

#include "db/quality/order_fill.hpp"

namespace firstpass::web {

OrderProgress OrderCounts::progress_of(db::Connection& records, const db::Order& order) {
  // For what the stamp misses, such as a unit that fails under another order.
  constexpr auto longest_life = std::chrono::minutes(1);
  std::string stamp = records
                          .text(
                              "SELECT count(*) FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE "
                              "work_order <> '' AND work_order = ?1",
                              {order.name})
                          .value_or("");
  for (const std::string& last : records.texts("SELECT max(id) FROM audit UNION ALL SELECT max(id) FROM "
                                               "holds UNION ALL SELECT max(id) FROM orders"))
    stamp += " " + last;
  const Instant now = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  if (const auto known = counts_.find(order.name);
      known != counts_.end() && known->second.stamp == stamp && now - known->second.at < longest_life)
    return {order, known->second.passed};
  lock.unlock();
  const std::int64_t passed = db::units_passed(records, order.name);
  lock.lock();
  counts_[order.name] = {stamp, now, passed};
  return {order, passed};
}

}  // namespace firstpass::web
