// Keeps a run from clearing a held or a failed unit by leaving out the steps that are in doubt.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Makes a pass in production a station error if it left out a step that the unit's hold asks for or, under
/// `retests`, skipped a step at which the unit has failed since its last pass or repair.
void require_whole_retest(Run& run);

}  // namespace firstpass
