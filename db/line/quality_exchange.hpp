// Carries the records of holds, repairs, services and golden checks to the line, for its reports.
#pragma once

#include <string>

#include "db/line/transfer.hpp"

namespace firstpass::db {

/// Sends the station's holds, repairs, services and golden checks, and receives the others' repairs and
/// services.
void exchange_quality_records(Store& store, Connection& server);
/// Receives the recalls of lots at once, since any of them may stop the unit that is being asked about.
void fetch_recalls(Store& store, Connection& server);
/// Of those, only the changes of users.
void exchange_users(Store& store, Connection& server);

/// Returns how many.
std::int64_t send_notes(Store& store, Connection& server);

/// The notes, holds, repairs and services that the server does not have yet.
std::int64_t unsent_quality_records(Connection& local);

}  // namespace firstpass::db
