// Restarts the unit, and sees that it did restart.
#pragma once

#include <optional>

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Keeps the power off for longer until the unit is seen to restart, and records each try. With
/// `override_key` the unit starts under its override. False if the unit does not come back. Throws
/// StationError if the power never goes, or if another board comes back.
bool restart(Run& run, std::optional<Key> override_key = std::nullopt);

void record_restart(Run& run, db::RestartStatus status, const std::string& witness, Duration off_time);

/// Throws StationError if the unit in the slot stores another serial than this run's unit did.
void require_same_board(Run& run);

}  // namespace firstpass
