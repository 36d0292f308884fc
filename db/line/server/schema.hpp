// The tables and views of a line's server. A released step is never edited: add another.
//
// Each upgrade renews what depends on the list of tables: the rights of the roles, and the rule that a
// table with a column run_id takes rows only in the transaction that brings their run.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// Throws Refused unless the database can hold every text.
void require_utf8(Connection& server);

/// Creates or upgrades the schema "firstpass". Throws Refused if a newer version has been there, or if
/// there is something to do that this role may not.
void prepare_server(Connection& server);

/// The same for the server's administrator, with the line's roles. Returns the roles that could write
/// before, and are mere stations now.
std::vector<std::string> set_up_server(Connection& server);

/// Holds other stations off the line's shared counters and lists until the transaction ends.
void lock_line(Connection& server);

/// One transaction under that lock. Ids are then committed in order, so a station that reads "after N" misses
/// none.
void write_in_turn(Connection& server, const std::function<void()>& work);

}  // namespace firstpass::db
