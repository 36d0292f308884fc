// Plans a gauge study, says which trial comes next, and reports on it and on burn-in.
#pragma once

#include "db/quality/studies.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// Returns what to tell the user. Throws BadInput.
Message plan_study(db::Store& store, const Badge& badge, db::StudyPlan plan);

struct Trial {
  std::string unit;
  int slot = 0;  ///< 0 for any
  bool operator==(const Trial&) const = default;
};

struct StudyLead {
  /// For this operator. Nothing if they have none left.
  std::optional<Trial> next;
  int done = 0;
  int all = 0;
};

/// Each round takes the units in a new random order, which is the same whenever it is asked for.
StudyLead lead_of_study(db::Connection& records, const db::StudyPlan& plan, const std::string& operator_name);

/// Without a name, it lists the studies. Without `by`, it goes by the plan, or else by what differs in the
/// runs.
Report gauge_report(ReportSource& source, const std::string& name, const std::string& by);
Report burn_in_report(ReportSource& source, const db::Filter& filter);

}  // namespace firstpass
