// Takes the slot's supply to another voltage, for the rest of one step.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Throws StationError if the slot has no supply, or the voltage is above its `max_volts`.
void set_supply_volts(StepApi& run, Volts volts);
/// Before the unit has power: leaves the slot's usual voltage if the part's options rule that out.
/// Throws StationError if the supply cannot reach the part's range.
void suit_supply_to_part(StepApi& run);
/// Does nothing unless the voltage was changed.
void restore_supply_volts(StepApi& run);

}  // namespace firstpass
