#include "db/upkeep/integrity.hpp"

#include <array>

#include <fmt/core.h>

#include "db/runs/attachment_rows.hpp"
#include "db/runs/run_rows.hpp"
#include "db/storage/migrations.hpp"
#include "db/totals/totals.hpp"
#include "db/units/identity.hpp"
#include "db/units/ties.hpp"
#include "db/upkeep/changed_standings.hpp"

namespace firstpass::db {
namespace {

struct Rule {
  const char* breach;  ///< with {} for what the query gives
  const char* query;
};

constexpr std::array<Rule, 12> rules{{
    {"the file is damaged: {}",
     "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok'"},
    {"a row of table {} belongs to nothing", "SELECT DISTINCT \"table\" FROM pragma_foreign_key_check"},
    {"serial {} is on a run, but not in the ledger",
     "SELECT DISTINCT serial FROM run_ends WHERE serial <> '' AND serial NOT IN (SELECT serial FROM "
     "serials)"},
    {"serial {} was reserved by a run that is not recorded",
     "SELECT serial FROM serials WHERE run NOT IN (SELECT uuid FROM run_starts)"},
    {"serial {} was reserved by a run that ended with another",
     "SELECT l.serial FROM serials l JOIN run_starts s ON s.uuid = l.run JOIN run_ends e ON e.run_id = s.id "
     "WHERE l.borrowed = 0 AND e.serial <> l.serial AND e.outcome IN ('pass', 'fail')"},
    {"serial {} is on units of two models",
     "SELECT DISTINCT e.serial FROM run_ends e JOIN run_starts s ON s.id = e.run_id JOIN serials l USING "
     "(serial) WHERE l.model <> s.model"},
    {"the same stored bytes stand for the serials {}",
     "SELECT group_concat(DISTINCT serial) FROM serial_events WHERE data <> '' AND serial <> '' GROUP BY "
     "data HAVING count(DISTINCT serial) > 1"},
    {"the serials {} differ only in letter case: find both units, then say what was done with 'firstpass "
     "note SERIAL TEXT'",
     "SELECT group_concat(serial, ' and ') FROM serials l GROUP BY lower(serial) HAVING count(*) > 1 AND NOT "
     "EXISTS "
     "(SELECT 1 FROM notes WHERE lower(unit) = lower(l.serial) AND kind IN ('note', 'scrap', 'rework'))"},
    {"serial {} passed as written, but the ledger never saw it read back",
     "SELECT DISTINCT e.serial FROM run_ends e JOIN writes w ON w.run_id = e.run_id WHERE e.outcome = 'pass' "
     "AND "
     "w.setting IN ('customer_data', 'serial_number') AND NOT EXISTS (SELECT 1 FROM serial_events v WHERE "
     "v.serial = e.serial AND v.state = 'written')"},
    {"run {} passed, although its steps did not",
     "SELECT s.uuid FROM run_ends e JOIN run_starts s ON s.id = e.run_id WHERE e.outcome = 'pass' AND ("
     "SELECT count(*) = 0 OR max(outcome NOT IN ('pass', 'skip')) OR count(*) <> max(step) FROM attempts a "
     "WHERE a.run_id = e.run_id AND final)"},
    {"run {} failed, and left its unit locked",
     "SELECT s.uuid FROM run_ends e JOIN run_starts s ON s.id = e.run_id WHERE e.outcome = 'fail' AND "
     "(SELECT value <> 'none' AND "
     "status = 'verified' FROM writes w WHERE w.run_id = e.run_id AND setting = 'lock' ORDER BY position "
     "DESC LIMIT 1)"},
    {"run {} has no end, and is not open either",
     "SELECT uuid FROM run_starts WHERE id NOT IN (SELECT run_id FROM run_ends) AND id NOT IN (SELECT run_id "
     "FROM open_runs)"},
}};

}  // namespace

IntegrityReport check_integrity(Connection& connection) {
  IntegrityReport result;
  for (const Rule& rule : rules) {
    for (const std::string& found : connection.texts(std::string(rule.query) + " LIMIT 20")) {
      result.problems.push_back(fmt::format(fmt::runtime(rule.breach), found));
    }
    if (&rule == rules.data() && !result.problems.empty()) return result;
  }
  for (const std::string& table : append_only_tables()) {
    if (connection.integer("SELECT count(*) FROM sqlite_schema WHERE type = 'trigger' AND name IN (?1 || "
                           "'_no_update', ?1 || '_no_delete')",
                           {table}) < 2)
      result.problems.push_back(fmt::format("table {} has lost its guard against changes", table));
  }
  for (std::string& conflict : describe_conflicts(connection, Whose::anyones))
    result.problems.push_back(std::move(conflict));
  connection.query("SELECT id FROM sequences", {}, [&](const Row& row) {
    const SequenceText text = load_sequence(connection, row.integer(0));
    if (hash_of(text.files) != text.hash)
      result.problems.push_back(fmt::format("the text of sequence '{}' no longer has its hash", text.name));
  });
  for (std::string& damage : describe_damaged_attachments(connection))
    result.problems.push_back(std::move(damage));
  for (std::string& difference : describe_wrong_totals(connection, connection))
    result.problems.push_back(std::move(difference));
  for (const std::string& difference : describe_misplaced_facts(connection))
    result.problems.push_back(difference + ": make it again with 'firstpass db rebuild'");
  for (std::string& change : describe_changed_standings(connection))
    result.problems.push_back(std::move(change));
  const auto count = [&connection](const char* what) {
    return connection.integer(std::string("SELECT count(*) FROM ") + what).value_or(0);
  };
  result.runs = count("run_ends");
  result.open_runs = count("open_runs");
  result.serials = count("serials");
  result.unconfirmed_serials = count(
      "(SELECT 1 FROM serial_events WHERE serial <> '' GROUP BY serial HAVING max(data <> '') AND NOT "
      "max(state = 'written'))");
  return result;
}

}  // namespace firstpass::db
