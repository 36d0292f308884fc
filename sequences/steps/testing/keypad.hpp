// Checks the code of every key, and gives the keys other codes.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Presses every key, at the debounce of the sequence's keypad test.
std::optional<UnitFault> find_keypad_fault(StepApi& run);

std::string key_codes_in_words(const KeyCodes& codes, KeypadSize size);

/// Saves the codes; the proof presses every key.
void provision_key_codes(StepApi& run, const KeyCodes& down, const KeyCodes& up);

/// From a string or a list with one code for each key; nothing for any other value.
std::optional<KeyCodes> key_codes_in(const Value& setting, KeypadSize size);

}  // namespace firstpass
