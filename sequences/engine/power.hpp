// Switches the unit, and waits for it to start.
#pragma once

#include "fixtures/problems.hpp"
#include "sequences/engine/restart.hpp"
#include "sequences/engine/run.hpp"

namespace firstpass {

/// Whether the model's port comes and goes with its power.
PortOwner port_owner(const Model& model, LinkKind link);

void power_off(Run& run);
void power_on(Run& run);

/// By when the unit has surely booted, going by its last boot.
Instant booted_by(const Run& run);
/// Whether the unit's port has come by the time that the unit may take to start.
bool wait_for_port(Run& run);
/// Whether its port is there now, or it acknowledges on I²C.
bool is_within_reach(Run& run);
/// Puts a question to a unit whose switch is open. Its port may be gone, as it should.
bool answers_while_off(Run& run, const std::function<bool()>& question);

/// Whether the unit answered by the deadline. One that cannot reply on this link is given time to boot.
bool wait_for_unit(Run& run, Unlock unlock, Instant deadline);
bool wait_for_unit(Run& run, Unlock unlock);

/// Switches the unit on if no step has yet. Throws UnitFault if it does not answer.
void require_unit(Run& run);

/// "the unit does not answer at 38400 baud: ..."
UnitFault silent_unit(Run& run);

/// For bytes whose proof is that they change nothing. Throws UnitFault unless they were seen to arrive.
void deliver_or_throw(Run& run, ByteView bytes);

/// Its customer data, or a classic unit's serial number.
Bytes read_identity(Run& run);
/// Those bytes, for a message.
std::string shown_identity(const Bytes& stored);

/// Takes a saved lock off again.
void lift_saved_lock(Run& run);

}  // namespace firstpass
