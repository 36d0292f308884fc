// Exchanges the tables that a station and its server have alike.
#pragma once

#include <string>

#include "db/line/transfer.hpp"

namespace firstpass::db {

/// Sends the station's rows of each, and receives the others' where a station needs them.
void exchange_quality_records(Store& store, Connection& server);
/// Receives the recalls of lots at once, since any of them may stop the unit that is being asked about.
void fetch_recalls(Store& store, Connection& server);
/// Exchanges only the changes of users.
void exchange_users(Store& store, Connection& server);

/// Returns how many.
std::int64_t send_notes(Store& store, Connection& server);

/// The rows that the server lacks. Intervals, golden checks and audit entries are not counted.
std::int64_t unsent_quality_records(Connection& local);

}  // namespace firstpass::db
