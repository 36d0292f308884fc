// Carries holds, repairs and services around a line, with the verdicts that a retest count needs.
#pragma once

#include <string>

#include "db/line/transfer.hpp"

namespace firstpass::db {

/// Sends the station's holds, repairs, services and golden checks, and receives the other stations'.
void exchange_quality_records(Store& store, Connection& server);

/// Tells every station of the failures, and of every later run of a unit, among these rows of `run_ends`.
void share_verdicts(Store& store, Connection& server, const RowIds& ends);

/// Receives one unit's verdicts, repairs and holds at once. `its_serials` selects the serials of the name ?1.
void fetch_quality_records(Store& store, Connection& server, const std::string& name,
                           const std::string& its_serials);

/// The holds, repairs and services that the server does not have yet.
std::int64_t unsent_quality_records(Connection& local);

}  // namespace firstpass::db
