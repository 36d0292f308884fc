// Reaches a line's server within a time limit, whatever its hosts and the name resolver do.
#pragma once

#include <chrono>
#include <memory>
#include <stop_token>
#include <string>

#include "db/storage/sql.hpp"
#include "db/system/network.hpp"

struct pg_conn;

namespace firstpass::db {

/// The server is away, or can take nothing now. No record is to blame, and the connection is closed.
class Unavailable : public Error {
 public:
  explicit Unavailable(const std::string& why);
};

struct HangUp {
  void operator()(pg_conn* connection) const;
};
using ServerHandle = std::unique_ptr<pg_conn, HangUp>;

/// The end of a wait for the server.
class WaitLimit {
 public:
  WaitLimit(std::chrono::milliseconds patience, std::stop_token stop);

  /// Throws Unavailable once the time is over, or the station is closing.
  void require_time_left() const;
  /// Waits until the connection's socket is ready.
  void wait_for(const pg_conn* connection, ReadyTo wanted) const;

 private:
  std::chrono::milliseconds patience_;
  std::chrono::steady_clock::time_point deadline_;
  std::stop_token stop_;
};

/// Throws Refused unless this is a libpq connection string without a password.
void require_sound_server_address(const std::string& address);

/// Tries the address's hosts in order. One that is silent for its share of `patience`, or for 2 s, no
/// longer holds up the next. Throws Unavailable.
ServerHandle dial(const std::string& address, std::chrono::milliseconds patience,
                  const std::stop_token& stop);

}  // namespace firstpass::db
