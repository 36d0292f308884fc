// The files that a custom step adds to its run, and their limits.
#pragma once

#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {

/// `ctx:attach`. The limits are kept here and not in the engine, so that a standard step is never refused.
ApiFunction attach_function();

}  // namespace firstpass
