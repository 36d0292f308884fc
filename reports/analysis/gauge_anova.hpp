// The crossed analysis of variance of a gauge study.
#pragma once

#include <optional>
#include <vector>

namespace firstpass::reports {

/// By part, then appraiser, then trial. It has at least two parts and two trials, and no gaps.
using GaugeValues = std::vector<std::vector<std::vector<double>>>;

struct GaugeAnova {
  struct Source {
    double squares = 0;
    double freedom = 0;
    /// Of its F test; nothing where there is none.
    std::optional<double> p = {};
    double variance = 0;

    double mean_square() const { return freedom > 0 ? squares / freedom : 0; }
  };

  Source part;
  Source appraiser;
  Source interaction;
  Source repeatability;
  /// The interaction is not significant at 5%, so the variances take it as error.
  bool is_pooled = false;
  double mean = 0;

  double grr() const { return appraiser.variance + interaction.variance + repeatability.variance; }
  double total() const { return grr() + part.variance; }
  /// The standard deviation of this variance, in percent of the study's. Nothing if no value differs.
  std::optional<double> percent_of_study(double variance) const;
  /// Six of its deviations in percent of the tolerance or, with one limit, three in percent of the mean's
  /// distance.
  std::optional<double> percent_of_tolerance(double variance, std::optional<double> min,
                                             std::optional<double> max) const;
  /// Nothing if the gauge shows no variation of its own.
  std::optional<int> distinct_categories() const;
};

GaugeAnova gauge_anova(const GaugeValues& values);

double mean_of(const std::vector<double>& values);

}  // namespace firstpass::reports
