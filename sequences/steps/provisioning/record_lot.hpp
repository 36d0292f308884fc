// The names of parts and of their lots.
#pragma once

#include <string>

namespace firstpass {

/// Without the spaces around it. Throws BadInput unless it has 1 to 64 characters, on one line.
std::string checked_lot(const std::string& lot);

}  // namespace firstpass
