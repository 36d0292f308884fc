// What was repaired, what cured it, and what passed with no repair. docs/figures.md defines each figure.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/quality/jigs/services.hpp"
#include "db/quality/repairs.hpp"
#include "db/units/standing.hpp"
#include "reports/analysis/statistics.hpp"

namespace firstpass::reports {

/// The repairs that have something in common; the names that they do not share are empty.
struct RepairTally {
  std::string step;
  std::string cause;
  std::string action;
  std::string part;
  std::int64_t repairs = 0;
  std::int64_t cured = 0;
  std::int64_t not_cured = 0;
  std::vector<std::int64_t> runs = {};  ///< the ids of the runs before the repairs

  std::int64_t untested() const { return repairs - cured - not_cured; }
  std::optional<double> cure_rate() const { return share(cured, cured + not_cured); }
};

struct NoFaultTally {
  std::string step;
  db::SlotPlace place;
  std::int64_t failures = 0;
  std::vector<std::int64_t> runs = {};  ///< the ids of those failures that were no-fault retests
};

struct WaitingUnit {
  std::string name;
  db::Fact failure;
};

/// Each list of tallies has the largest first.
struct RepairFigures {
  db::Filter filter;
  bool simulated = false;
  RepairTally all;
  std::vector<RepairTally> by_cause;
  std::vector<RepairTally> by_part;
  std::vector<RepairTally> by_cause_and_action;
  std::int64_t failures = 0;
  std::int64_t no_fault_retests = 0;
  std::vector<NoFaultTally> no_fault;  ///< by step and slot
  std::vector<WaitingUnit> waiting;    ///< newest first
};

RepairFigures repair_figures(db::Connection& connection, const db::Filter& filter);

/// Whether the unit went on to pass with no repair or rework. Of its failures in a row in one slot, only the
/// last is one.
bool is_no_fault_retest(const db::Fact& failure, const db::History& unit);

/// What someone who is about to repair a unit should know.
struct RepairAdvice {
  static constexpr int most_repairs = 1000;

  db::Standing unit;
  bool simulated = false;
  /// Its last verdict with the steps and pictures, if that is a failure whose record is here.
  std::optional<db::RunRecord> failed_run;
  /// Of the latest repairs of the same cause, by action and part; the one that cured most comes first.
  std::vector<RepairTally> cures;
  /// A report's links are followed in the records of its scope, which may not be those that this came from.
  bool has_links = true;
};

RepairAdvice repair_advice(db::Connection& connection, db::Standing unit);

}  // namespace firstpass::reports
