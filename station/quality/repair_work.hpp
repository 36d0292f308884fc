// Records the repair of a unit and the service of a jig, and makes the reports on them.
#pragma once

#include <string>

#include "fixtures/base/message.hpp"
#include "reports/analysis/repair_figures.hpp"
#include "reports/analysis/unit_lists.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// A unit's diagnosis, and what has cured that cause before. Throws BadInput if it has no run.
reports::RepairAdvice advise_on_repair(db::Store& store, const Badge& badge, Scope scope,
                                       const std::string& unit);

// Both return what to tell the user. They throw BadInput, and then change nothing.
Message record_repair(db::Store& store, const Badge& badge, Scope scope, const std::string& unit,
                      const std::string& action, const std::string& part);
/// `station` may be empty if only one has that slot.
Message record_service(db::Store& store, const Badge& badge, Scope scope, const std::string& station,
                       const std::string& slot, const std::string& text);

Report advice_report(reports::RepairAdvice advice);
Report repairs_report(ReportSource& source, const db::Filter& filter);
Report wear_report(ReportSource& source);
Report units_report(std::shared_ptr<const reports::UnitList> list);

/// Writes the list and returns true if `format` is "csv" or "xlsx".
bool export_units(const reports::UnitList& list, const std::string& format, const std::filesystem::path& out);

}  // namespace firstpass
