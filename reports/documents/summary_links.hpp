// The runs behind each figure of a summary.
#pragma once

#include "db/runs/run_query.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/layout/run_link.hpp"

namespace firstpass::reports {

/// Each link leads to the production runs that the figure counts, within the summary's filters.
class SummaryLinks {
 public:
  explicit SummaryLinks(const Summary& summary);

  RunLink turn(db::Turn turn) const;
  RunLink stage(const std::string& name) const;
  RunLink period(const TrendPoint& point) const;
  /// Without `causes`, all the failures of the step.
  RunLink failures(const std::string& step, std::vector<std::string> causes = {}) const;
  RunLink interruptions(std::vector<std::string> causes) const;
  /// "key:K" or "output:3"
  RunLink part(std::string name) const;
  RunLink slot(const SlotFigures& slot) const;
  RunLink failures(const SlotFigures& slot) const;
  RunLink step(const StepTime& step) const;
  /// Without a `bin` of its histogram, all its values.
  RunLink series(const Series& series, std::optional<std::size_t> bin = {}) const;

 private:
  db::RunQuery in_slot(const SlotFigures& slot) const;

  db::RunQuery judged_;
};

}  // namespace firstpass::reports
