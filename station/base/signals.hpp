// Turns SIGINT, SIGTERM and SIGHUP into a call, so that the bench can end safe.
#pragma once

#include <functional>
#include <thread>

namespace firstpass {

/// Call it before any other thread starts, so that all of them inherit it.
void hold_stop_signals();

/// While it lives, each held signal calls `handler` on a thread of its own.
class StopSignals {
 public:
  explicit StopSignals(std::function<void()> handler);

 private:
  std::jthread thread_;
};

}  // namespace firstpass
