#include "tests/bench/support/million.hpp"

#include <fmt/core.h>

#include "db/upkeep/old_records.hpp"
#include "tests/bench/support/measuring.hpp"

namespace firstpass::bench {
namespace {

// For SQLite and PostgreSQL alike. `copies` has the distance of each copy's ids from those of the originals.
constexpr const char* varied_copies = R"sql(
{copies} INSERT INTO run_starts {overriding}
  SELECT id + d, (10000000 + id + d) || substr(uuid, 9), started_at + d * 31536000, ordered_at + d * 31536000, purpose,
         'bench-' || ((id + d) % 4 + 1), (id + d) / 4 % 4 + 1, 'operator ' || ((id + d) / 913 % 3 + 1), model,
         'WO-' || ((id + d) / 500), 'PCB-' || (id + d - CASE WHEN id % 16 = 1 AND id > 1 THEN 1 ELSE 0 END),
         link, jig, software, params, sequence_id, route, stage, study
  FROM copies CROSS JOIN run_starts WHERE id <= 250 ORDER BY d, id;
{copies} INSERT INTO run_ends
    (run_id, outcome, duration_us, operator_us, serial, failed_step, failed_step_name, cause, message, marginal, purpose)
  SELECT run_id + d, outcome, duration_us + {noise} % 900000, operator_us,
         'VK' || (10000000 + run_id + d - CASE WHEN run_id % 16 = 1 AND run_id > 1 THEN 1 ELSE 0 END),
         failed_step, failed_step_name, cause, message, marginal, purpose
  FROM copies CROSS JOIN run_ends WHERE run_id <= 250 ORDER BY d, run_id;
{copies} INSERT INTO attempts
  SELECT run_id + d, position, step, attempt, final, kind, name, outcome, start_us, duration_us + {noise} % 90000,
         cause, parts, message
  FROM copies CROSS JOIN attempts WHERE run_id <= 250;
{copies} INSERT INTO measurements
  SELECT run_id + d, position, attempt_position, name,
         number + CASE WHEN whole IS NULL THEN {noise} % 3000 / 1000.0 ELSE 0 END, text, unit, min, max, marginal_min,
         marginal_max, equals, passed, marginal, whole, whole_min, whole_max, whole_marginal_min, whole_marginal_max,
         bytes, equals_bytes
  FROM copies CROSS JOIN measurements WHERE run_id <= 250;
)sql";

}  // namespace

void grow_to_million(db::Connection& records, bool is_server) {
  constexpr std::int64_t originals = 250;
  constexpr std::int64_t in_commit = 80 * originals;
  require(records.integer("SELECT max(id) FROM run_starts") == originals, "there are 250 runs to copy");
  for (std::int64_t first = originals; first < runs_in_million; first += in_commit) {
    const std::string copies = fmt::format(
        "WITH RECURSIVE copies (d) AS (SELECT CAST({0} AS bigint) UNION ALL SELECT d + {1} FROM copies WHERE "
        "d + {1} < {2})",
        first, originals, std::min(first + in_commit, runs_in_million));
    db::Transaction transaction(records, db::Access::write);
    // The server's guards would look up the run of each row.
    if (is_server)
      records.script("SET LOCAL session_replication_role = replica; SET LOCAL enable_seqscan = off");
    records.script(fmt::format(
        fmt::runtime(varied_copies), fmt::arg("copies", copies),
        fmt::arg("overriding", is_server ? "OVERRIDING SYSTEM VALUE" : ""),
        fmt::arg("noise", is_server ? "CAST(random() * 1e9 AS bigint)" : "(random() & 1073741823)")));
    if (is_server) {
      records.query("INSERT INTO unread_records SELECT 'runs', id FROM run_starts WHERE id > ?1", {first});
    }
    while (db::read_some_old_records(records) > 0) {
    }
    transaction.commit();
  }
}

}  // namespace firstpass::bench
