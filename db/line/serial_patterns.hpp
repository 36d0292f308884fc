// What a line must know of serial patterns to keep their serials apart.
#pragma once

#include <cstdint>
#include <string>

namespace firstpass::db {

/// Whether two different patterns could give the same serial, in any letter case. A field such as {order}
/// counts as any text, and a date or a check digit as any digits.
bool patterns_can_collide(const std::string& first, const std::string& second);

/// Whether two numbers could give one serial, because nothing shows where {n} meets a field of varying width:
/// "{order}{n}" gives 480510 for order 4805 and for order 480.
bool can_repeat_itself(const std::string& pattern);

/// A line never lets a number outgrow its width, since the longer serial could be another pattern's.
std::int64_t last_number_of(const std::string& pattern);

}  // namespace firstpass::db
