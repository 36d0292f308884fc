// A station on the virtual clock, with its events collected.
#pragma once

#include <deque>
#include <utility>

#include "station/running/station.hpp"
#include "tests/support/files.hpp"
#include "tests/support/programs/process.hpp"

namespace firstpass::test {

class StationBench {
 public:
  explicit StationBench(const Bench& bench = simulated_bench(1));

  void set_job(const JobRequest& request, const std::optional<Badge>& user = std::nullopt);
  void set_steps(const std::string& steps);

  /// Takes the slot's first event of this type, waiting for it if need be.
  template <typename What>
  What next(int slot = 1) {
    std::optional<What> found;
    wait_until("an event", [&] {
      const std::scoped_lock lock(mutex_);
      const auto event = std::find_if(events_.begin(), events_.end(), [slot](const Event& e) {
        return e.slot == slot && std::holds_alternative<What>(e.what);
      });
      if (event == events_.end()) return false;
      found = std::get<What>(event->what);
      events_.erase(event);
      return true;
    });
    return found.value();
  }

  std::deque<Event> take_events() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(events_, {});
  }

  /// Starts a unit, and waits for its verdict.
  event::RunEnded test(const UnitRequest& request = {}, int slot = 1);

  Folder folder;
  db::Store store{folder / "db", db::IfMissing::create};
  Badge badge = Badge::sign_in(store, "tester");

 private:
  std::mutex mutex_;
  std::deque<Event> events_;

 public:
  Station station;
};

}  // namespace firstpass::test
