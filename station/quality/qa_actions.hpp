// What QA adds to the database: orders and golden units.
#pragma once

#include "db/production/golden.hpp"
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

/// Without a model, the unit must have a run here to take it from.
db::GoldenUnit add_golden(db::Store& store, const Badge& badge, db::GoldenUnit unit);
void remove_golden(db::Store& store, const Badge& badge, const std::string& name);

}  // namespace firstpass
