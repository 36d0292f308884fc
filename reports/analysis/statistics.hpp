// The arithmetic of process control. docs/figures.md defines each figure.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace firstpass::reports {

/// With fewer values, σ is too uncertain for Cpk and Ppk to be trusted.
constexpr std::size_t fewest_for_capability = 30;

struct Capability {
  double mean = 0;
  double lowest = 0;
  double highest = 0;
  double sigma_overall = 0;  ///< the sample standard deviation
  double sigma_within = 0;   ///< the mean moving range, over 1.128
  /// Absent without a limit, with fewer than two values, or without any spread.
  std::optional<double> cpk;
  std::optional<double> ppk;
  bool too_few = false;  ///< they are there, but rest on too few values
};

/// `values` are in the order in which they were measured, and are not empty.
Capability capability_of(const std::vector<double>& values, std::optional<double> min,
                         std::optional<double> max);

struct Histogram {
  double start = 0;
  double width = 1;
  std::vector<std::int64_t> counts;
  /// The lowest and the highest value in each bin that has any.
  std::vector<std::pair<double, double>> extremes = {};
};

Histogram histogram_of(const std::vector<double>& values);

/// The three-sigma limits of a p-chart, within 0 and 1.
struct ControlLimits {
  double lower = 0;
  double upper = 1;
};
ControlLimits p_limits(double mean_share, std::int64_t sample_size);

/// By nearest rank; `share` is from 0 to 1. Reorders the values.
double percentile(std::vector<double>& values, double share);

/// The smallest of 1, 2 and 5 times a power of ten that is at least `span`.
double round_step(double span);

/// Nothing if the whole is 0.
std::optional<double> share(std::int64_t part, std::int64_t whole);

}  // namespace firstpass::reports
