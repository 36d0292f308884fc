// A PostgreSQL server of the test's own, on loopback, with its password in a libpq password file.
#pragma once

#include <memory>

#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace firstpass::test {

class Postgres {
 public:
  static constexpr const char* password = "only-in-pgpass";

  Postgres();
  Postgres(const Postgres&) = delete;
  Postgres& operator=(const Postgres&) = delete;
  ~Postgres();

  std::string address() const;
  void start();
  /// Without a checkpoint or a word to its clients, as in a crash.
  void stop();
  /// It takes connections, and never answers them.
  void freeze(bool frozen);
  enum class Backup { files, dump };
  void back_up(Backup how);
  /// Goes back to the last backup.
  void restore(Backup how);
  /// Runs a dump's statements.
  void load(const std::string& dump);
  /// The first column of the first row.
  std::string value(const std::string& sql) const;

 private:
  Folder folder_;
  int port_ = free_port();
  std::unique_ptr<Process> server_;
};

}  // namespace firstpass::test
