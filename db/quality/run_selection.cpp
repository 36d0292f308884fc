#include "db/quality/run_selection.hpp"

#include <fmt/core.h>

namespace firstpass::db {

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
