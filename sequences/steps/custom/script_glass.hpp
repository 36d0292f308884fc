// The functions by which a script learns what the glass shows.
#pragma once

#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {

ApiFunction glass_shows_function();
ApiFunction read_glass_function();

}  // namespace firstpass
