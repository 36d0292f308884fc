// The fields {yy}, {ww}, {mm}, {dd} and {ddd}, which must all name one day wherever a unit carries them.
#pragma once

#include <chrono>

#include "db/values/time.hpp"
#include "sequences/definition/pattern.hpp"

namespace firstpass {

/// How the patterns of one sequence write dates. It matters only in the days around New Year.
class DateStyle {
 public:
  void take_in(const Pattern& pattern);
  /// Nothing if `name` is no field of the date.
  std::optional<std::string> field(const std::string& name, std::chrono::local_days day) const;

  /// The last day, up to `latest`, on which the pattern could have given the serial; else `latest`.
  std::chrono::local_days day_of(const std::string& serial, const Pattern& pattern, std::int64_t number,
                                 std::chrono::local_days latest) const;

 private:
  bool has_week_ = false;
  bool has_month_or_day_ = false;
};

bool has_date_field(const Pattern& pattern);
std::chrono::local_days local_day_of(db::Timestamp time);

}  // namespace firstpass
