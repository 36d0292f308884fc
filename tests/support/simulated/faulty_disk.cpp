#include "tests/support/simulated/faulty_disk.hpp"

#include <fstream>

#include <sqlite3.h>

namespace firstpass::test {
namespace {

// Files are opened by the real file system, and get a copy of its methods with four of them replaced.
struct Shim {
  FaultyDisk* disk = nullptr;
  sqlite3_vfs* real = nullptr;
  sqlite3_vfs vfs{};
  std::map<const sqlite3_io_methods*, sqlite3_io_methods> methods;
  std::map<sqlite3_file*, std::pair<std::string, const sqlite3_io_methods*>> open_files;
};
Shim shim;

bool fails_now() { return shim.disk->fails && shim.disk->fails(); }
FaultyDisk::Content& content_of(sqlite3_file* file) {
  return shim.disk->files[shim.open_files.at(file).first];
}
const sqlite3_io_methods& real_methods(sqlite3_file* file) { return *shim.open_files.at(file).second; }

void apply_change(std::string& content, const FaultyDisk::Change& change) {
  content.resize(change.bytes.empty() ? change.offset
                                      : std::max(content.size(), change.offset + change.bytes.size()));
  content.replace(change.offset, change.bytes.size(), change.bytes);
}

int read_shim(sqlite3_file* file, void* into, int size, sqlite3_int64 offset) {
  return fails_now() ? SQLITE_IOERR_READ : real_methods(file).xRead(file, into, size, offset);
}

int write_shim(sqlite3_file* file, const void* from, int size, sqlite3_int64 offset) {
  if (fails_now()) return SQLITE_FULL;
  content_of(file).unsynced.push_back(
      {static_cast<std::size_t>(offset), {static_cast<const char*>(from), static_cast<std::size_t>(size)}});
  return real_methods(file).xWrite(file, from, size, offset);
}

int truncate_shim(sqlite3_file* file, sqlite3_int64 size) {
  if (fails_now()) return SQLITE_IOERR_TRUNCATE;
  content_of(file).unsynced.push_back({static_cast<std::size_t>(size), {}});
  return real_methods(file).xTruncate(file, size);
}

int sync_shim(sqlite3_file* file, int /*flags*/) {
  if (fails_now()) return SQLITE_IOERR_FSYNC;
  FaultyDisk::Content& content = content_of(file);
  for (const FaultyDisk::Change& change : content.unsynced) apply_change(content.synced, change);
  content.unsynced.clear();
  return SQLITE_OK;
}

int open_shim(sqlite3_vfs* /*vfs*/, const char* path, sqlite3_file* file, int flags, int* flags_used) {
  const int code = shim.real->xOpen(shim.real, path, file, flags, flags_used);
  if (code != SQLITE_OK || path == nullptr) return code;
  shim.open_files[file] = {std::filesystem::path(path).filename(), file->pMethods};
  sqlite3_io_methods& own = shim.methods.try_emplace(file->pMethods, *file->pMethods).first->second;
  own.xRead = read_shim;
  own.xWrite = write_shim;
  own.xTruncate = truncate_shim;
  own.xSync = sync_shim;
  file->pMethods = &own;
  return SQLITE_OK;
}

int delete_shim(sqlite3_vfs* /*vfs*/, const char* path, int /*sync_folder*/) {
  shim.disk->files.erase(std::filesystem::path(path).filename());
  return shim.real->xDelete(shim.real, path, 0);
}

}  // namespace

FaultyDisk::FaultyDisk() {
  shim.disk = this;
  shim.real = sqlite3_vfs_find(nullptr);
  shim.vfs = *shim.real;
  shim.vfs.zName = name;
  shim.vfs.xOpen = open_shim;
  shim.vfs.xDelete = delete_shim;
  sqlite3_vfs_register(&shim.vfs, 0);
}

FaultyDisk::~FaultyDisk() { sqlite3_vfs_unregister(&shim.vfs); }

void FaultyDisk::copy_as_after_power_cut(const std::filesystem::path& folder, std::mt19937* random) const {
  for (const auto& [file, content] : files) {
    std::string bytes = content.synced;
    for (const Change& change : content.unsynced) {
      if (random != nullptr && (*random)() % 4 != 0) apply_change(bytes, change);
    }
    std::ofstream(folder / file, std::ios::binary) << bytes;
  }
}

}  // namespace firstpass::test
