// Gives the unit its baud rate and its I²C address.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

void provision_baud(Run& run, Baud baud);
void provision_address(Run& run, I2cAddress address);

}  // namespace firstpass
