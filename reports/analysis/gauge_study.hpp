// Sorts a gauge study's trials by unit and appraiser, and works out what they show.
#pragma once

#include "db/quality/studies.hpp"
#include "reports/analysis/gauge_anova.hpp"

namespace firstpass::reports {

struct GaugeMeasurement {
  std::string step;
  std::string name;
  std::string unit;
  db::Limits limits;
  GaugeValues values;
  /// Nothing if `remark` says what is lacking.
  std::optional<GaugeAnova> anova = {};
  std::string remark = {};
  bool has_other_limits = false;

  std::optional<double> percent_of_tolerance(double variance) const;
};

/// Of passes and failures.
struct Agreement {
  std::string step;  ///< empty for the whole run
  /// For each appraiser: the units of which all its trials agree, and those that it has tried more than once.
  std::vector<std::pair<int, int>> within;
  /// The same, over the trials of all appraisers.
  std::pair<int, int> between;
  int failures = 0;
  /// Fleiss's, with each trial as a rater. Nothing if all the verdicts are the same.
  std::optional<double> kappa = {};
};

struct GaugeStudy {
  std::string name;
  bool is_by_slot = false;
  std::vector<std::string> parts;
  std::vector<std::string> appraisers;
  /// By part and appraiser.
  std::vector<std::vector<std::vector<std::int64_t>>> runs;
  int unnamed_runs = 0;
  /// Units that are left out, since they have only one trial.
  std::vector<std::string> strays;
  std::vector<GaugeMeasurement> measurements;
  std::vector<Agreement> agreements;
  /// What to fix first.
  std::string advice;
  bool is_acceptable = false;
};

/// `planned_trials` is 0 for a study without a plan.
GaugeStudy gauge_study(const std::string& name, const std::vector<db::RunRecord>& trials, bool is_by_slot,
                       int planned_trials);

}  // namespace firstpass::reports
