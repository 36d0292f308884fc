// Judges a measured value by its limits.
#pragma once

#include "db/record.hpp"

namespace firstpass {

/// Sets `passed` and `marginal`. A number that is not finite becomes text, and never passes.
void judge(db::Measurement& measurement);

}  // namespace firstpass
