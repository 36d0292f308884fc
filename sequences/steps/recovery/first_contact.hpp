// Starts a unit that may be at any rate, at any address and under any lock, and finds it.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Saves nothing. Returns false if the unit was running already or was not found where its override puts it,
/// so that `restart_with_override` is due. Throws UnitFault if it is nowhere.
bool start_and_find(StepApi& run);

/// Has the operator take the jumper off, if it is still on. For an identified unit with Remember off.
void release_override(StepApi& run);

/// For an identified unit with Remember off. Throws UnitFault if it restarts and its override does nothing.
void restart_with_override(StepApi& run);

}  // namespace firstpass
