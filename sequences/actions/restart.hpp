// Restarts the unit, and sees that it did restart.
#pragma once

#include <optional>

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Keeps the power off for longer until the unit is seen to restart, and records each try. With
/// `override_key` the unit starts under its override. False if the unit does not come back. Throws
/// StationError if the power never goes, or if another board comes back.
bool restart(StepApi& run, std::optional<Key> override_key = std::nullopt);

/// Switches the unit off, and leaves the timing to the script. Whether it restarted is recorded when it is
/// next needed.
void switch_off_for_script(StepApi& run);
/// Records it as not observed, for a unit that will not be asked.
void forget_switching(StepApi& run);

/// Throws StationError if the unit in the slot stores another serial than this run's unit did.
void require_same_board(StepApi& run);

}  // namespace firstpass
