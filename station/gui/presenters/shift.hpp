// The figures of one operator's shift, since they signed in.
#pragma once

#include "reports/summary.hpp"

namespace firstpass::gui {

class Shift {
 public:
  /// Only production runs that passed or failed count.
  void add(const db::RunRecord& run);

  const reports::Yield& yield() const { return yield_; }
  /// From the first run's start until the last one's end; nothing before the second unit.
  std::optional<double> units_an_hour() const;
  /// The steps that failed most, at most three.
  std::vector<reports::Tally> top_failures() const;

 private:
  reports::YieldCounter counter_;
  reports::Yield yield_;
  std::map<std::string, std::int64_t> failures_;
  std::int64_t runs_ = 0;
  db::Timestamp first_start_ = db::Timestamp::max();
  db::Timestamp last_end_;
};

}  // namespace firstpass::gui
