// The outcome of a retest that left out a step which is in doubt. It decides nothing about the unit, whose
// standing stops it either way: it is for programs that read only the outcome or the exit status.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Makes a pass in production a station error if it left out a step that a hold asks for or, under `retests`,
/// skipped the step of a failure that has had no repair.
void require_whole_retest(Run& run);

}  // namespace firstpass
