#include "db/runs/retests.hpp"

namespace firstpass::db {

bool is_retest(Connection& local, const RunRecord& run) {
  // A label stands for the unit only where one of the two runs has no serial.
  static const std::string earlier_verdict = R"sql(
    WITH of_serial AS (SELECT run_id FROM run_ends WHERE serial = ?1 AND serial <> ''),
         labels AS (SELECT lower(?2) AS name UNION SELECT lower(label) FROM of_serial CROSS JOIN run_starts ON id = run_id),
         of_unit AS (
           SELECT run_id FROM of_serial UNION ALL
           SELECT e.run_id FROM labels CROSS JOIN run_starts s ON lower(s.label) = name AND s.label <> ''
           CROSS JOIN run_ends e ON e.run_id = s.id WHERE e.serial = '' OR ?1 = '')
    SELECT 1 FROM of_unit CROSS JOIN run_ends e USING (run_id)
    WHERE e.run_id < ?3 AND purpose = 'production' AND outcome IN ('pass', 'fail') LIMIT 1)sql";
  return local.integer(earlier_verdict, {run.serial, run.label, run.id}).has_value();
}

}  // namespace firstpass::db
