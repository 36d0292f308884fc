// Tells the factory's MES each result: in order, at least once, and without holding up a verdict.
#pragma once

#include <condition_variable>
#include <thread>

#include "station/bench/bench.hpp"

namespace firstpass {

struct OutboxState {
  std::int64_t sent = 0;
  /// Empty once nothing waits.
  Message problem;
};

/// Whether records that the MES has refused get another try.
enum class RefusedResults { stay_aside, go_again };

/// It stops at the first sign that the MES is away. A record that the MES refuses is set aside.
OutboxState send_outbox(db::Store& store, const MesPlan& plan, RefusedResults refused,
                        const std::stop_token& stop = {});

/// From the bench file that last filled this store's outbox. Nothing if there was none. Throws BadInput.
std::optional<MesPlan> last_mes_of(db::Store& store);

/// Sends in the background while a station runs.
class Outbox {
 public:
  using Listener = std::function<void(const Message& problem)>;
  /// `listener` hears of each new problem, on the outbox's thread.
  Outbox(db::Store& store, MesPlan plan, Listener listener);

  void nudge();
  /// Returns after one more try at all that waits.
  void flush();

 private:
  void keep_sending(const std::stop_token& stop);

  db::Store store_;
  MesPlan plan_;
  Listener listener_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::int64_t nudges_ = 0;
  std::int64_t nudges_served_ = 0;
  std::jthread thread_;
};

}  // namespace firstpass
