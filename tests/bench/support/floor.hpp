// What the hardware alone needs for the standard VK204-25 sequence.
#pragma once

#include "fixtures/base/clock.hpp"

namespace firstpass::bench {

enum class GlassJudge { person, camera };

/// Prints the sum, and returns it.
Duration show_floor(GlassJudge judge);

}  // namespace firstpass::bench
