#include "sequences/definition/date_fields.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "db/system/time_zone.hpp"

namespace firstpass {
namespace {

using std::chrono::local_days;

local_days new_year_before(local_days day) {
  return local_days(std::chrono::year_month_day(day).year() / std::chrono::January / 1);
}

/// An ISO week belongs to the year of its Thursday.
local_days thursday_in_week_of(local_days day) {
  return day + std::chrono::days(4 - static_cast<int>(std::chrono::weekday(day).iso_encoding()));
}

}  // namespace

void DateStyle::take_in(const Pattern& pattern) {
  has_week_ = has_week_ || pattern.has("ww");
  has_month_or_day_ = has_month_or_day_ || pattern.has("mm") || pattern.has("dd") || pattern.has("ddd");
}

std::optional<std::string> DateStyle::field(const std::string& name, local_days day) const {
  const int digits = db::digits_of_date_field(name);
  if (digits == 0) return std::nullopt;
  const local_days thursday = thursday_in_week_of(day);
  // Beside a month or a day the year must be the calendar's, so its first days may be week 0.
  const local_days new_year = new_year_before(has_week_ && !has_month_or_day_ ? thursday : day);
  const std::chrono::year_month_day date(day);
  std::int64_t value = (day - new_year_before(day)).count() + 1;
  if (name == "yy") value = static_cast<int>(std::chrono::year_month_day(new_year).year()) % 100;
  if (name == "ww") value = ((thursday - new_year).count() + 7) / 7;
  if (name == "mm") value = static_cast<unsigned>(date.month());
  if (name == "dd") value = static_cast<unsigned>(date.day());
  return fmt::format("{:0{}}", value, digits);
}

local_days DateStyle::day_of(const std::string& serial, const Pattern& pattern, std::int64_t number,
                             local_days latest) const {
  constexpr std::chrono::days oldest_unit{30 * 366};
  for (local_days day = latest; day > latest - oldest_unit; --day) {
    const auto known = [&](const std::string& name) {
      return name == "n" ? std::optional(std::to_string(number)) : field(name, day);
    };
    if (pattern.could_give(serial, known)) return day;
  }
  return latest;
}

bool has_date_field(const Pattern& pattern) {
  return std::any_of(pattern.pieces().begin(), pattern.pieces().end(), [](const Pattern::Piece& piece) {
    return piece.is_field && db::digits_of_date_field(piece.text) > 0;
  });
}

local_days local_day_of(db::Timestamp time) {
  return std::chrono::floor<std::chrono::days>(
      db::to_local_time(std::chrono::floor<std::chrono::seconds>(time)));
}

}  // namespace firstpass
