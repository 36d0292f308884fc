// Turns the system's requests to stop, such as Ctrl+C, into a call, so that the bench can end safe.
#pragma once

#include <functional>
#include <thread>

namespace firstpass {

/// Makes a closed pipe, or a file at its size limit, come as an error and not as the end of the process.
void survive_failed_writes();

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
