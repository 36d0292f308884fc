// A limit that a script computes can come out as nil, which means no limit.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Flags a pass, and says why, if a measurement lacks a limit that it has had with the same sequence text.
void flag_lost_limits(Run& run);

}  // namespace firstpass
