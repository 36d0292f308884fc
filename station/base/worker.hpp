// A thread that does tasks one after another.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace firstpass {

class Worker {
 public:
  Worker() = default;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  /// Finishes the tasks that it has.
  ~Worker() = default;

  /// The task must not throw.
  void post(std::function<void()> task);
  void wait_until_idle();

 private:
  void work(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<std::function<void()>> tasks_;
  bool working_ = false;
  std::jthread thread_{[this](const std::stop_token& stop) { work(stop); }};
};

}  // namespace firstpass
