// Lets the writes of several threads share one commit, so that slots do not queue for a slow disk.
#pragma once

#include <condition_variable>
#include <mutex>

#include "db/storage/sql.hpp"

namespace firstpass::db {

class WriteQueue {
 public:
  using Work = std::function<void(Connection&)>;

  /// Returns once `work` is committed. Work that throws is undone alone; a failing disk fails all that
  /// share the commit. The connection is used only under `connection_mutex`.
  void commit(Connection& connection, std::mutex& connection_mutex, const Work& work);

  /// How many writes wait for the commit after the one that is under way.
  std::size_t waiting();

 private:
  struct Write {
    const Work& work;
    std::exception_ptr problem = {};
    bool is_done = false;
  };
  static void commit_together(Connection& connection, const std::vector<Write*>& writes);

  std::mutex mutex_;
  std::condition_variable committed_;
  std::vector<Write*> waiting_;
  bool is_committing_ = false;
};

}  // namespace firstpass::db
