// Tells when a slot's jig is due for a service, or stands out from the others. It has its own thread and its
// own connection, so no slot waits for it.
#pragma once

#include <optional>
#include <vector>

#include "db/storage/store.hpp"
#include "station/base/worker.hpp"
#include "station/bench/bench.hpp"
#include "station/running/events.hpp"

namespace firstpass {

class JigWatch {
 public:
  JigWatch(const Bench& bench, db::Store& store, const EventSink& sink);

  /// Returns at once. An event follows for each slot whose warning has come or gone.
  void look();
  void wait_until_idle() { worker_.wait_until_idle(); }

 private:
  struct Concern {
    bool is_due = false;
    bool stands_out = false;
    bool operator==(const Concern&) const = default;
  };

  void review(db::Connection& connection);
  Message warning_for(const Concern& concern) const;

  const Bench& bench_;
  db::Store& store_;
  const EventSink& sink_;
  std::optional<db::Store> reader_;
  std::optional<std::int64_t> last_service_;  ///< the newest rows that it has seen
  std::int64_t last_end_ = 0;
  std::vector<Concern> concerns_;
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace firstpass
