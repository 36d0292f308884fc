// Gives the unit its baud rate and its I²C address.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

void provision_baud(StepApi& run, Baud baud);
void provision_address(StepApi& run, I2cAddress address);

}  // namespace firstpass
