// Opens and closes the runs of one station process, and closes those that a crash left open.
#pragma once

#include <deque>
#include <optional>

#include "db/runs/record.hpp"
#include "db/storage/session_locks.hpp"
#include "db/storage/store.hpp"

namespace firstpass::db {

/// Ends the open runs of processes that have gone, without waiting for the next one that tests.
void close_cut_off_runs(Store& store);

class Recorder {
 public:
  Recorder(Store& store, Kind kind);
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  ~Recorder();

  Store& store() { return store_; }

  /// From now on, each run enters the MES's outbox with its start, so that no crash can lose it.
  void fill_outbox() { fills_outbox_ = true; }

  /// Puts the start of the run on disk, and gives it its `id`.
  void open(RunRecord& run);
  /// Puts its failed steps on disk, so that a crash cannot make the unit forget them.
  void keep_failures(const RunRecord& run);
  /// False if the database cannot take them now. A later call, or `close`, stores them then.
  bool keep_readings(const RunRecord& run);

  /// Puts the rest on disk. If it cannot, it turns the run into an `error`, which it stores as soon
  /// as the database works again.
  void close(RunRecord& run);

  /// Notes that the run's unit carries this serial. False if a unit in another slot does too.
  bool claim_serial(Connection& connection, const RunRecord& run, const std::string& serial);

  /// Ends the open runs of processes that have gone.
  void close_cut_off_runs(Connection& connection);

 private:
  void store_waiting_runs();

  Store& store_;
  std::int64_t session_ = 0;
  bool fills_outbox_ = false;
  std::optional<SessionLocks> locks_;  ///< none for a database in memory
  std::mutex waiting_mutex_;
  std::deque<RunRecord> waiting_;
};

}  // namespace firstpass::db
