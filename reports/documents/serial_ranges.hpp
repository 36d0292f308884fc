// A long list of serials, made short.
#pragma once

#include <string>
#include <vector>

namespace firstpass::reports {

/// "VK000001 to VK000120, VK000122"
std::string serial_ranges(std::vector<std::string> serials, bool are_decimal = true);

}  // namespace firstpass::reports
