// Writes a run as rows. The same statements serve a station's file and a line's server.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

/// The id of the stored text; it is stored once, however many runs use it.
std::int64_t store_sequence(Connection& connection, const SequenceText& sequence);
SequenceText load_sequence(Connection& connection, std::int64_t id);

/// `ordered_at` places the run among a unit's others. Nothing if this run is there already.
std::optional<std::int64_t> insert_run_start(Connection& connection, const RunRecord& run,
                                             Timestamp ordered_at);
/// Those of the run that are not stored yet.
void insert_readings(Connection& connection, std::int64_t id, const std::vector<Reading>& readings);
void insert_run_end(Connection& connection, std::int64_t id, const RunRecord& run);

}  // namespace firstpass::db
