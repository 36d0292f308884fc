// Moments as records hold them: UTC, in microseconds.
#pragma once

#include <chrono>
#include <string>

namespace firstpass::db {

using Micros = std::chrono::microseconds;
using Timestamp = std::chrono::sys_time<Micros>;

Timestamp wall_clock();
/// "2026-03-01T08:15:00.250Z"
std::string iso_utc(Timestamp time);
/// `format` is strftime's; the zone is this computer's.
std::string local_text(Timestamp time, const char* format = "%Y-%m-%d %H:%M:%S %Z");
inline std::string day_text(Timestamp time) { return local_text(time, "%Y-%m-%d"); }
inline std::string minute_text(Timestamp time) { return local_text(time, "%Y-%m-%d %H:%M"); }

inline double seconds(Micros span) { return std::chrono::duration<double>(span).count(); }

}  // namespace firstpass::db
