#include "reports/analysis/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace firstpass::reports {

Capability capability_of(const std::vector<double>& values, std::optional<double> min,
                         std::optional<double> max) {
  constexpr double d2 = 1.128;
  const auto count = static_cast<double>(values.size());
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  Capability result{std::accumulate(values.begin(), values.end(), 0.0) / count, *lowest, *highest};
  if (result.lowest == result.highest) return result;
  double squares = 0;
  double moving_range = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    squares += (values[i] - result.mean) * (values[i] - result.mean);
    if (i > 0) moving_range += std::abs(values[i] - values[i - 1]);
  }
  result.sigma_overall = std::sqrt(squares / (count - 1));
  result.sigma_within = moving_range / (count - 1) / d2;
  if (!min && !max) return result;
  const double room = std::min(max ? *max - result.mean : HUGE_VAL, min ? result.mean - *min : HUGE_VAL);
  result.cpk = room / (3 * result.sigma_within);
  result.ppk = room / (3 * result.sigma_overall);
  result.too_few = values.size() < fewest_for_capability;
  return result;
}

double round_step(double span) {
  const double power = std::pow(10, std::floor(std::log10(span)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= span * (1 - 1e-9)) return factor * power;
  }
  return 10 * power;
}

namespace {

constexpr double most_bins = 40;

Histogram binned(const std::vector<double>& values, double lowest, double highest, double width) {
  Histogram histogram{std::floor(lowest / width) * width, width};
  const auto bin_of = [&](double value) {
    const double place = value / width - histogram.start / width + 1e-9;
    return place > 0 ? static_cast<std::size_t>(std::min(place, most_bins + 1)) : 0;
  };
  histogram.counts.resize(bin_of(highest) + 1);
  histogram.extremes.resize(histogram.counts.size(), {highest, lowest});
  for (const double value : values) {
    const std::size_t bin = bin_of(value);
    ++histogram.counts[bin];
    auto& [low, high] = histogram.extremes[bin];
    low = std::min(low, value);
    high = std::max(high, value);
  }
  return histogram;
}

/// Bins that are finer than the instrument's steps leave gaps, which look like several populations.
bool is_comb(const std::vector<std::int64_t>& counts) {
  constexpr std::int64_t well_filled = 10;
  int gaps = 0;
  for (std::size_t bin = 1; bin + 1 < counts.size(); ++bin)
    gaps += counts[bin] == 0 && std::min(counts[bin - 1], counts[bin + 1]) >= well_filled ? 1 : 0;
  return gaps >= 2;
}

}  // namespace

Histogram histogram_of(const std::vector<double>& values) {
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  const double bins = std::clamp(2 * std::cbrt(static_cast<double>(values.size())), 5.0, most_bins);
  // Dividing first keeps the span of extreme values finite.
  const double span = std::max(*highest / bins - *lowest / bins, std::max(std::abs(*highest), 1e-100) * 1e-9);
  const double width = round_step(*lowest == *highest ? std::max(std::abs(*lowest) / 100, 0.01) : span);
  const Histogram fine = binned(values, *lowest, *highest, width);
  return is_comb(fine.counts) ? binned(values, *lowest, *highest, round_step(2 * width)) : fine;
}

ControlLimits p_limits(double mean_share, std::int64_t sample_size) {
  const double reach = 3 * std::sqrt(mean_share * (1 - mean_share) / static_cast<double>(sample_size));
  return {std::max(0.0, mean_share - reach), std::min(1.0, mean_share + reach)};
}

double percentile(std::vector<double>& values, double share) {
  const auto rank = std::max(1L, std::lround(std::ceil(share * static_cast<double>(values.size()) - 1e-9)));
  std::nth_element(values.begin(), values.begin() + rank - 1, values.end());
  return values[rank - 1];
}

std::optional<double> share(std::int64_t part, std::int64_t whole) {
  return whole == 0 ? std::nullopt : std::optional(static_cast<double>(part) / static_cast<double>(whole));
}

}  // namespace firstpass::reports
