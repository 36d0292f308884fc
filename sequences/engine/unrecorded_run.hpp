// Works on a unit outside any test. The engine still sees to the power, the stop and the safe bench.
#pragma once

#include "sequences/engine/engine.hpp"

namespace firstpass {

/// Performs the one step, and stores nothing.
db::RunRecord run_unrecorded(const Model& model, Step step, SlotEquipment& equipment,
                             const RunOptions& options);

}  // namespace firstpass
