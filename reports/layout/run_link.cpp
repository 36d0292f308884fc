#include "reports/layout/run_link.hpp"

#include "db/runs/run_query.hpp"

namespace firstpass::reports {

RunLink link_to(db::RunQuery query) { return std::make_shared<const db::RunQuery>(std::move(query)); }

RunLink link_to_runs(std::vector<std::int64_t> ids, std::string title) {
  return link_to({.ids = std::move(ids), .title = std::move(title)});
}

RunLink link_to_run(std::int64_t id) { return link_to_runs({id}, ""); }

RunLink link_to_unit(std::string name) { return link_to({.unit = std::move(name)}); }

}  // namespace firstpass::reports
