// Finds, before any unit is touched, whether a sequence sets the unit's voltage.
#pragma once

#include "sequences/definition/sequence.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass::lua {

std::optional<SupplyNeed> find_supply_need(const Sequence& sequence, const Sandbox& sandbox);

}  // namespace firstpass::lua
