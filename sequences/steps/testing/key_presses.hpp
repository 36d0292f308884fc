// Presses every key, by the jig or by the operator, and gathers the codes that come.
#pragma once

#include <vector>

#include "sequences/api/step_api.hpp"
#include "sequences/steps/testing/keypad_diagnosis.hpp"

namespace firstpass {

struct KeyPresses {
  KeypadEvidence evidence;
  KeyCodes table;  ///< of those that the unit may have, the one that fits best
};

/// `debounce` is for a jig; a hand gets the factory's.
KeyPresses press_every_key(StepApi& run, const std::vector<KeyCodes>& tables, int debounce);

}  // namespace firstpass
