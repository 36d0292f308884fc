#include "db/storage/sqlite_connection.hpp"

#include <system_error>
#include <thread>

#include <fmt/core.h>
#include <sqlite3.h>

#include "db/system/files.hpp"
#include "db/system/sqlite_locks.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

constexpr int most_busy_waits = 10'000;
constexpr std::string_view unfinished_copy = ".firstpass-backup.";

/// Those of processes that were killed.
void clear_unfinished_copies(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename();
    if (name.starts_with(unfinished_copy) &&
        !is_process_alive(std::strtol(name.c_str() + unfinished_copy.size(), nullptr, 10)))
      std::filesystem::remove(entry, ignored);
  }
}

constexpr std::size_t most_idle_statements = 200;

/// Short, even waits: SQLite's own back-off lets a busy neighbour starve us.
int wait_while_busy(void* /*unused*/, int waits) {
  std::this_thread::sleep_for(std::chrono::milliseconds(1));
  return waits < most_busy_waits ? 1 : 0;
}

class SqliteRow final : public Row {
 public:
  explicit SqliteRow(sqlite3_stmt* statement) : statement_(statement) {}
  bool is_null(int column) const override { return sqlite3_value_type(cell(column)) == SQLITE_NULL; }
  std::int64_t integer(int column) const override { return sqlite3_value_int64(cell(column)); }
  double real(int column) const override { return sqlite3_value_double(cell(column)); }
  std::string blob(int column) const override { return text(column); }
  std::string_view view(int column) const override {
    sqlite3_value* value = cell(column);
    const auto* bytes = static_cast<const char*>(sqlite3_value_blob(value));
    return bytes == nullptr ? std::string_view("") : std::string_view(bytes, sqlite3_value_bytes(value));
  }

 private:
  /// Cheaper than the sqlite3_column_* calls, and sound because one thread at a time has the connection.
  sqlite3_value* cell(int column) const { return sqlite3_column_value(statement_, column); }

  sqlite3_stmt* statement_;
};

int bind_value(sqlite3_stmt* statement, int index, const Value& value) {
  if (const auto* number = std::get_if<std::int64_t>(&value.held))
    return sqlite3_bind_int64(statement, index, *number);
  if (const auto* number = std::get_if<double>(&value.held))
    return sqlite3_bind_double(statement, index, *number);
  if (const auto* blob = std::get_if<Blob>(&value.held)) {
    return sqlite3_bind_blob64(statement, index, blob->bytes.empty() ? "" : blob->bytes.data(),
                               blob->bytes.size(), SQLITE_STATIC);
  }
  const auto* text = std::get_if<std::string_view>(&value.held);
  if (text == nullptr) return sqlite3_bind_null(statement, index);
  if (is_clean_text(*text)) {
    return sqlite3_bind_text64(statement, index, text->empty() ? "" : text->data(), text->size(),
                               SQLITE_STATIC, SQLITE_UTF8);
  }
  const std::string clean = clean_text(*text);
  return sqlite3_bind_text64(statement, index, clean.data(), clean.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

const char* cure_for(int code) {
  switch (code & 0xFF) {
    case SQLITE_INTERRUPT: return "the query took too long: choose fewer runs";
    case SQLITE_FULL: return "free some disk space";
    case SQLITE_READONLY:
    case SQLITE_PERM:
    case SQLITE_CANTOPEN:
      return "check that its folder exists, and that you may write to the file and to the folder";
    case SQLITE_CORRUPT: return "it is damaged: keep the file, and restore a backup";
    case SQLITE_BUSY:
    case SQLITE_LOCKED: return "close the other program that is writing to it";
    default: return "check the disk and its free space";
  }
}

void flush_to_disk(const std::filesystem::path& path) {
  if (flush_file(path)) throw Error(fmt::format("cannot flush {} to the disk", path.string()));
}

}  // namespace

void SqliteConnection::Close::operator()(sqlite3* handle) const { sqlite3_close_v2(handle); }
void SqliteConnection::Close::operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }

