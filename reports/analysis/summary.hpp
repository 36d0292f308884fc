// How the line is doing, and why units fail: the figures of a selection of runs.
#pragma once

#include <array>

#include "db/runs/run_reader.hpp"
#include "reports/analysis/yield.hpp"

namespace firstpass::reports {

struct Tally {
  std::string name;
  std::int64_t count = 0;
};

struct ParetoEntry {
  std::string step;  ///< its kind
  std::int64_t count = 0;
  std::vector<Tally> causes;
  std::string name = {};  ///< what the sequences call it; its kind where they differ
};

struct StepTime {
  std::string name;
  std::int64_t count = 0;
  double mean = 0;  ///< all in seconds
  double median = 0;
  double p95 = 0;
};

/// The values of one measurement under one set of limits.
struct Series {
  std::string step;
  std::string name;
  std::string unit;
  std::optional<db::Number> min;
  std::optional<db::Number> max;
  std::int64_t count = 0;
  Capability capability;
  Histogram histogram;
};

struct SlotFigures {
  std::string station;
  int slot = 0;
  std::int64_t runs = 0;  ///< those that passed or failed
  std::int64_t failures = 0;
  std::int64_t errors = 0;
  std::string top_cause;
  bool stands_out = false;
};

struct StageFigures {
  std::string stage;
  Yield yield;
  /// Of its failed runs, largest first.
  std::vector<Tally> causes;
};

struct Summary {
  db::Filter filter;
  /// Of the newest run that there was, so that a list of its runs can leave out later ones.
  std::int64_t last_id = 0;
  bool simulated = false;
  std::optional<db::Timestamp> first_run;
  std::optional<db::Timestamp> last_run;

  Yield yield;
  Trend trend;
  std::int64_t passes = 0;
  std::int64_t marginal_passes = 0;
  std::int64_t failures = 0;
  std::int64_t errors = 0;
  std::int64_t aborts = 0;
  std::int64_t engineering_runs = 0;
  std::int64_t golden_runs = 0;

  std::vector<ParetoEntry> pareto;
  std::vector<Tally> interruptions;  ///< the causes of errors and aborts
  std::array<std::int64_t, 25> key_failures{};
  std::array<std::int64_t, 6> output_failures{};
  std::optional<StepTime> cycle_time;  ///< of the runs that passed
  std::vector<StepTime> step_times;
  std::vector<Series> series;
  std::vector<SlotFigures> slots;
  /// In the order of their routes.
  std::vector<StageFigures> stages;
};

Summary summarise(db::RunIndex& index, const db::Filter& filter);
Summary summarise(db::Connection& connection, const db::Filter& filter);

/// Largest first, then by name.
std::vector<Tally> ranked(const std::map<std::string, std::int64_t>& counts);

}  // namespace firstpass::reports
