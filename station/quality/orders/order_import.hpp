// Stores the orders of a file.
#pragma once

#include "db/production/orders.hpp"
#include "fixtures/base/message.hpp"
#include "station/base/access.hpp"

namespace firstpass {

struct ImportCounts {
  int added = 0;
  int updated = 0;
  int unchanged = 0;
  Message text() const;
};

/// All of them or none.
ImportCounts import_orders(db::Store& store, const Badge& badge, const std::vector<db::Order>& orders);

}  // namespace firstpass
