// The checks that need the operator's eyes on the glass.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Shows four random digits and nothing else, and has the operator type them. A wrong answer gets a second
/// code.
bool operator_reads_code(StepApi& run);

}  // namespace firstpass
