// Offers a station's releases to its line's server, which decides, and brings the accepted ones down.
#pragma once

#include "db/line/server/roles.hpp"
#include "db/storage/store.hpp"

namespace firstpass::db {

/// A release that this connection may not make is refused for good: it must not slip in later, under
/// another role. Returns how many releases came down that are new here.
std::int64_t exchange_releases(Store& store, Connection& server, const Rights& rights);

/// Why the station may not release, as its server last said; nothing if it may.
std::optional<std::string> bar_to_releasing(Connection& local);

/// A sentence for each refused release, until `note_refusals_as_told`.
std::vector<std::string> describe_refused_releases(Connection& local);
void note_refusals_as_told(Connection& local);

}  // namespace firstpass::db
