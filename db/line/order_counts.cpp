#include "db/line/order_counts.hpp"

#include <algorithm>
#include <set>

#include "db/quality/passed_units.hpp"

namespace firstpass::db {
namespace {

std::string setting_of_order(const std::string& order) { return "units elsewhere of order " + order; }

}  // namespace

// This station's units are read last, so that one which passes in between is not taken for another's.
void count_units_elsewhere(Store& store, Connection& server, const std::string& order) {
  const OrderFill line = [&] {
    const Transaction snapshot(server, Access::read);
    return order_fill(server, order);
  }();
  const OrderFill own = store.read([&](Connection& local) { return order_fill(local, order); });
  const std::set<std::string> own_serials(own.serials.begin(), own.serials.end());
  const std::int64_t count =
      std::ranges::count_if(line.serials,
                            [&](const std::string& one) { return !own_serials.contains(one); }) +
      std::max<std::int64_t>(0, line.without_serial() - own.without_serial());
  if (count == store.read([&](Connection& local) { return units_elsewhere(local, order); })) return;
  store.write([&](Connection& local) { set_setting(local, setting_of_order(order), std::to_string(count)); });
}

std::int64_t units_elsewhere(Connection& local, const std::string& order) {
  return counter(local, setting_of_order(order));
}

}  // namespace firstpass::db
