#include "db/storage/session_locks.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "db/storage/sql.hpp"
#include "db/system/files.hpp"

namespace firstpass::db {
namespace {

struct flock session_lock(std::int64_t session) {
  struct flock lock {};
  lock.l_type = F_WRLCK;
  lock.l_whence = SEEK_SET;
  lock.l_start = session;
  lock.l_len = 1;
  return lock;
}

}  // namespace

struct SessionLocks::File {
  int descriptor = -1;
};

// Whoever may write the database may write its lock file.
SessionLocks::SessionLocks(const std::filesystem::path& database) : file_(std::make_unique<File>()) {
  const std::string path = std::filesystem::weakly_canonical(database).string() + "-lock";
  struct stat status {};
  const mode_t mode = ::stat(database.c_str(), &status) == 0 ? status.st_mode & 0666 : 0644;
  file_->descriptor = ::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, mode);
  if (file_->descriptor < 0) {
    throw Error(fmt::format("cannot create {}: {}; check that you may write to its folder", path,
                            last_file_error().message()));
  }
  ::fchmod(file_->descriptor, mode);
}

SessionLocks::~SessionLocks() { ::close(file_->descriptor); }

bool SessionLocks::take(std::int64_t session) const {
  struct flock lock = session_lock(session);
  return ::fcntl(file_->descriptor, F_OFD_SETLK, &lock) == 0;
}

bool SessionLocks::is_held(std::int64_t session) const {
  struct flock lock = session_lock(session);
  return ::fcntl(file_->descriptor, F_OFD_GETLK, &lock) != 0 || lock.l_type != F_UNLCK;
}

}  // namespace firstpass::db
