// This computer's time zone, which the variable TZ can choose.
#pragma once

#include <chrono>
#include <string>

namespace firstpass::db {

std::chrono::local_seconds to_local_time(std::chrono::sys_seconds time);
/// Where the clocks skip or repeat the time, the system chooses a moment.
std::chrono::sys_seconds from_local_time(std::chrono::local_seconds time);
/// `format` is strftime's.
std::string format_local_time(std::chrono::sys_seconds time, const char* format);

}  // namespace firstpass::db
