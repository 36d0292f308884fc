// Gives facts to the records that an earlier version wrote, at a station or on a line's server.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Does so for some thousands of them, and returns how many; 0 if none was left. On a server, the line must
/// be locked.
std::int64_t read_some_old_records(Connection& connection);

/// Calls `read_some` until none is left, and shows the progress.
void read_all_old_records(std::int64_t count, const std::function<std::int64_t()>& read_some);
std::int64_t count_old_records(Connection& connection);

}  // namespace firstpass::db
