// Linux also has locks that belong to an open file, and not to the process. They work against other
// programs' POSIX locks. Here they are taken through one descriptor for each file, which only SQLite's own
// closing of that file ends. So SQLite sees just the behaviour that it expects.
#include "db/system/sqlite_locks.hpp"

#include <cstdarg>
#include <map>
#include <mutex>

#include <fcntl.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

namespace firstpass::db {
namespace {

struct LockHolders {
  std::mutex mutex;
  std::map<std::pair<dev_t, ino_t>, int> by_file;
};

/// It is never destroyed, since a connection may close while the program ends.
LockHolders& lock_holders() {
  static auto* holders = new LockHolders;
  return *holders;
}

int lock_through_holder(int descriptor, int command, struct flock* range) {
  struct stat file {};
  if (fstat(descriptor, &file) != 0) return -1;
  LockHolders& holders = lock_holders();
  const std::scoped_lock lock(holders.mutex);
  auto holder = holders.by_file.find({file.st_dev, file.st_ino});
  if (holder == holders.by_file.end()) {
    const int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (copy < 0) return -1;
    holder = holders.by_file.emplace(std::pair(file.st_dev, file.st_ino), copy).first;
  }
  range->l_pid = 0;
  return fcntl(holder->second, command == F_GETLK ? F_OFD_GETLK : F_OFD_SETLK, range);
}

int control_for_sqlite(int descriptor, int command, ...) {
  std::va_list rest;
  va_start(rest, command);
  void* argument = va_arg(rest, void*);
  va_end(rest);
  if (command != F_SETLK && command != F_GETLK) return fcntl(descriptor, command, argument);
  return lock_through_holder(descriptor, command, static_cast<struct flock*>(argument));
}

int close_for_sqlite(int descriptor) {
  if (struct stat file{}; fstat(descriptor, &file) == 0) {
    LockHolders& holders = lock_holders();
    const std::scoped_lock lock(holders.mutex);
    if (const auto holder = holders.by_file.extract({file.st_dev, file.st_ino})) {
      // A child that has just been forked shares the descriptor, and would keep its locks.
      struct flock whole {};
      whole.l_type = F_UNLCK;
      fcntl(holder.mapped(), F_OFD_SETLK, &whole);
      close(holder.mapped());
    }
  }
  return close(descriptor);
}

}  // namespace

void keep_sqlite_locks() {
  static std::once_flag once;
  std::call_once(once, [] {
    sqlite3_vfs* files = sqlite3_vfs_find("unix");
    files->xSetSystemCall(files, "fcntl", reinterpret_cast<sqlite3_syscall_ptr>(control_for_sqlite));
    files->xSetSystemCall(files, "close", reinterpret_cast<sqlite3_syscall_ptr>(close_for_sqlite));
  });
}

}  // namespace firstpass::db
