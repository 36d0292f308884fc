// A station's database file, opened, upgraded and shared between its threads.
#pragma once

#include <mutex>

#include "db/storage/file_writer.hpp"

namespace firstpass::db {

/// The kind of runs that a database holds. The first run decides.
enum class Kind { real, simulated };

enum class IfMissing { create, refuse };

/// All stores of one file in a process write through one connection. The first reads through it too; each
/// further one reads through its own, so that its reading holds up no other store.
class Store {
 public:
  /// Backs an older database up, then upgrades it. Throws Refused for a file that is not ours, or
  /// that a newer version wrote.
  Store(const std::filesystem::path& path, IfMissing if_missing, const std::string& vfs = {});

  const std::filesystem::path& path() const { return path_; }
  bool is_in_memory() const { return path_ == ":memory:"; }

  /// Runs `work(Connection&)` wholly or not at all. A write is on disk when this returns. Writes that wait
  /// together share one sync, so `work` may run on another writer's thread.
  template <typename Work>
  auto transact(Access access, Work work) {
    using Result = std::invoke_result_t<Work, Connection&>;
    if constexpr (std::is_void_v<Result>) {
      perform(access, std::ref(work));
    } else {
      std::optional<Result> result;
      perform(access, [&](Connection& connection) { result.emplace(work(connection)); });
      return std::move(result).value();
    }
  }
  template <typename Work>
  auto read(Work work) {
    return transact(Access::read, std::move(work));
  }
  template <typename Work>
  auto write(Work work) {
    return transact(Access::write, std::move(work));
  }

  std::optional<Kind> kind();
  /// Stamps an unstamped database; throws Refused if it is of the other kind.
  void require_kind(Kind kind);

  /// Refuses to overwrite a file.
  void back_up(const std::filesystem::path& target);

 private:
  void perform(Access access, const std::function<void(Connection&)>& work);
  /// Runs `work` on the connection that this store reads with.
  void with_reader(const std::function<void(SqliteConnection&)>& work);
  std::size_t checked_version(Connection& connection) const;
  void migrate(std::size_t from);

  std::filesystem::path path_;
  std::shared_ptr<FileWriter> writer_;
  std::mutex reader_mutex_;
  std::optional<SqliteConnection> reader_;
};

bool holds_simulated_runs(Connection& connection);

/// Tells this database from every other, also on a line.
std::string station_id(Connection& connection);
/// As in its last run; before the first, the computer's.
std::string station_name(Connection& connection);

/// When this file was made, if it is a backup whose counters may be behind the serials on units.
std::optional<std::string> backup_mark(Connection& connection);
void clear_backup_mark(Connection& connection);

std::optional<std::string> setting(Connection& connection, const std::string& name);
void set_setting(Connection& connection, const std::string& name, const std::string& value);
/// A setting that is a number, starts at 0, and only grows.
std::int64_t counter(Connection& connection, const std::string& name);
void raise_counter(Connection& connection, const std::string& name, std::int64_t value);

}  // namespace firstpass::db
