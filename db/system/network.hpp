// This computer's name, and waits for a connection to the line's server.
#pragma once

#include <chrono>
#include <string>

struct pg_conn;

namespace firstpass::db {

/// The name of a station that has been given none.
std::string host_name();

enum class ReadyTo { read, write, read_or_write };

/// Whether the connection's socket became ready, or failed, within the time.
bool wait_for_socket(const pg_conn* connection, ReadyTo wanted, std::chrono::milliseconds time);

}  // namespace firstpass::db
