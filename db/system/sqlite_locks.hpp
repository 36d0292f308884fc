// Keeps SQLite's file locks from being dropped behind its back.
#pragma once

namespace firstpass::db {

/// A process loses its POSIX locks on a file when any of its code closes that file. A file dialog does so,
/// for each file whose type it looks up. Another program would then take the database for unused, and
/// delete the log that we are still writing to. Call this before a connection is opened.
void keep_sqlite_locks();

}  // namespace firstpass::db
