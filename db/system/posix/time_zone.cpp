#include "db/system/time_zone.hpp"

#include <array>
#include <ctime>

namespace firstpass::db {
namespace {

std::tm local_parts(std::chrono::sys_seconds time) {
  const std::time_t whole = time.time_since_epoch().count();
  std::tm parts{};
  ::localtime_r(&whole, &parts);
  return parts;
}

}  // namespace

std::chrono::local_seconds to_local_time(std::chrono::sys_seconds time) {
  return std::chrono::local_seconds(time.time_since_epoch() +
                                    std::chrono::seconds(local_parts(time).tm_gmtoff));
}

std::chrono::sys_seconds from_local_time(std::chrono::local_seconds time) {
  const std::time_t as_if_utc = time.time_since_epoch().count();
  std::tm parts{};
  ::gmtime_r(&as_if_utc, &parts);
  parts.tm_isdst = -1;
  return std::chrono::sys_seconds(std::chrono::seconds(std::mktime(&parts)));
}

std::string format_local_time(std::chrono::sys_seconds time, const char* format) {
  const std::tm parts = local_parts(time);
  std::array<char, 96> text{};
  return {text.data(), std::strftime(text.data(), text.size(), format, &parts)};
}

}  // namespace firstpass::db
