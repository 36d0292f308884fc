// Leads from a bar, a point or a row of a report to the runs behind it.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace firstpass::db {
struct RunQuery;
}

namespace firstpass::reports {

/// Null leads nowhere. The window and HTML follow a link; text and PDF ignore it.
using RunLink = std::shared_ptr<const db::RunQuery>;

RunLink link_to(db::RunQuery query);
/// By `RunRecord::id`, in the database that the report is read from. `title` says what they have in common.
RunLink link_to_runs(std::vector<std::int64_t> ids, std::string title);
inline RunLink link_if_any(const std::vector<std::int64_t>& ids, const std::string& title) {
  return ids.empty() ? nullptr : link_to_runs(ids, title);
}
RunLink link_to_run(std::int64_t id);
/// By serial or board label.
RunLink link_to_unit(std::string name);

}  // namespace firstpass::reports
