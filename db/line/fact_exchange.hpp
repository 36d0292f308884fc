// Gives every station of a line all facts and ties of all units, so that each comes to the same standing.
#pragma once

#include "db/production/ledger.hpp"
#include "db/storage/store.hpp"

namespace firstpass::db {

/// Whatever sends a record calls this first. The server would take a record without its fact for an old one.
void send_facts(Store& store, Connection& server);

/// Sends the station's facts and ties, and receives the others'.
void exchange_facts(Store& store, Connection& server);

/// Receives those of one label, serial or run at once. Returns the serial of that name, in any letter case.
std::optional<Issued> fetch_facts_of(Store& store, Connection& server, const std::string& name);

/// Gives the server's records of earlier versions their facts, if any still lack them.
void finish_server_upgrade(Connection& server);

}  // namespace firstpass::db
