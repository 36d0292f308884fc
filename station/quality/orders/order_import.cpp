#include "station/quality/orders/order_import.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {

Message ImportCounts::text() const {
  return phrase("Orders: {} added, {} updated, {} unchanged", added, updated, unchanged);
}

ImportCounts import_orders(db::Store& store, const Badge& badge, const std::vector<db::Order>& orders) {
  badge.require(store, Permission::plan_work, "import orders");
  return store.write([&](db::Connection& connection) {
    ImportCounts counts;
    for (const db::Order& order : orders) {
      const db::Change change = db::store_order(connection, order);
      ++(change == db::Change::added ? counts.added
                                     : (change == db::Change::updated ? counts.updated : counts.unchanged));
    }
    if (counts.added + counts.updated > 0) badge.audit(connection, "imported orders", counts.text());
    return counts;
  });
}

}  // namespace firstpass
