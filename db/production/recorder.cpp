#include "db/production/recorder.hpp"

#include <fmt/core.h>

#include "db/runs/known_limits.hpp"
#include "db/runs/run_rows.hpp"
#include "db/totals/totals.hpp"
#include "db/units/fact_rows.hpp"
#include "db/units/judged_steps.hpp"
#include "db/units/recording.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

void end_run(Connection& connection, const RunRecord& run, const std::vector<Attempt>& failures = {}) {
  // A commit that reported a failure may still have reached the disk.
  if (!connection.integer("DELETE FROM open_runs WHERE run_id = ?1 RETURNING run_id", {run.id})) return;
  record_run_end(connection, run, failures);
  if (run.sequence)
    add_known_limits(connection, run.sequence->hash, part_number_in(run.params, run.model),
                     limits_set_in(run));
}

void end_cut_off_runs(Connection& connection, const SessionLocks& locks, std::int64_t own_session) {
  std::vector<RunRecord> cut_off;
  std::vector<std::vector<Attempt>> failures;
  connection.query(
      "SELECT run_id, session, serial, purpose, uuid, started_at, station, slot, operator, model, "
      "work_order, label, "
      "params, failures, route, stage FROM open_runs JOIN run_starts ON id = run_id",
      {}, [&](const Row& row) {
        if (row.integer(1) == own_session || locks.is_held(row.integer(1))) return;
        failures.push_back(unpack_steps(row.view(13)));
        cut_off.push_back({.id = row.integer(0),
                           .uuid = row.text(4),
                           .started_at = row.time(5),
                           .purpose = purpose_named(row.view(3)),
                           .station = row.text(6),
                           .slot = row.small(7),
                           .operator_name = row.text(8),
                           .model = row.text(9),
                           .order = row.text(10),
                           .label = row.text(11),
                           .params = params_from_json(row.view(12)),
                           .outcome = Outcome::aborted,
                           .serial = row.text(2),
                           .cause = "cut off",
                           .message = "the run was cut off: the station crashed, was killed or lost power",
                           .route = row.text(14),
                           .stage = row.text(15)});
      });
  for (std::size_t run = 0; run < cut_off.size(); ++run) end_run(connection, cut_off[run], failures[run]);
}

}  // namespace

void close_cut_off_runs(Store& store) {
  const auto sessions =
      store.read([](Connection& local) { return local.texts("SELECT DISTINCT session FROM open_runs"); });
  if (sessions.empty() || store.is_in_memory()) return;
  const SessionLocks locks(store.path());
  if (std::ranges::all_of(sessions,
                          [&](const std::string& session) { return locks.is_held(std::stoll(session)); }))
    return;
  store.write([&](Connection& local) { end_cut_off_runs(local, locks, 0); });
}

Recorder::Recorder(Store& store, Kind kind) : store_(store) {
  store_.require_kind(kind);
  if (!store_.is_in_memory()) locks_.emplace(store_.path());
  store_.write([this](Connection& connection) {
    session_ =
        connection.integer("INSERT INTO sessions (started_at) VALUES (?1) RETURNING id", {wall_clock()})
            .value();
    if (locks_ && !locks_->take(session_)) {
      throw Error(
          fmt::format("cannot lock {}-lock: keep the database on a local disk", store_.path().string()));
    }
    close_cut_off_runs(connection);
  });
}

Recorder::~Recorder() {
  try {
    store_waiting_runs();
  } catch (const std::exception&) {
    // The operator has seen the error. The runs stay open, and the next start closes them as aborted.
  }
}

void Recorder::close_cut_off_runs(Connection& connection) {
  if (locks_) end_cut_off_runs(connection, *locks_, session_);
}

void Recorder::keep_failures(const RunRecord& run) {
  std::vector<Attempt> failures = judged_steps(run);
  std::erase_if(failures, [](const Attempt& step) { return step.outcome != Outcome::fail; });
  try {
    store_.write([&](Connection& connection) {
      connection.query("UPDATE open_runs SET failures = ?1 WHERE run_id = ?2",
                       {pack_steps(failures), run.id});
    });
  } catch (const Error&) {
    // `close` stores them again, and reports a database that still fails.
  }
}

bool Recorder::keep_readings(const RunRecord& run) {
  try {
    store_.write([&](Connection& connection) { insert_readings(connection, run.id, run.readings); });
    return true;
  } catch (const Error&) {
    return false;
  }
}

void Recorder::store_waiting_runs() {
  const std::scoped_lock lock(waiting_mutex_);
  for (; !waiting_.empty(); waiting_.pop_front()) {
    store_.write([this](Connection& connection) { end_run(connection, waiting_.front()); });
  }
}

void Recorder::open(RunRecord& run) {
  store_waiting_runs();
  run.id = store_.write([&](Connection& connection) {
    // Runs keep their order even if the clock is set back.
    const auto last = connection.integer("SELECT ordered_at FROM run_starts ORDER BY id DESC LIMIT 1");
    const Timestamp ordered_at = std::max(run.started_at, Timestamp(Micros(last.value_or(0) + 1)));
    const std::int64_t id = insert_run_start(connection, run, ordered_at).value();
    connection.query("INSERT INTO open_runs (run_id, session) VALUES (?1, ?2)", {id, session_});
    if (fills_outbox_) connection.query("INSERT INTO mes_outbox (run_id) VALUES (?1)", {id});
    return id;
  });
  keep_totals_in_passing(store_, run.id);
}

void Recorder::close(RunRecord& run) {
  constexpr int tries = 2;
  std::string problem;
  for (int attempt = 0; attempt < tries; ++attempt) {
    try {
      return store_.write([&](Connection& connection) { end_run(connection, run); });
    } catch (const std::exception& error) {
      problem = error.what();
    }
  }
  run.outcome = Outcome::error;
  run.failed_step = run.failed_step_name = "";
  run.cause = "record not stored";
  run.message = "the record could not be stored: " + problem;
  const std::scoped_lock lock(waiting_mutex_);
  waiting_.push_back(run);
}

bool Recorder::claim_serial(Connection& connection, const RunRecord& run, const std::string& serial) {
  const auto is_taken = [&] {
    return connection.integer("SELECT 1 FROM open_runs WHERE serial = ?1 AND run_id <> ?2", {serial, run.id})
        .has_value();
  };
  if (is_taken()) close_cut_off_runs(connection);
  if (is_taken()) return false;
  connection.query("UPDATE open_runs SET serial = ?1 WHERE run_id = ?2", {serial, run.id});
  return true;
}

}  // namespace firstpass::db
