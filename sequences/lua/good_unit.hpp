// A sequence's description of a good unit, for the simulator.
#pragma once

#include "sequences/definition/sequence.hpp"

namespace firstpass::lua {

const Fields& good_unit_fields();
const Fields& good_probe_fields();

/// From the value of the key `good_unit`, which may be nil.
GoodUnit good_unit_from(Value description, const db::Params& params, const Complaint& complain);

}  // namespace firstpass::lua
