// Keeps serials unique across a line: reports those that a station issued, and leases it the next ones.
#pragma once

#include "db/production/ledger.hpp"

namespace firstpass::db {

/// For a station that joins: reports all of its serials, or none. Returns those that the line already had,
/// or had leased to another station; if there are any, the server is left unchanged.
std::vector<std::string> report_serials_at_joining(Store& store, Connection& server);

/// Reports the new serials. The server notes any collision.
void report_serials(Store& store, Connection& server);

/// Sees that the station holds at least one block of each pattern that it wants. Returns what could not be
/// leased, and why.
std::vector<std::string> top_up_leases(Store& store, Connection& server);

/// Tells a restored server of the station's blocks. One that it has meanwhile leased to another station
/// too is given up by both. The line must be locked.
void report_leases(Store& store, Connection& server);

void want_pattern(Connection& local, const std::string& pattern);
/// Stops asking for the patterns that the line refuses, until a sequence wants one again.
void give_up_refused_patterns(Connection& local);
std::int64_t leased_serials_left(Connection& local, const std::string& pattern);

/// The serial that any station of the line sent these bytes for.
std::optional<Serial> find_serial_on_server(Connection& server, const std::string& data);

}  // namespace firstpass::db
