// Gives a unit back the settings that it had when it left the factory.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Switches Remember off, and leaves the other settings as the unit came with them.
void stop_remembering(StepApi& run);

/// All that the manuals give a default for, but the rate, the address and the lock. Remember ends off.
/// The start-up screen and saved characters stay: the manuals do not give the factory's.
void save_factory_settings(StepApi& run);

/// Saves the key codes A to Y, if they are still due.
void save_factory_key_codes(StepApi& run);

void save_key_codes(StepApi& run, const KeyCodes& down, const KeyCodes& up);

}  // namespace firstpass
