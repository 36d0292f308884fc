// Keeps serials unique across a line: reports those that a station issued, and leases it the next ones.
#pragma once

#include "db/ledger.hpp"

namespace firstpass::db {

enum class OnCollision { refuse, record };

/// Returns the serials that the line already had, or had leased to another station. With `refuse`,
/// the server is left unchanged if there are any.
std::vector<std::string> report_serials(Store& store, Connection& server, OnCollision on_collision);

/// Sees that the station holds at least one block of each pattern that it wants. Returns what could not be
/// leased, and why.
std::vector<std::string> top_up_leases(Store& store, Connection& server);

/// Tells a restored server of the station's blocks. One that it has meanwhile leased to another station
/// too is given up by both. The line must be locked.
void report_leases(Store& store, Connection& server);

void want_pattern(Connection& local, const std::string& pattern);
std::int64_t leased_serials_left(Connection& local, const std::string& pattern);

/// The serial that any station of the line sent these bytes for.
std::optional<Serial> find_serial_on_server(Connection& server, const std::string& data);

}  // namespace firstpass::db
