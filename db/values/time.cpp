#include "db/values/time.hpp"

#include <fmt/core.h>

#include "db/system/time_zone.hpp"

namespace firstpass::db {

Timestamp wall_clock() { return std::chrono::floor<Micros>(std::chrono::system_clock::now()); }

std::string iso_utc(Timestamp time) {
  const std::chrono::sys_days day = std::chrono::floor<std::chrono::days>(time);
  const std::chrono::year_month_day date(day);
  const std::chrono::hh_mm_ss clock(std::chrono::floor<std::chrono::milliseconds>(time - day));
  return fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     clock.hours().count(), clock.minutes().count(), clock.seconds().count(),
                     clock.subseconds().count());
}

std::string local_text(Timestamp time, const char* format) {
  return format_local_time(std::chrono::floor<std::chrono::seconds>(time), format);
}

}  // namespace firstpass::db
