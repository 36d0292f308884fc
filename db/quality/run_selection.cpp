#include "db/quality/run_selection.hpp"

#include <fmt/core.h>

namespace firstpass::db {

StartConditions::StartConditions(const Filter& filter) {
  if (filter.from) add("s.started_at >= ", *filter.from);
  if (filter.until) add("s.started_at < ", *filter.until);
  if (!filter.order.empty()) add("s.work_order <> '' AND s.work_order = ", filter.order);
  if (!filter.model.empty()) add("s.model = ", filter.model);
  if (!filter.operator_name.empty()) add("lower(s.operator) = lower(", filter.operator_name, ")");
  if (!filter.station.empty()) add("s.station = ", filter.station);
  if (!filter.stage.empty()) add("s.stage = ", filter.stage);
  if (!filter.lot.empty()) add(fmt::format("s.id IN ({}", runs_of_lot_sql), filter.lot, "))");
  // An order has fewer runs than a slot, so its index is the better one.
  if (filter.slot) add(filter.order.empty() ? "s.slot <> 0 AND s.slot = " : "s.slot = ", *filter.slot);
  if (!filter.sequence_version.empty())
    add("s.sequence_id IN (SELECT id FROM sequences WHERE version = ", filter.sequence_version, ")");
}

void StartConditions::add(const std::string& before, const Value& value, const std::string& after) {
  values.push_back(value);
  sql += fmt::format(" AND {}?{}{}", before, values.size(), after);
}

std::set<std::string> production_runs(Connection& connection, const StartConditions& where, Outcome outcome) {
  std::set<std::string> runs;
  connection.query(
      fmt::format("SELECT s.uuid FROM run_starts s CROSS JOIN run_ends e WHERE e.run_id = s.id AND {} "
                  "AND e.outcome = '{}' AND e.purpose = 'production'",
                  where.sql, name_of(outcome)),
      where.values, [&](const Row& row) { runs.insert(runs.end(), row.text(0)); });
  return runs;
}

}  // namespace firstpass::db
