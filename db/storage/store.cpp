#include "db/storage/store.hpp"

#include <fmt/core.h>

#include "db/storage/migrations.hpp"
#include "db/storage/upgrade.hpp"
#include "db/system/network.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

namespace fs = std::filesystem;

const fs::path& prepared(const fs::path& path, IfMissing if_missing) {
  std::error_code problem;
  if (path.empty() || fs::is_directory(path, problem)) {
    throw Refused(
        fmt::format("'{}' is not a database file: name a file, such as firstpass.db", path.string()));
  }
  if (path == ":memory:" || fs::exists(path, problem)) return path;
  if (if_missing == IfMissing::refuse && !problem) {
    throw Refused(
        fmt::format("there is no database at {}: name one with --db, or test a unit first", path.string()));
  }
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), problem);
  if (problem)
    throw Error(fmt::format("cannot use the folder of database {}: {}", path.string(), problem.message()));
  return path;
}

void apply_migrations(Connection& connection, std::size_t from) {
  for (std::size_t step = from; step < migrations().size(); ++step) connection.script(migrations()[step]);
  connection.script(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", application_id,
                                migrations().size()));
}

/// Trials on the simulator make many databases in memory, and the migrations take longer than a run.
void fill_with_empty_tables(SqliteConnection& connection) {
  static std::mutex mutex;
  static std::optional<SqliteConnection> empty;
  const std::scoped_lock lock(mutex);
  if (!empty) apply_migrations(empty.emplace(":memory:"), 0);
  connection.fill_from(*empty);
}

void mark_as_backup(Connection& copy) {
  set_setting(copy, "backed up at", local_text(wall_clock(), "%Y-%m-%d %H:%M %Z"));
}

}  // namespace

Store::Store(const fs::path& path, IfMissing if_missing, const std::string& vfs) : path_(path) {
  WriterShare share = share_writer(prepared(path, if_missing), vfs);
  writer_ = std::move(share.writer);
  if (!share.is_first) reader_.emplace(path, vfs).forbid_writing();
  const std::size_t version = read([this](Connection& connection) { return checked_version(connection); });
  if (share.is_first) {
    const std::scoped_lock lock(writer_->mutex);
    if (!writer_->connection.is_read_only()) writer_->connection.use_write_ahead_log();
  }
  if (version < migrations().size()) migrate(version);
  finish_upgrade(*this);
}

void Store::with_reader(const std::function<void(SqliteConnection&)>& work) {
  const std::scoped_lock lock(reader_ ? reader_mutex_ : writer_->mutex);
  work(reader_ ? *reader_ : writer_->connection);
}

void Store::perform(Access access, const std::function<void(Connection&)>& work) {
  if (access == Access::write) return writer_->queue.commit(writer_->connection, writer_->mutex, work);
  with_reader([&](Connection& connection) {
    Transaction transaction(connection, access);
    work(connection);
    transaction.commit();
  });
}

std::size_t Store::checked_version(Connection& connection) const {
  const bool is_blank = connection.integer("SELECT count(*) FROM sqlite_schema") == 0;
  if (!is_blank && connection.integer("PRAGMA application_id") != application_id) {
    throw Refused(fmt::format("{} is another program's database, not one of Firstpass", path_.string()));
  }
  const auto version = static_cast<std::size_t>(connection.integer("PRAGMA user_version").value_or(0));
  if (version > migrations().size()) {
    throw Refused(fmt::format(
        "{} was written by a newer Firstpass (database version {}; this one knows {}): upgrade this station",
        path_.string(), version, migrations().size()));
  }
  return version;
}

void Store::migrate(std::size_t from) {
  if (from > 0) {
    const std::string target =
        fmt::format("{}.v{}-{}.backup", path_.string(), from, local_text(wall_clock(), "%Y%m%d-%H%M%S"));
    with_reader([&](SqliteConnection& connection) { connection.copy_to(target, mark_as_backup); });
  }
  if (is_in_memory()) with_reader(fill_with_empty_tables);
  write([this](Connection& connection) {
    // Another process may have got here first.
    apply_migrations(connection, checked_version(connection));
    if (!setting(connection, "id")) set_setting(connection, "id", new_uuid(wall_clock()));
  });
}

std::optional<Kind> Store::kind() {
  const auto stamp = read([](Connection& connection) { return setting(connection, "kind"); });
  if (!stamp) return std::nullopt;
  return stamp == "real" ? Kind::real : Kind::simulated;
}

void Store::require_kind(Kind kind) {
  const std::string wanted = kind == Kind::real ? "real" : "simulated";
  write([&](Connection& connection) {
    const auto stamp = setting(connection, "kind");
    if (!stamp) set_setting(connection, "kind", wanted);
    if (stamp && stamp != wanted) {
      throw Refused(
          fmt::format("{} holds {} runs, and {} ones never mix with them: name another database with --db",
                      path_.string(), *stamp, wanted));
    }
  });
}

void Store::back_up(const fs::path& target) {
  if (fs::exists(target))
    throw Refused(fmt::format("{} exists already: give the backup a new name", target.string()));
  with_reader([&](SqliteConnection& connection) { connection.copy_to(target, mark_as_backup); });
}

bool holds_simulated_runs(Connection& connection) { return setting(connection, "kind") == "simulated"; }

std::string station_id(Connection& connection) { return setting(connection, "id").value(); }

std::string station_name(Connection& connection) {
  return connection.text("SELECT station FROM run_starts ORDER BY id DESC LIMIT 1").value_or(host_name());
}

std::optional<std::string> backup_mark(Connection& connection) { return setting(connection, "backed up at"); }

void clear_backup_mark(Connection& connection) {
  connection.query("DELETE FROM settings WHERE name = 'backed up at'");
}

std::optional<std::string> setting(Connection& connection, const std::string& name) {
  return connection.text("SELECT value FROM settings WHERE name = ?1", {name});
}

std::int64_t counter(Connection& connection, const std::string& name) {
  return connection.integer("SELECT value FROM settings WHERE name = ?1", {name}).value_or(0);
}

void raise_counter(Connection& connection, const std::string& name, std::int64_t value) {
  if (value > counter(connection, name)) set_setting(connection, name, std::to_string(value));
}

void set_setting(Connection& connection, const std::string& name, const std::string& value) {
  connection.query(
      "INSERT INTO settings VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
      {name, value});
}

}  // namespace firstpass::db
