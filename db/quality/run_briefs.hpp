// Runs without their steps: enough to say what became of a unit, and quick to read by the thousand.
#pragma once

#include <functional>
#include <string>

#include "db/runs/run_reader.hpp"

namespace firstpass::db {

struct RunBrief {
  std::int64_t id = 0;  ///< 0 for a run of another station, of which only the verdict is here
  std::string uuid;
  std::string serial;
  std::string label;
  Timestamp ordered_at;
  Timestamp started_at;
  Purpose purpose = Purpose::production;
  Outcome outcome = Outcome::error;
  std::string model;
  std::string order;
  std::string station;
  int slot = 0;
  std::string failed_step;
  std::string failed_step_name;
  std::string cause;
  std::string message;
  /// As in `UnitHold::steps`, but read only for a pass that may end a hold.
  std::string steps = {};

  /// Whether it passed or failed its unit in production.
  bool is_verdict() const {
    return purpose == Purpose::production && (outcome == Outcome::pass || outcome == Outcome::fail);
  }
};

/// What `brief_from` reads after an id: of `run_starts s` and `run_ends e`, and of `shared_verdicts`.
constexpr const char* brief_columns =
    "s.uuid, e.serial, s.label, s.ordered_at, s.started_at, e.purpose, e.outcome, s.model, s.work_order, "
    "s.station, s.slot, e.failed_step, e.failed_step_name, e.cause, e.message";
constexpr const char* shared_verdict_columns =
    "uuid, serial, label, ordered_at, started_at, purpose, outcome, model, work_order, station, slot, "
    "failed_step, failed_step_name, cause, message, steps";
constexpr int brief_column_count = 16;
RunBrief brief_from(const Row& row);

/// SQL conditions on `run_starts s`. The values refer to the filter and the hash, which must outlive them.
struct StartConditions {
  explicit StartConditions(const Filter& filter);
  void add(const std::string& before, const Value& value, const std::string& after = {});

  std::string sql = "1 = 1";
  Values values;
};

/// The production runs that failed, in no order.
std::vector<RunBrief> failed_runs(Connection& connection, const Filter& filter);

}  // namespace firstpass::db
