// Keeps a piece of simulated hardware going on a thread of its own.
#pragma once

#include <functional>
#include <iostream>
#include <thread>

namespace firstpass::test {

/// Calls `turn` again and again until the end of its life. Declare it after all that `turn` uses.
class Background {
 public:
  explicit Background(std::function<void()> turn)
      : turn_(std::move(turn)), thread_([this](const std::stop_token& stop) { work(stop); }) {}

 private:
  /// Hardware that has stopped fails the check that needs it; this adds the reason.
  void work(const std::stop_token& stop) const {
    try {
      while (!stop.stop_requested()) turn_();
    } catch (const std::exception& problem) {
      std::cerr << "simulated hardware stopped: " << problem.what() << '\n';
    }
  }

  std::function<void()> turn_;
  std::jthread thread_;
};

}  // namespace firstpass::test
