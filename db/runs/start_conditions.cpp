#include "db/runs/start_conditions.hpp"

#include <fmt/format.h>

namespace firstpass::db {

StartConditions::StartConditions(const Filter& filter, Indexes indexes) {
  const bool by_index = indexes == Indexes::used;
  const std::string time = by_index ? "s.started_at" : "s.started_at + 0";
  if (filter.from) add(time + " >= ", *filter.from);
  if (filter.until) add(time + " < ", *filter.until);
  if (!filter.order.empty())
    add(by_index ? "s.work_order <> '' AND s.work_order = " : "s.work_order || '' = ", filter.order);
  if (!filter.model.empty()) add("s.model = ", filter.model);
  if (!filter.operator_name.empty()) add("lower(s.operator) = lower(", filter.operator_name, ")");
  if (!filter.station.empty()) add("s.station = ", filter.station);
  if (!filter.stage.empty()) add("s.stage = ", filter.stage);
  if (!filter.lot.empty()) add(fmt::format("s.id IN ({}", runs_of_lot_sql), filter.lot, "))");
  // An order has fewer runs than a slot, so its index is the better one.
  if (filter.slot)
    add(by_index && filter.order.empty() ? "s.slot <> 0 AND s.slot = " : "s.slot = ", *filter.slot);
  if (!filter.sequence_version.empty())
    add("s.sequence_id IN (SELECT id FROM sequences WHERE version = ", filter.sequence_version, ")");
}

void StartConditions::add(const std::string& before, const Value& value, const std::string& after) {
  values.push_back(value);
  sql += fmt::format(" AND {}?{}{}", before, values.size(), after);
}

}  // namespace firstpass::db
