// Which runs a list shows.
#pragma once

#include "db/runs/run_reader.hpp"

namespace firstpass::db {

/// Runs with a number under this name, in a step's last attempt.
struct MeasuredRange {
  /// One step's values under one set of limits, as a row of the summary has them.
  struct OneSeries {
    std::string step;
    std::string unit;
    std::optional<Number> min;
    std::optional<Number> max;
  };

  std::string name;  ///< alone, or as "step: name"
  std::optional<double> lowest = {};
  std::optional<double> highest = {};  ///< included
  std::optional<OneSeries> series = {};
};

/// A run's place among those that passed or failed its unit in production.
enum class Turn {
  any,
  first,   ///< its first ever at its stage
  retest,  ///< any after that
  last,    ///< its last among the runs that the query's `filter` selects
};

/// A run must meet every field that is not empty.
struct RunQuery {
  Filter filter = {};
  std::vector<Outcome> outcomes = {};
  std::optional<Purpose> purpose = {};
  /// The kind or the name of any step at which it failed, or of the one at which it stopped.
  std::string step = {};
  /// The whole cause or, if no run has that cause, a part of it. Letter case does not count.
  std::string cause = {};
  /// These two are just as the summary has them: the kind of the failed step, and any of the causes.
  std::optional<std::string> exact_step = {};
  std::vector<std::string> exact_causes = {};
  /// The hash of the sequence's text.
  std::string sequence_hash = {};
  std::optional<MeasuredRange> measured = {};
  /// The name of a step that was not skipped.
  std::string performed_step = {};
  /// "key:K" or "output:3", at fault in a step's last attempt.
  std::string part = {};
  bool only_marginal = false;
  Turn turn = Turn::any;
  /// A serial or a board label.
  std::string unit = {};
  /// Only these, by `RunRecord::id`. A link to a single id opens that run.
  std::optional<std::vector<std::int64_t>> ids = {};
  /// Leaves out the runs that were stored after a report was made.
  std::optional<std::int64_t> last_id = {};
  /// Says in a few words what `ids` are: "cured by a new keypad".
  std::string title = {};
};

}  // namespace firstpass::db
