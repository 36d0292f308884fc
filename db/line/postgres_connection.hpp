// A connection to a line's PostgreSQL server, on which no wait is without a deadline.
#pragma once

#include <map>
#include <memory>
#include <stop_token>

#include "db/sql.hpp"

struct pg_conn;
struct pg_result;

namespace firstpass::db {

/// Throws Refused unless this is a libpq connection string without a password.
void require_sound_server_address(const std::string& address);

/// Statements that return nothing are pipelined, so a run's rows cost one round trip together.
/// After an Error the connection is closed for good.
class PostgresConnection final : public Connection {
 public:
  /// `patience` limits each wait for the server.
  PostgresConnection(const std::string& address, std::chrono::milliseconds patience,
                     std::stop_token stop = {});

  void query(const std::string& sql, const Values& values = {}, const EachRow& each = {}) override;
  void script(const std::string& sql) override;
  void begin(Access access) override;
  void commit() override;
  void roll_back() noexcept override;

 private:
  struct Free {
    void operator()(pg_conn* connection) const;
    void operator()(pg_result* result) const;
  };
  using Result = std::unique_ptr<pg_result, Free>;
  struct Prepared {
    std::string name;
    std::size_t parameters = 0;
  };

  const Prepared& prepare(const std::string& sql);
  Result catch_up();
  Result next_result();
  void wait_for(short events, std::chrono::steady_clock::time_point deadline);
  void require(bool succeeded);
  [[noreturn]] void fail(std::string why);

  std::unique_ptr<pg_conn, Free> connection_;
  std::chrono::milliseconds patience_;
  std::stop_token stop_;
  std::map<std::string, Prepared> prepared_;
  std::size_t statements_prepared_ = 0;
  std::size_t unanswered_ = 0;
};

}  // namespace firstpass::db
