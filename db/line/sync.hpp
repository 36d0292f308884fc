// Exchanges a station's records with its line's server.
//
// A record is sent until the server has committed it, and only then is it noted as sent. The server
// ignores what it already has, by uuid. So a crash or an outage at any point loses and doubles nothing.
#pragma once

#include "db/line/server/postgres_connection.hpp"
#include "db/storage/store.hpp"

namespace firstpass::db {

struct SyncResult {
  std::int64_t runs_sent = 0;
  std::int64_t notes_sent = 0;
  std::int64_t orders_received = 0;
  std::int64_t releases_received = 0;
  /// What needs a person, although the other records went through: a collision, a pattern with no lease, a
  /// record that is held, a release that was refused.
  std::vector<std::string> problems;
  /// How to tighten the line, if this station's role could alter its history.
  std::string advice;
  /// About this station's clock; empty if it agrees with the server's.
  std::string warning;
  /// Those of the problems that name a unit which was let go while another station was stopping it.
  std::vector<std::string> units_to_fetch;
};

/// The server's address, if the station has joined a line.
std::optional<std::string> line_address(Store& store);

/// Throws Refused, and changes nothing, if the station's serials collide with the line's, if it
/// belongs to another line, or if the server is not UTF8. Also gives a line that it is on a new address.
void join_line(Store& store, const std::string& address);

/// Checks that the server is the station's own line, with the same kind of runs.
std::unique_ptr<PostgresConnection> connect_to_line(Store& store, std::chrono::milliseconds patience,
                                                    const std::stop_token& stop = {});

/// Returns when all that is left is held (see transfer.hpp), or when `stop` is requested.
SyncResult synchronise(Store& store, Connection& server, const std::stop_token& stop = {});

/// Tells the server whether this station goes on running, so that its silence would be a fault.
void state_presence(Store& store, Connection& server, bool stays);

/// Sends and receives the facts of units and the records of QA. It is quick however many runs are waiting.
void exchange_decisions(Store& store, Connection& server);

/// Whether the server lacks a record or an order of this station.
bool has_unsent_records(Store& store);

/// The runs and the records of QA that the server does not have yet.
std::int64_t backlog(Store& store);

}  // namespace firstpass::db
