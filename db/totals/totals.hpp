// Keeps the totals that make lists and summaries quick, makes them again, and compares them with the records.
//
// No answer depends on their being kept: what they lack is read from the records.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::db {

// With a `server`, these work on the line's totals, and else on the station's own.

/// Reads the file, and the records behind the totals, each on one snapshot.
void read_with_totals(Store& store, Connection* server,
                      const std::function<void(Connection& records, Connection& file)>& work);

/// Adds what the totals lack. If the file cannot be written to, they stay as they are.
void keep_totals(Store& store, Connection* server);
/// Returns how many runs they now cover.
std::int64_t rebuild_totals(Store& store, Connection* server);

/// For a station that has stored the start of this run. It keeps a block once in 1,024 runs, and never
/// throws.
void keep_totals_in_passing(Store& store, std::int64_t run_id) noexcept;

/// A sentence for each of the first blocks that differ from the records.
std::vector<std::string> describe_wrong_totals(Connection& records, Connection& file);

}  // namespace firstpass::db
