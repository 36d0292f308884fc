#include "db/storage/write_queue.hpp"

#include <utility>

namespace firstpass::db {
namespace {

/// Returns what `work` threw, having undone it. Throws that instead if it cost the whole transaction.
std::exception_ptr try_in_savepoint(Connection& connection, const WriteQueue::Work& work) {
  std::exception_ptr problem;
  connection.query("SAVEPOINT one_write");
  try {
    work(connection);
  } catch (...) {
    problem = std::current_exception();
  }
  try {
    if (problem) connection.query("ROLLBACK TO one_write");
  } catch (const Error&) {
    std::rethrow_exception(problem);
  }
  connection.query("RELEASE one_write");
  return problem;
}

}  // namespace

void WriteQueue::commit(Connection& connection, std::mutex& connection_mutex, const Work& work) {
  Write own{work};
  std::unique_lock lock(mutex_);
  waiting_.push_back(&own);
  committed_.wait(lock, [&] { return own.is_done || !is_committing_; });
  if (!own.is_done) {
    is_committing_ = true;
    const std::vector<Write*> writes = std::exchange(waiting_, {});
    lock.unlock();
    {
      const std::scoped_lock connection_lock(connection_mutex);
      commit_together(connection, writes);
    }
    lock.lock();
    for (Write* write : writes) write->is_done = true;
    is_committing_ = false;
    committed_.notify_all();
  }
  if (own.problem) std::rethrow_exception(own.problem);
}

std::size_t WriteQueue::waiting() {
  const std::scoped_lock lock(mutex_);
  return waiting_.size();
}

void WriteQueue::commit_together(Connection& connection, const std::vector<Write*>& writes) {
  try {
    Transaction transaction(connection, Access::write);
    for (Write* write : writes) {
      if (writes.size() == 1) write->work(connection);
      if (writes.size() > 1) write->problem = try_in_savepoint(connection, write->work);
    }
    transaction.commit();
  } catch (const std::exception& failure) {
    for (Write* write : writes)  // Each thread gets an exception of its own.
      write->problem =
          writes.size() == 1 ? std::current_exception() : std::make_exception_ptr(Error(failure.what()));
  } catch (...) {
    for (Write* write : writes) write->problem = std::current_exception();
  }
}

}  // namespace firstpass::db
