#include "reports/analysis/gauge_anova.hpp"

#include <cmath>
#include <numeric>

#include <unsupported/Eigen/SpecialFunctions>

namespace firstpass::reports {
namespace {

using AnovaSource = GaugeAnova::Source;

std::optional<double> f_test(const AnovaSource& source, const AnovaSource& error) {
  if (source.squares == 0) return std::nullopt;
  if (error.squares == 0) return 0;
  return Eigen::numext::betainc(error.freedom / 2, source.freedom / 2,
                                error.squares / (error.squares + source.squares));
}

/// 0 if there is none, or only by rounding.
double excess(double one, double other) { return one > other * (1 + 1e-9) ? one - other : 0; }

GaugeAnova sums_of_squares(const GaugeValues& values) {
  const auto parts = static_cast<double>(values.size());
  const auto appraisers = static_cast<double>(values[0].size());
  const auto trials = static_cast<double>(values[0][0].size());
  std::vector<double> of_part(values.size());
  std::vector<double> of_appraiser(values[0].size());
  for (std::size_t part = 0; part < of_part.size(); ++part) {
    for (std::size_t who = 0; who < of_appraiser.size(); ++who) {
      of_part[part] += mean_of(values[part][who]) / appraisers;
      of_appraiser[who] += mean_of(values[part][who]) / parts;
    }
  }
  GaugeAnova anova{{0, parts - 1},
                   {0, appraisers - 1},
                   {0, (parts - 1) * (appraisers - 1)},
                   {0, parts * appraisers * (trials - 1)},
                   false,
                   mean_of(of_part)};
  // Rounding must not pass for variation.
  const auto square = [least = 1e-12 * std::abs(anova.mean)](double difference) {
    return std::abs(difference) > least ? difference * difference : 0;
  };
  for (std::size_t part = 0; part < of_part.size(); ++part) {
    for (std::size_t who = 0; who < of_appraiser.size(); ++who) {
      const double cell = mean_of(values[part][who]);
      anova.part.squares += trials * square(of_part[part] - anova.mean);
      anova.appraiser.squares += trials * square(of_appraiser[who] - anova.mean);
      anova.interaction.squares += trials * square(cell - of_part[part] - of_appraiser[who] + anova.mean);
      for (const double value : values[part][who]) anova.repeatability.squares += square(value - cell);
    }
  }
  return anova;
}

}  // namespace

double mean_of(const std::vector<double>& values) {
  const double offsets = std::accumulate(values.begin(), values.end(), 0.0,
                                         [&](double sum, double value) { return sum + (value - values[0]); });
  return values[0] + offsets / static_cast<double>(values.size());
}

GaugeAnova gauge_anova(const GaugeValues& values) {
  constexpr double significant = 0.05;
  GaugeAnova anova = sums_of_squares(values);
  const auto trials = static_cast<double>(values[0][0].size());
  anova.interaction.p = f_test(anova.interaction, anova.repeatability);
  anova.is_pooled = anova.interaction.p.value_or(1) > significant;
  const AnovaSource pooled{anova.interaction.squares + anova.repeatability.squares,
                           anova.interaction.freedom + anova.repeatability.freedom};
  const AnovaSource error = anova.is_pooled ? pooled : anova.interaction;
  const auto estimate = [&](AnovaSource& source, std::size_t cells) {
    source.p = f_test(source, error);
    source.variance =
        excess(source.mean_square(), error.mean_square()) / (trials * static_cast<double>(cells));
  };
  estimate(anova.part, values[0].size());
  estimate(anova.appraiser, values.size());
  anova.repeatability.variance = (anova.is_pooled ? pooled : anova.repeatability).mean_square();
  anova.interaction.variance = excess(error.mean_square(), anova.repeatability.variance) / trials;
  return anova;
}

std::optional<double> GaugeAnova::percent_of_study(double variance) const {
  return total() > 0 ? std::optional(100 * std::sqrt(variance / total())) : std::nullopt;
}

std::optional<double> GaugeAnova::percent_of_tolerance(double variance, std::optional<double> min,
                                                       std::optional<double> max) const {
  const double half = min && max ? (*max - *min) / 2 : max.value_or(mean) - min.value_or(mean);
  return half > 0 ? std::optional(100 * 3 * std::sqrt(variance) / half) : std::nullopt;
}

std::optional<int> GaugeAnova::distinct_categories() const {
  if (grr() == 0) return std::nullopt;
  return static_cast<int>(std::clamp(1.41 * std::sqrt(part.variance / grr()), 1.0, 1e9));
}

}  // namespace firstpass::reports
