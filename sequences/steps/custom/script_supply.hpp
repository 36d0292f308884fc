// The functions by which a custom step sets the unit's voltage and reads the meter.
#pragma once

#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {

ApiFunction volts_function();
ApiFunction meter_function();

}  // namespace firstpass
