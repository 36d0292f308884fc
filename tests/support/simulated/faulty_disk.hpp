// An SQLite file system that fails on request, and knows what a power cut would leave.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace firstpass::test {

/// One at a time, for one thread.
class FaultyDisk {
 public:
  static constexpr const char* name = "faulty";

  FaultyDisk();
  FaultyDisk(const FaultyDisk&) = delete;
  FaultyDisk& operator=(const FaultyDisk&) = delete;
  ~FaultyDisk();

  /// Called before each read, write, truncation and sync; true makes it fail.
  std::function<bool()> fails;

  /// Writes into `folder` what was synced, and with `random` also some of the writes since.
  void copy_as_after_power_cut(const std::filesystem::path& folder, std::mt19937* random = nullptr) const;

  struct Change {
    std::size_t offset;
    std::string bytes;  ///< empty for a truncation
  };
  struct Content {
    std::string synced;
    std::vector<Change> unsynced;
  };
  std::map<std::string, Content> files;
};

}  // namespace firstpass::test
