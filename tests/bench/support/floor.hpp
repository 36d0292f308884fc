// What the hardware alone needs for the standard sequence of a VK204-25 or an LK204-25.
#pragma once

#include "fixtures/base/clock.hpp"

namespace firstpass::bench {

enum class GlassJudge { person, camera, camera_on_lcd };

/// Prints the sum, and returns it.
Duration show_floor(GlassJudge judge);

}  // namespace firstpass::bench
