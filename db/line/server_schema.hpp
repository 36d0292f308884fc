// The tables and views of a line's server. A released step is never edited: add another.
#pragma once

#include "db/sql.hpp"

namespace firstpass::db {

/// Creates or upgrades the schema "firstpass". Throws Refused if a newer version has been there.
void prepare_server(Connection& server);

/// Holds other stations off the line's shared counters and lists until the transaction ends.
void lock_line(Connection& server);

}  // namespace firstpass::db
