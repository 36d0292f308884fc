// The figures of one operator's shift, since they signed in.
#pragma once

#include "reports/analysis/summary.hpp"
#include "station/running/slots/slot_memory.hpp"

namespace firstpass::gui {

struct ShiftSummary {
  std::string person;
  std::int64_t tested = 0;
  std::int64_t passed = 0;
  std::int64_t failed = 0;
  std::vector<UnfinishedUnit> unfinished;
};

class Shift {
 public:
  static Shift of_runs(db::Connection& connection, const std::vector<std::int64_t>& ids);
  /// Only production runs that passed or failed count.
  void add(const db::RunRecord& run, const db::UnitTurn& turn);

  const reports::Yield& yield() const { return yield_; }
  /// From the first run's start until the last one's end; nothing before the second unit.
  std::optional<double> units_an_hour() const;
  /// The steps that failed most, at most three.
  std::vector<reports::Tally> top_failures() const;
  /// The units whose last test here was stopped or met a station error.
  const std::vector<UnfinishedUnit>& unfinished() const { return unfinished_; }

 private:
  void count(const db::RunRecord& run, const db::UnitTurn& turn);

  std::map<std::int64_t, std::size_t> places_;
  std::vector<reports::UnitVerdicts> units_;
  reports::Yield yield_;
  std::vector<UnfinishedUnit> unfinished_;
  std::map<std::string, std::int64_t> failures_;
  db::Timestamp first_start_ = db::Timestamp::max();
  db::Timestamp last_end_;
};

/// The shift of whoever signs in. It goes on if they were the last at this station, and have not been away
/// for hours; otherwise a new one begins. It writes.
Shift take_up_shift(db::Connection& connection, const std::string& station, const std::string& person,
                    db::Timestamp now);
/// The next sign-in begins a new one, whoever it is.
void end_shift(db::Connection& connection, const std::string& station);

}  // namespace firstpass::gui
