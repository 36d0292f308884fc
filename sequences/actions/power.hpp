// Switches the unit, and waits for it to start.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/actions/restart.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Whether the model's port comes and goes with its power.
PortOwner port_owner(const Model& model, LinkKind link);

/// Where the operator switches, a unit that falls silent needs no confirmation.
void power_off(StepApi& run);
void power_on(StepApi& run);

/// The next three are for a slot whose operator switches the power. A unit that answers a greeting needs no
/// confirmation, and is left awake.
void have_switched_on(StepApi& run, Unlock unlock);
/// For a unit that is silent until it has restarted.
void have_power_cycled(StepApi& run, Duration off_time);
/// For a slot whose operator also fits the jumper.
void have_started_with_key(StepApi& run, Key key, Unlock unlock);

/// Before a silent unit is blamed, has the operator check that it is on, where the switch is theirs.
bool answers_once_checked(StepApi& run, Unlock unlock);

/// By when the unit has surely booted, going by its last boot.
Instant booted_by(const StepApi& run);
/// Whether the unit's port has come by the time that the unit may take to start.
bool wait_for_port(StepApi& run);
/// Whether its port is there now, or it acknowledges on I²C.
bool is_within_reach(StepApi& run);
/// Puts a question to a unit whose switch is open. Its port may be gone, as it should.
bool answers_while_off(StepApi& run, const std::function<bool()>& question);

/// Whether the unit answered by the deadline. One that cannot reply on this link is given time to boot.
bool wait_for_unit(StepApi& run, Unlock unlock, Instant deadline);
bool wait_for_unit(StepApi& run, Unlock unlock);

/// Switches the unit on if no step has yet. Throws UnitFault if it does not answer.
void require_unit(StepApi& run);

/// "the unit does not answer at 38400 baud: ..."
UnitFault silent_unit(StepApi& run);

/// For bytes whose proof is that they change nothing. Throws UnitFault unless they were seen to arrive.
void deliver_or_throw(StepApi& run, ByteView bytes);

/// Its customer data, or a classic unit's serial number.
Bytes read_identity(StepApi& run);
/// Those bytes, for a message.
std::string shown_identity(const Bytes& stored);

/// Takes a saved lock off again.
void lift_saved_lock(StepApi& run);

/// Throws UnitFault if the unit does not come back.
void restart_or_fail(StepApi& run);
/// For a unit that is awake. Whether it answered.
bool lift_temporary_lock(StepApi& run);

}  // namespace firstpass
