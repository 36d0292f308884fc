// A station's tie to its line: a thread that synchronises while units are tested.
#pragma once

#include <atomic>
#include <condition_variable>
#include <thread>

#include "db/production/ledger.hpp"
#include "station/running/events.hpp"

namespace firstpass {

/// Does nothing at a station that has joined no line.
class BackgroundSync final : public db::LineLookup {
 public:
  BackgroundSync(db::Store& store, const EventSink& sink);
  BackgroundSync(const BackgroundSync&) = delete;
  BackgroundSync& operator=(const BackgroundSync&) = delete;
  /// Gives a server that is answering a second to take the last runs.
  ~BackgroundSync() override;

  /// There is something new to send.
  void nudge();
  void follow_closely() { follows_closely_ = true; }
  /// Has serials of this pattern leased. If the station holds none yet, waits briefly for the first block.
  void want_serials(const std::string& pattern);
  /// Waits briefly for the other stations' facts, by which an order is counted.
  void catch_up();

  // Both wait for each answer of the server for a second at most.
  std::optional<db::Serial> serial_stored_as(const std::string& data) override;
  /// After one failure it asks no more until the server has synchronised again.
  std::optional<db::Issued> catch_up_on(const std::string& name) override;
  bool is_away() const override { return !may_ask_; }

 private:
  void keep_in_step(const std::stop_token& stop);
  /// Until the next round is due. The lock is held before and after.
  void idle(std::unique_lock<std::mutex>& lock, const std::stop_token& stop, std::int64_t served,
            const std::function<void()>& fetch_news);
  void wait_for_round(Duration limit);

  db::Store& store_;
  const EventSink& sink_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::int64_t nudges_ = 0;
  std::int64_t nudges_served_ = 0;
  bool hurried_ = false;
  bool server_answers_ = true;
  std::mutex asking_mutex_;
  std::unique_ptr<db::Connection> asked_server_;
  std::atomic<bool> may_ask_ = true;
  std::atomic<bool> stays_ = true;
  std::atomic<bool> follows_closely_ = false;
  std::jthread thread_;
};

}  // namespace firstpass
