// Switches the unit, and waits for it to start.
#pragma once

#include "fixtures/problems.hpp"
#include "sequences/engine/run.hpp"

namespace firstpass {

/// Whether the model's port comes and goes with its power.
PortOwner port_owner(const Model& model, LinkKind link);

void power_off(Run& run);
void power_on(Run& run);

/// Whether the unit answered by the deadline. One that cannot reply on this link is given time to boot.
bool wait_for_unit(Run& run, Unlock unlock, Instant deadline);
bool wait_for_unit(Run& run, Unlock unlock);

/// A power cycle without the override. False if the unit does not come back.
bool restart(Run& run);

/// Switches the unit on if no step has yet. Throws UnitFault if it does not answer.
void require_unit(Run& run);

/// "the unit does not answer at 38400 baud: ..."
UnitFault silent_unit(Run& run);

/// Takes a saved lock off again.
void lift_saved_lock(Run& run);

}  // namespace firstpass
