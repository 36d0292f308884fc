// Restarts the unit, and sees that it did restart.
#pragma once

#include <optional>

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Keeps the power off for longer until the unit is seen to restart, and records each try. With
/// `override_key` the unit starts under its override. False if the unit does not come back. Throws
/// StationError if the power never goes, or if another board comes back.
bool restart(StepApi& run, std::optional<Key> override_key = std::nullopt);

/// Throws StationError if the unit in the slot stores another serial than this run's unit did.
void require_same_board(StepApi& run);

}  // namespace firstpass
