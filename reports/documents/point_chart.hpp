// A chart of values along a row of places, such as hours, slots or parts.
#pragma once

#include <optional>

#include "reports/layout/drawing.hpp"

namespace firstpass::reports {

struct ChartPoint {
  std::string name;
  double value = 0;
  /// The ends of its whisker.
  double low = value;
  double high = value;
  /// A value beyond one of these is marked.
  std::optional<double> min = {};
  std::optional<double> max = {};
  RunLink link = {};
};

struct PointChart {
  std::string title;
  std::vector<ChartPoint> points;
  bool is_joined = true;
  /// Upright lines before these places, with their names.
  std::vector<std::pair<std::size_t, std::string>> marks = {};
};

/// It needs at least one point.
Drawing draw(const PointChart& chart);

}  // namespace firstpass::reports
