// What the hardware alone needs for the standard VK204-25 sequence.
#pragma once

#include "fixtures/base/clock.hpp"

namespace firstpass::bench {

/// Prints the sum, and returns it.
Duration show_floor();

}  // namespace firstpass::bench
