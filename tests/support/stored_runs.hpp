// A database of runs that a test makes up, without the engine.
#pragma once

#include "db/runs/run_rows.hpp"
#include "db/storage/store.hpp"

namespace firstpass::test {

/// Gives the run what it lacks to be stored, and returns its id.
inline std::int64_t store_run(db::Connection& connection, db::RunRecord run, db::Timestamp ordered_at) {
  static const auto no_steps = std::make_shared<db::SequenceText>(
      db::SequenceText{"made up", "1", {{"s.lua", "-- none"}}, db::hash_of({{"s.lua", "-- none"}})});
  if (!run.sequence) run.sequence = no_steps;
  if (run.uuid.empty()) run.uuid = db::new_uuid(run.started_at);
  const std::int64_t id = db::insert_run_start(connection, run, ordered_at).value();
  db::insert_run_end(connection, id, run);
  return id;
}

struct StoredRuns {
  std::int64_t add(const db::RunRecord& run, db::Timestamp ordered_at) {
    return store.write([&](db::Connection& connection) { return store_run(connection, run, ordered_at); });
  }

  db::Store store{":memory:", db::IfMissing::create};
};

}  // namespace firstpass::test
