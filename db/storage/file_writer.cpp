#include "db/storage/file_writer.hpp"

#include <map>

#include "db/system/files.hpp"

namespace firstpass::db {
namespace {

std::optional<FileId> id_of_file(const std::filesystem::path& path) {
  return path == ":memory:" ? std::nullopt : identify_file(path);
}

}  // namespace

WriterShare share_writer(const std::filesystem::path& path, const std::string& vfs) {
  static std::mutex mutex;
  static std::map<FileId, std::weak_ptr<FileWriter>> writers;
  const std::scoped_lock lock(mutex);
  std::erase_if(writers, [](const auto& entry) { return entry.second.expired(); });
  if (const auto id = id_of_file(path)) {
    if (auto writer = writers[*id].lock()) return {std::move(writer), false};
  }
  auto writer = std::make_shared<FileWriter>(path, vfs);
  if (const auto id = id_of_file(path)) writers[*id] = writer;
  return {std::move(writer), true};
}

}  // namespace firstpass::db
