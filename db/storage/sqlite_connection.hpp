// One connection to an SQLite file.
#pragma once

#include <filesystem>
#include <memory>
#include <unordered_map>

#include "db/storage/sql.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace firstpass::db {

class SqliteConnection final : public Connection {
 public:
  /// Creates the file if need be. `vfs` names a registered file system, or is empty for the usual one.
  explicit SqliteConnection(std::filesystem::path path, const std::string& vfs = {});

  void query(const std::string& sql, const Values& values = {}, const EachRow& each = {}) override;
  void script(const std::string& sql) override;
  void begin(Access access) override;
  void commit() override;
  void roll_back() noexcept override;

  bool is_read_only() const;
  void forbid_writing() { script("PRAGMA query_only = ON"); }
  /// Makes commits durable, and lets others read meanwhile.
  void use_write_ahead_log();
  /// Replaces all that it holds.
  void fill_from(SqliteConnection& source);
  /// A consistent copy, made while others go on writing. It is written aside, amended, checked, then renamed.
  void copy_to(const std::filesystem::path& target, const std::function<void(Connection&)>& amend);

 private:
  struct Close {
    void operator()(sqlite3* handle) const;
    void operator()(sqlite3_stmt* statement) const;
  };
  using Statement = std::unique_ptr<sqlite3_stmt, Close>;

  void run(sqlite3_stmt* statement, const Values& values, const EachRow& each);
  void require_ok(int code) const;

  std::filesystem::path path_;
  std::unique_ptr<sqlite3, Close> handle_;
  std::unordered_map<std::string, Statement> idle_statements_;
};

}  // namespace firstpass::db
