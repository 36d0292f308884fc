// A database of runs that a test makes up, without the engine.
#pragma once

#include "db/runs/run_rows.hpp"
#include "db/storage/sqlite_connection.hpp"
#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"

namespace firstpass::test {

/// Gives the run what it lacks to be stored, and returns its id.
inline std::int64_t store_run(db::Connection& connection, db::RunRecord run, db::Timestamp ordered_at) {
  static const auto no_steps = std::make_shared<db::SequenceText>(
      db::SequenceText{"made up", "1", {{"s.lua", "-- none"}}, db::hash_of({{"s.lua", "-- none"}})});
  if (!run.sequence) run.sequence = no_steps;
  if (run.uuid.empty()) run.uuid = db::new_uuid(run.started_at);
  run.id = db::insert_run_start(connection, run, ordered_at).value();
  if (dynamic_cast<db::SqliteConnection*>(&connection) == nullptr) {
    // On a line's server, as a station that knows no facts sends it.
    db::insert_run_end(connection, run.id, run);
    connection.query(
        "INSERT INTO ties (uuid, label, serial, pattern, number, model, data, proved, at) SELECT ?1, ?2, ?3, "
        "?3, 1, ?4, '', 1, ?5 "
        "WHERE ?2 <> '' AND ?3 <> ''",
        {run.uuid, run.label, run.serial, run.model, run.started_at});
    return run.id;
  }
  if (!run.serial.empty()) {
    connection.query(
        "INSERT OR IGNORE INTO serials (serial, pattern, number, model, run, reserved_at) VALUES (?1, ?1, 1, "
        "?2, ?3, 0)",
        {run.serial, run.model, run.uuid});
  }
  run.knew = db::history_of_board(connection, run.serial, run.label).latest();
  db::record_run_end(connection, run);
  return run.id;
}

struct StoredRuns {
  std::int64_t add(const db::RunRecord& run, db::Timestamp ordered_at) {
    return store.write([&](db::Connection& connection) { return store_run(connection, run, ordered_at); });
  }

  db::Store store{":memory:", db::IfMissing::create};
};

}  // namespace firstpass::test
