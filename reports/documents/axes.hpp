// What the charts share: the mapping of values to places, and round values to mark.
#pragma once

#include <cmath>
#include <vector>

#include "reports/analysis/statistics.hpp"

namespace firstpass::reports {

/// Maps values to places along an axis.
struct Scale {
  double low;
  double high;
  double start;
  double end;
  double operator()(double value) const {
    return high > low ? start + (value - low) / (high - low) * (end - start) : start;
  }
};

inline std::vector<double> ticks(double low, double high, double wanted) {
  std::vector<double> values;
  const double step = round_step((high - low) / wanted);
  for (int i = 0; i <= 2 * wanted; ++i) {
    const double value = (std::ceil(low / step - 1e-9) + i) * step;
    if (value <= high + step * 1e-9) values.push_back(value == 0 ? 0 : value);
  }
  return values;
}

}  // namespace firstpass::reports
