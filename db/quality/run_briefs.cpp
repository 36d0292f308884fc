#include "db/quality/run_briefs.hpp"

#include <fmt/format.h>

namespace firstpass::db {

RunBrief brief_from(const Row& row) {
  return {row.integer(0),
          row.text(1),
          row.text(2),
          row.text(3),
          row.time(4),
          row.time(5),
          purpose_named(row.view(6)),
          outcome_named(row.view(7)),
          row.text(8),
          row.text(9),
          row.text(10),
          row.small(11),
          row.text(12),
          row.text(13),
          row.text(14),
          row.text(15)};
}

StartConditions::StartConditions(const Filter& filter) {
  if (filter.from) add("s.started_at >= ", *filter.from);
  if (filter.until) add("s.started_at < ", *filter.until);
  if (!filter.order.empty()) add("s.work_order <> '' AND s.work_order = ", filter.order);
  if (!filter.model.empty()) add("s.model = ", filter.model);
  if (!filter.operator_name.empty()) add("lower(s.operator) = lower(", filter.operator_name, ")");
  if (!filter.station.empty()) add("s.station = ", filter.station);
  // An order has fewer runs than a slot, so its index is the better one.
  if (filter.slot) add(filter.order.empty() ? "s.slot <> 0 AND s.slot = " : "s.slot = ", *filter.slot);
  if (!filter.sequence_version.empty())
    add("s.sequence_id IN (SELECT id FROM sequences WHERE version = ", filter.sequence_version, ")");
}

void StartConditions::add(const std::string& before, const Value& value, const std::string& after) {
  values.push_back(value);
  sql += fmt::format(" AND {}?{}{}", before, values.size(), after);
}

std::vector<RunBrief> failed_runs(Connection& connection, const Filter& filter) {
  const StartConditions where(filter);
  std::vector<RunBrief> runs;
  connection.query(
      fmt::format("SELECT s.id, {} FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE {} "
                  "AND e.outcome = 'fail' AND e.purpose = 'production'",
                  brief_columns, where.sql),
      where.values, [&](const Row& row) { runs.push_back(brief_from(row)); });
  return runs;
}

}  // namespace firstpass::db
