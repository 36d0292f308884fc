// A lock for which a request waits only so long.
#pragma once

#include <chrono>
#include <mutex>

namespace firstpass::web {

/// It owns nothing if the time ran out. It waits by the system's clock, since the TSan of GCC 12 cannot see
/// a lock that waits by the steady one.
inline std::unique_lock<std::timed_mutex> lock_within(std::chrono::seconds wait, std::timed_mutex& mutex) {
  return {mutex, std::chrono::system_clock::now() + wait};
}

}  // namespace firstpass::web
