// A PostgreSQL server of the test's own, on loopback, with its password in a libpq password file.
#pragma once

#include <memory>

#include "tests/support/files.hpp"
#include "tests/support/programs/process.hpp"

namespace firstpass::test {

class Postgres {
 public:
  static constexpr const char* password = "only-in-pgpass";

  Postgres();
  Postgres(const Postgres&) = delete;
  Postgres& operator=(const Postgres&) = delete;
  ~Postgres();

  int port() const { return port_; }
  /// Every role has the same password.
  std::string address(const std::string& role = "line", const std::string& database = "postgres") const;
  void start();
  /// Without a checkpoint or a word to its clients, as in a crash.
  void stop();
  /// It takes connections, and never answers them.
  void freeze(bool frozen);
  enum class Backup { files, dump };
  void back_up(Backup how);
  std::string dump_file() const { return folder_ / "dump"; }
  /// Goes back to the last backup.
  void restore(Backup how);
  /// Runs a dump's statements.
  void load(const std::string& dump);
  /// Runs psql with these arguments, and throws if a statement fails.
  static void psql(const std::string& address, const Words& arguments);
  /// The first column of the first row.
  std::string value(const std::string& sql) const;

 private:
  Folder folder_;
  int port_ = free_port();
  std::unique_ptr<Process> server_;
};

/// pgbouncer in transaction mode. It takes turns with two sessions, so a client never keeps one.
class Pooler {
 public:
  explicit Pooler(const Postgres& server);
  std::string address() const;

 private:
  Folder folder_;
  int port_ = free_port();
  std::unique_ptr<Process> pooler_;
};

}  // namespace firstpass::test
