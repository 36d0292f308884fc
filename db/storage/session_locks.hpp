// Tells which of the processes that have used a database are still alive.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

namespace firstpass::db {

/// Each live process locks its session's byte of the file DATABASE-lock, and the system frees it however the
/// process ends.
class SessionLocks {
 public:
  /// Throws Error if the file cannot be created.
  explicit SessionLocks(const std::filesystem::path& database);
  ~SessionLocks();

  /// Holds the session's lock for as long as this lives. False if it cannot.
  bool take(std::int64_t session) const;
  /// Whether another holds the session's lock. True also if the system cannot tell.
  bool is_held(std::int64_t session) const;

 private:
  struct File;
  std::unique_ptr<File> file_;
};

}  // namespace firstpass::db
