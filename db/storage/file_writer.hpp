// The one connection through which a process writes to a database file.
//
// In SQLite 3.7.0 to 3.51.2, a connection that writes while another checkpoints can damage the file.
#pragma once

#include <mutex>

#include "db/storage/sqlite_connection.hpp"
#include "db/storage/write_queue.hpp"

namespace firstpass::db {

struct FileWriter {
  FileWriter(const std::filesystem::path& path, const std::string& vfs) : connection(path, vfs) {}

  std::mutex mutex;  ///< guards the connection
  SqliteConnection connection;
  WriteQueue queue;
};

struct WriterShare {
  std::shared_ptr<FileWriter> writer;
  bool is_first = true;
};

/// The writer that this process has for the file, under whichever name; otherwise a new one.
WriterShare share_writer(const std::filesystem::path& path, const std::string& vfs);

}  // namespace firstpass::db
