// Finds, before any unit is touched, whether a sequence sets the unit's voltage or reads the meter.
#pragma once

#include "sequences/definition/sequence.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass::lua {

std::optional<SupplyNeed> find_supply_need(const Sequence& sequence, const Sandbox& sandbox);
std::optional<Place> find_meter_need(const Sequence& sequence, const Sandbox& sandbox);

}  // namespace firstpass::lua
