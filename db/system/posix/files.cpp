#include "db/system/files.hpp"

#include <cerrno>
#include <csignal>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace firstpass::db {
namespace {

std::error_code flush_with(int (*flush)(int), const std::filesystem::path& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return last_file_error();
  const std::error_code error = flush(descriptor) == 0 ? std::error_code() : last_file_error();
  ::close(descriptor);
  return error;
}

}  // namespace

std::optional<FileId> identify_file(const std::filesystem::path& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return std::nullopt;
  return FileId(status.st_dev, status.st_ino);
}

std::error_code flush_file(const std::filesystem::path& path) { return flush_with(::fsync, path); }
std::error_code flush_whole_folder(const std::filesystem::path& path) { return flush_with(::syncfs, path); }

std::error_code take_disk_error() {
  const int why = std::exchange(errno, 0);
  return {why == ENOSPC || why == EDQUOT || why == EFBIG || why == EIO ? why : 0, std::generic_category()};
}

bool is_process_alive(std::int64_t id) { return ::kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM; }

std::int64_t own_process_id() { return ::getpid(); }

std::error_code last_file_error() { return {errno, std::generic_category()}; }

}  // namespace firstpass::db
