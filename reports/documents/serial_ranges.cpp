#include "reports/documents/serial_ranges.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace firstpass::reports {
namespace {

/// The serial with its last number one higher; empty if that is not sure. In hexadecimal, 10 does not follow
/// 09.
std::string successor(std::string serial, bool is_decimal) {
  const std::size_t last = serial.find_last_of("0123456789");
  if (last == std::string::npos || (!is_decimal && (last + 1 < serial.size() || serial[last] == '9')))
    return {};
  std::size_t at = last + 1;
  while (at > 0 && serial[at - 1] == '9') serial[--at] = '0';
  if (at > 0 && serial[at - 1] >= '0' && serial[at - 1] < '9') return ++serial[at - 1], serial;
  return serial.insert(at, "1");
}

}  // namespace

std::string serial_ranges(std::vector<std::string> serials, bool are_decimal) {
  std::sort(serials.begin(), serials.end(),
            [](const auto& a, const auto& b) { return a.size() != b.size() ? a.size() < b.size() : a < b; });
  std::vector<std::string> ranges;
  for (std::size_t first = 0, last = 0; first < serials.size(); first = ++last) {
    while (last + 1 < serials.size() && serials[last + 1] == successor(serials[last], are_decimal)) ++last;
    ranges.push_back(first == last ? serials[first] : serials[first] + " to " + serials[last]);
  }
  return fmt::format("{}", fmt::join(ranges, ", "));
}

}  // namespace firstpass::reports
