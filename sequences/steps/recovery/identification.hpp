// Makes sure that the unit is of the sequence's model and generation.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Checks the type that the unit gave and, where it stores an identity, that identity's length,
/// which alone tells the two VK202-25 apart. Returns what it stores. Throws UnitFault.
Bytes require_right_model(StepApi& run, Byte type);

}  // namespace firstpass
