// What QA adds to the database: orders, notes, dispositions and golden units.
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

/// `kind` is "note", "rework" or "scrap". Throws BadInput for a unit that has no run here, and for a name
/// that fits two units, unless "label:" or "serial:" comes before it.
/// Returns a warning if a disposition has not reached the line.
Message note_unit(db::Store& store, const Badge& badge, const std::string& given, const std::string& kind,
                  const std::string& text);

/// Resolves a conflict: the board that holds this serial has this label now. Both return what was recorded,
/// and throw BadInput.
Message resolve_as_relabelled(db::Store& store, const Badge& badge, const std::string& label,
                              const std::string& serial, const std::string& reason);
/// Resolves a conflict: the board with this label has a blank controller, which is to get its serial back.
Message resolve_as_controller_replaced(db::Store& store, const Badge& badge, const std::string& label,
                                       const std::string& reason);

/// Without a model, the unit must have a run here to take it from.
db::GoldenUnit add_golden(db::Store& store, const Badge& badge, db::GoldenUnit unit);
void remove_golden(db::Store& store, const Badge& badge, const std::string& name);

}  // namespace firstpass
