#include "sequences/tools/reservations.hpp"

#include <algorithm>
#include <utility>

namespace firstpass {

bool Reservations::holds_any(int slot) const {
  return std::any_of(holders_.begin(), holders_.end(),
                     [slot](const auto& held) { return held.second == slot; });
}

bool Reservations::may_go(const Request& request) const {
  const auto is_wanted = [&request](const std::string& name) { return request.names->contains(name); };
  for (const auto& [name, holder] : holders_) {
    if (holder != request.slot && is_wanted(name)) return false;
  }
  if (holds_any(request.slot)) return true;  // Those before it may be waiting for what it has.
  for (auto earlier = queue_.begin(); earlier->slot != request.slot; ++earlier) {
    if (std::any_of(earlier->names->begin(), earlier->names->end(), is_wanted)) return false;
  }
  return true;
}

bool Reservations::waits_for(const Request& request, int slot) const {
  for (const auto& [name, holder] : holders_) {
    if (holder == request.slot || !request.names->contains(name)) continue;
    if (holder == slot) return true;
    for (const Request& other : queue_) {
      if (other.slot == holder && waits_for(other, slot)) return true;
    }
  }
  return false;
}

bool Reservations::take(int slot, const Names& names, DeadlineWatch& watch) {
  constexpr auto between_checks = std::chrono::milliseconds(20);
  std::unique_lock lock(mutex_);
  if (waits_for({slot, &names}, slot)) return false;
  const auto request = queue_.insert(queue_.end(), {slot, &names});
  try {
    for (Instant last = std::chrono::steady_clock::now(); !may_go(*request);) {
      changed_.wait_for(lock, between_checks);
      const Instant now = std::chrono::steady_clock::now();
      // Teardown ignores a stop, and then only its time limit ends this wait.
      if (!watch.stop_requested()) watch.extend(now - std::exchange(last, now));
      watch.check();
    }
  } catch (...) {
    queue_.erase(request);
    throw;
  }
  queue_.erase(request);
  for (const std::string& name : names) holders_[name] = slot;
  return true;
}

void Reservations::give_back(int slot) {
  const std::scoped_lock lock(mutex_);
  std::erase_if(holders_, [slot](const auto& held) { return held.second == slot; });
  changed_.notify_all();
}

}  // namespace firstpass
