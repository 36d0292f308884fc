// One measurement over time, and side by side by station, slot or lot.
#pragma once

#include "db/runs/run_query.hpp"
#include "db/totals/run_index.hpp"

namespace firstpass::reports {

enum class SideBySide { station, slot, lot };

/// Some of the values, and their runs.
struct Spread {
  std::string name;
  db::RunQuery runs;
  std::int64_t count = 0;
  double mean = 0;
  double squares = 0;  ///< of the distances from the mean
  double lowest = 0;
  double highest = 0;
  /// Of its last value.
  std::optional<double> min = {};
  std::optional<double> max = {};

  double sigma() const;
};

struct MeasurementFigures {
  std::string name;
  std::string unit;
  db::Filter filter;
  SideBySide by = SideBySide::slot;
  bool simulated = false;
  /// In the order of the runs. Each has as many values as it takes to keep them to 120.
  std::vector<Spread> over_time = {};
  /// The first use of each release and each lot but the first, by its place in `over_time`.
  std::vector<std::pair<std::size_t, std::string>> changes = {};
  std::vector<Spread> sides = {};
};

/// Of production runs. `name` is alone, or "step: name".
MeasurementFigures measurement_figures(db::RunIndex& index, const db::Filter& filter, const std::string& name,
                                       SideBySide by);

}  // namespace firstpass::reports