SqliteConnection::SqliteConnection(std::filesystem::path path, const std::string& vfs)
    : path_(std::move(path)) {
  keep_sqlite_locks();
  // An absolute path cannot be taken for a URI.
  const std::string name = path_ == ":memory:" ? path_ : std::filesystem::absolute(path_);
  sqlite3* handle = nullptr;
  const int code =
      sqlite3_open_v2(name.c_str(), &handle, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX,
                      vfs.empty() ? nullptr : vfs.c_str());
  handle_.reset(handle);
  require_ok(code);
  sqlite3_busy_handler(handle, wait_while_busy, nullptr);
  sqlite3_progress_handler(
      handle, 20'000, [](void*) { return QueryLimit::is_over() ? 1 : 0; }, nullptr);
  script("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA recursive_triggers = ON");
}

void SqliteConnection::require_ok(int code) const {
  if (code == SQLITE_OK) return;
  if (code == SQLITE_NOTADB)
    throw Refused(fmt::format("{} is not a database, or is damaged beyond reading", path_.string()));
  throw Error(
      fmt::format("database {}: {}; {}", path_.string(), sqlite3_errmsg(handle_.get()), cure_for(code)));
}

bool SqliteConnection::is_read_only() const { return sqlite3_db_readonly(handle_.get(), "main") == 1; }

void SqliteConnection::use_write_ahead_log() {
  // Changing the mode does not call the busy handler, and two stations may create one file together.
  int code = SQLITE_BUSY;
  for (int waits = 0; code == SQLITE_BUSY && (waits == 0 || wait_while_busy(nullptr, waits) != 0); ++waits) {
    code = sqlite3_exec(handle_.get(), "PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 16777216",
                        nullptr, nullptr, nullptr);
  }
  require_ok(code);
}

void SqliteConnection::query(const std::string& sql, const Values& values, const EachRow& each) {
  // The statement leaves the cache while it runs, so `each` may use the same SQL again.
  auto cached = idle_statements_.extract(sql);
  Statement fresh;
  if (cached.empty()) {
    sqlite3_stmt* prepared = nullptr;
    require_ok(sqlite3_prepare_v2(handle_.get(), sql.c_str(), -1, &prepared, nullptr));
    fresh.reset(prepared);
  }
  run(cached.empty() ? fresh.get() : cached.mapped().get(), values, each);
  if (idle_statements_.size() >= most_idle_statements) idle_statements_.clear();
  if (cached.empty()) {
    idle_statements_.emplace(sql, std::move(fresh));
  } else {
    idle_statements_.insert(std::move(cached));
  }
}

void SqliteConnection::run(sqlite3_stmt* statement, const Values& values, const EachRow& each) {
  const int wanted = std::min(sqlite3_bind_parameter_count(statement), static_cast<int>(values.size()));
  for (int index = 1; index <= wanted; ++index) require_ok(bind_value(statement, index, values[index - 1]));
  const SqliteRow row(statement);
  int code = SQLITE_ROW;
  while ((code = sqlite3_step(statement)) == SQLITE_ROW) {
    if (each) each(row);
  }
  require_ok(code == SQLITE_DONE ? sqlite3_reset(statement) : code);
}

void SqliteConnection::script(const std::string& sql) {
  require_ok(sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

void SqliteConnection::begin(Access access) {
  roll_back();  // In case the last roll-back itself met a failing disk.
  query(access == Access::write ? "BEGIN IMMEDIATE" : "BEGIN");
}

void SqliteConnection::commit() { query("COMMIT"); }

void SqliteConnection::roll_back() noexcept {
  if (sqlite3_get_autocommit(handle_.get()) == 0)
    sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
}

void SqliteConnection::fill_from(SqliteConnection& source) {
  // One step, from one snapshot: a copy in pieces starts over whenever a station commits.
  sqlite3_backup* backup = sqlite3_backup_init(handle_.get(), "main", source.handle_.get(), "main");
  require_ok(backup == nullptr ? SQLITE_ERROR : SQLITE_OK);
  const int code = sqlite3_backup_step(backup, -1);
  sqlite3_backup_finish(backup);
  require_ok(code == SQLITE_DONE ? SQLITE_OK : code);
}

void SqliteConnection::copy_to(const std::filesystem::path& target,
                               const std::function<void(Connection&)>& amend) {
  const std::filesystem::path folder = std::filesystem::absolute(target).parent_path();
  clear_unfinished_copies(folder);
  const std::filesystem::path aside = folder / fmt::format("{}{}.part", unfinished_copy, own_process_id());
  try {
    {
      SqliteConnection copy(aside);
      copy.fill_from(*this);
      copy.script("PRAGMA journal_mode = DELETE");
      if (copy.text("PRAGMA quick_check(1)") != "ok") {
        throw Error(fmt::format("database {} is damaged, so no copy was kept: restore an earlier backup",
                                path_.string()));
      }
      amend(copy);
    }
    std::filesystem::rename(aside, target);
    flush_to_disk(std::filesystem::absolute(target).parent_path());
  } catch (...) {
    std::error_code ignored;
    std::filesystem::remove(aside, ignored);
    throw;
  }
}

}  // namespace firstpass::db
