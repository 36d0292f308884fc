// A connection to a line's PostgreSQL server, on which no wait is without a deadline.
#pragma once

#include <map>

#include "db/line/server/connecting.hpp"

struct pg_result;

namespace firstpass::db {

/// Statements that return nothing are pipelined, so a run's rows cost one round trip together.
/// Nothing on the server outlasts a transaction, since a pooler may give the next one to another session.
/// A statement that the server rejects throws Error. After Unavailable the connection is closed for good.
class PostgresConnection final : public Connection {
 public:
  /// `patience` limits each wait for the server.
  PostgresConnection(const std::string& address, std::chrono::milliseconds patience,
                     std::stop_token stop = {});

  bool is_server() const override { return true; }
  void query(const std::string& sql, const Values& values = {}, const EachRow& each = {}) override;
  void script(const std::string& sql) override;
  void begin(Access access) override;
  void commit() override;
  void roll_back() noexcept override;

 private:
  struct Free {
    void operator()(pg_result* result) const;
  };
  using Result = std::unique_ptr<pg_result, Free>;
  struct Prepared {
    std::string name;
    std::size_t parameters = 0;
  };

  Prepared prepare(const std::string& sql);
  void run_script(const std::string& sql);
  Result catch_up();
  Result read_results();
  Result next_result();
  void require(bool succeeded);

  ServerHandle connection_;
  std::chrono::milliseconds patience_;
  std::stop_token stop_;
  std::optional<Access> transaction_;
  std::map<std::string, Prepared> prepared_;  ///< in this transaction
  std::size_t unanswered_ = 0;
};

}  // namespace firstpass::db
