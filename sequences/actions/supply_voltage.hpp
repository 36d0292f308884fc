// Takes the slot's supply to another voltage, for the rest of one step.
#pragma once

#include "sequences/engine/step_api.hpp"

namespace firstpass {

/// Throws StationError if the slot has no supply, or the voltage is above its `max_volts`.
void set_supply_volts(StepApi& run, Volts volts);
/// Does nothing unless the voltage was changed.
void restore_supply_volts(StepApi& run);

}  // namespace firstpass
