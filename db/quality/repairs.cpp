#include "db/quality/repairs.hpp"

#include <fmt/format.h>

namespace firstpass::db {
namespace {

Repair repair_from(const Row& row) {
  return {row.text(0), row.text(1), row.text(2), row.text(3), row.text(4), row.text(5),
          row.text(6), row.text(7), row.text(8), row.time(9), row.text(10)};
}

std::vector<Repair> repairs_where(Connection& connection, const std::string& rest, const Values& values) {
  std::vector<Repair> repairs;
  connection.query(fmt::format("SELECT {} FROM repairs r WHERE {}", repair_columns, rest), values,
                   [&](const Row& row) { repairs.push_back(repair_from(row)); });
  return repairs;
}

}  // namespace

std::vector<Repair> select_repairs(Connection& connection, const Filter& filter) {
  Filter of_run = filter;
  of_run.from = of_run.until = std::nullopt;
  StartConditions where(of_run);
  where.sql = fmt::format("({}EXISTS (SELECT 1 FROM run_starts s WHERE s.uuid = r.run AND {}))",
                          where.values.empty() ? "r.from_line = 0 OR " : "", where.sql);
  if (filter.from) where.add("r.at >= ", *filter.from);
  if (filter.until) where.add("r.at < ", *filter.until);
  return repairs_where(connection, where.sql + " ORDER BY at", where.values);
}

std::vector<Repair> repairs_of_cause(Connection& connection, const RunDigest& failure, int most) {
  // Only their names tell custom steps apart.
  return repairs_where(connection,
                       "cause = ?1 AND step = ?2 AND (?5 = 0 OR step_name = ?3) ORDER BY at DESC LIMIT ?4",
                       {failure.cause, failure.failed_step, failure.failed_step_name, most,
                        static_cast<int>(is_custom_step(failure.failed_step))});
}

}  // namespace firstpass::db
