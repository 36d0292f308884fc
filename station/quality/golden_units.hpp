// Registers and withdraws golden units.
#pragma once

#include "db/production/golden.hpp"
#include "fixtures/base/message.hpp"
#include "station/base/access.hpp"

namespace firstpass {

/// Without a model, the unit must have a run here to take it from.
db::GoldenUnit add_golden(db::Store& store, const Badge& badge, db::GoldenUnit unit);
void remove_golden(db::Store& store, const Badge& badge, const std::string& name);

}  // namespace firstpass
