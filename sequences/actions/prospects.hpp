// Tells the operator, before the test, what a pass will do for a unit that may not ship.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Which holds a pass ends, and which holds and failures this job cannot clear in this slot.
void tell_prospects(StepApi& run, const db::Standing& standing);

/// "Keypad, Outputs"
Message titles_of(const std::vector<const db::Attempt*>& steps);

}  // namespace firstpass
