#include "db/values/time.hpp"

#include <array>
#include <ctime>

#include <fmt/core.h>

namespace firstpass::db {
namespace {

std::string format_calendar(Timestamp time, const char* format,
                            std::tm* (*convert)(const std::time_t*, std::tm*)) {
  const std::time_t whole = std::chrono::floor<std::chrono::seconds>(time).time_since_epoch().count();
  std::tm parts{};
  convert(&whole, &parts);
  std::array<char, 96> text{};
  return {text.data(), std::strftime(text.data(), text.size(), format, &parts)};
}

}  // namespace

Timestamp wall_clock() { return std::chrono::floor<Micros>(std::chrono::system_clock::now()); }

std::string iso_utc(Timestamp time) {
  const Micros fraction = time - std::chrono::floor<std::chrono::seconds>(time);
  return fmt::format("{}.{:03}Z", format_calendar(time, "%Y-%m-%dT%H:%M:%S", ::gmtime_r),
                     fraction.count() / 1000);
}

std::string local_text(Timestamp time, const char* format) {
  return format_calendar(time, format, ::localtime_r);
}

}  // namespace firstpass::db
