#include "db/quality/later_runs.hpp"

#include <map>

#include "db/storage/sqlite_connection.hpp"

namespace firstpass::db {
namespace {

using WrittenSettings = std::map<std::string, std::string>;

void add_writes_of(Connection& connection, const RunBrief& run, WrittenSettings& settings) {
  connection.query("SELECT setting, value FROM writes WHERE run_id = ?1 ORDER BY position", {run.id},
                   [&](const Row& row) { settings[row.text(0)] = row.text(1); });
}

}  // namespace

std::set<std::string> names_under_test(Connection& connection) {
  std::set<std::string> names;
  if (dynamic_cast<SqliteConnection*>(&connection) == nullptr) return names;
  connection.query("SELECT serial, label FROM open_runs CROSS JOIN run_starts ON id = run_id", {},
                   [&](const Row& row) {
                     names.insert({folded(row.view(0)), folded(row.view(1))});
                   });
  names.erase("");
  return names;
}

void read_steps_after_holds(Connection& connection, UnitFacts& unit) {
  if (unit.holds.empty()) return;
  for (RunBrief& run : unit.runs) {
    if (run.id != 0 && run.outcome == Outcome::pass && run.ordered_at >= unit.holds.front().at)
      run.steps = steps_tested_in(connection, {run.id})[run.id];
  }
}

std::string setting_changed_since_verdict(Connection& connection, const UnitFacts& unit) {
  const RunBrief* verdict = unit.last_verdict();
  if (verdict == nullptr || verdict == &unit.runs.back()) return {};
  WrittenSettings certified;
  add_writes_of(connection, *verdict, certified);
  WrittenSettings now = certified;
  for (const RunBrief& run : unit.runs) {
    if (run.ordered_at > verdict->ordered_at) add_writes_of(connection, run, now);
  }
  for (const auto& [setting, value] : certified) {
    if (now.at(setting) != value) return setting;
  }
  return {};
}

}  // namespace firstpass::db
