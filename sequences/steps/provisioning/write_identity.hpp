// What other steps need to know of `write_identity`.
#pragma once

#include "sequences/definition/review.hpp"

namespace firstpass {

/// The longest serial that the sequence issues, for checks of patterns that hold it.
std::optional<std::string> longest_serial(const Review& review);

}  // namespace firstpass
