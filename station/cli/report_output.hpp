// Opens the records that a command reports on, and writes the report where its options say.
#pragma once

#include "reports/analysis/unit_lists.hpp"
#include "reports/runs/run_list.hpp"
#include "station/cli/session.hpp"

namespace firstpass::cli {

Scope scope_asked_for(const Options& options);

/// The format and the file. Making it throws BadInput for options that cannot be met, and opens nothing.
struct Destination {
  /// Only a list can be CSV or xlsx.
  enum class Content { report, list };
  Destination(const Options& options, Content content);

  std::string format;
  std::string file;
  std::size_t linked_runs = 0;
};

class ReportOutput {
 public:
  explicit ReportOutput(const Options& options, Destination::Content content = Destination::Content::report);

  Exit write(const Report& report);
  Exit write(reports::UnitList list);
  Exit write(const reports::RunList& list);

  const Destination to;
  Session session;
  ReportSource source;
};

/// For a command that writes something other than a report.
ReportSource open_records(const Options& options);

}  // namespace firstpass::cli
