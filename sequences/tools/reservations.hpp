// Keeps instruments for one slot while its step lasts, so that no other slot changes their settings.
#pragma once

#include <condition_variable>
#include <list>
#include <map>
#include <mutex>
#include <set>
#include <string>

#include "fixtures/base/deadline.hpp"

namespace firstpass {

/// A slot takes all that its step may use at once, so that no two slots can wait for each other.
class Reservations {
 public:
  using Names = std::set<std::string>;

  /// Waits, first come first served, until the slot has them all. The wait does not count against the
  /// step's time. Returns false if it has some already, and would wait for a slot that waits for those.
  bool take(int slot, const Names& names, DeadlineWatch& watch);
  void give_back(int slot);

 private:
  struct Request {
    int slot;
    const Names* names;
  };

  bool holds_any(int slot) const;
  bool may_go(const Request& request) const;
  bool waits_for(const Request& request, int slot) const;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<std::string, int> holders_;
  std::list<Request> queue_;
};

}  // namespace firstpass
