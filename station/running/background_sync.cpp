#include "station/running/background_sync.hpp"

#include "db/line/fact_exchange.hpp"
#include "db/line/quality_exchange.hpp"
#include "db/line/serial_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/line/transfer.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

using namespace std::chrono_literals;

constexpr auto patience_in_background = 15s;
constexpr auto patience_for_a_unit = 1s;
constexpr auto pause_between_rounds = 250ms;
constexpr auto pause_after_failure = 1s;
/// Orders and releases come down this often when nothing is being tested.
constexpr auto pause_when_idle = 10s;
constexpr auto pause_between_news = 400ms;
constexpr auto pause_for_held_records = 1min;

}  // namespace

BackgroundSync::BackgroundSync(db::Store& store, const EventSink& sink) : store_(store), sink_(sink) {
  if (db::line_address(store))
    thread_ = std::jthread([this](const std::stop_token& stop) { keep_in_step(stop); });
}

BackgroundSync::~BackgroundSync() {
  stays_ = false;
  if (thread_.joinable()) wait_for_round(1s);
}

void BackgroundSync::nudge() {
  const std::scoped_lock lock(mutex_);
  ++nudges_;
  changed_.notify_all();
}

void BackgroundSync::wait_for_round(Duration limit) {
  std::unique_lock lock(mutex_);
  const std::int64_t mine = ++nudges_;
  hurried_ = true;
  changed_.notify_all();
  changed_.wait_for(lock, limit, [&] { return nudges_served_ >= mine || !server_answers_; });
}

void BackgroundSync::want_serials(const std::string& pattern) {
  if (!thread_.joinable()) return;
  const std::int64_t left = store_.write([&](db::Connection& local) {
    db::want_pattern(local, pattern);
    return db::leased_serials_left(local, pattern);
  });
  left > 0 ? nudge() : wait_for_round(5s);
}

void BackgroundSync::catch_up() {
  if (thread_.joinable()) wait_for_round(patience_for_a_unit);
}

std::optional<db::Serial> BackgroundSync::serial_stored_as(const std::string& data) {
  return db::find_serial_on_server(*db::connect_to_line(store_, patience_for_a_unit), data);
}

std::optional<db::Issued> BackgroundSync::catch_up_on(const std::string& name) {
  const std::scoped_lock lock(asking_mutex_);
  if (!thread_.joinable() || !may_ask_) return std::nullopt;
  try {
    if (!asked_server_) asked_server_ = db::connect_to_line(store_, patience_for_a_unit);
    return db::fetch_facts_of(store_, *asked_server_, name);
  } catch (const std::exception&) {
    // The station goes by what has come down so far, and `sync` names any conflict that this lets through.
    asked_server_.reset();
    may_ask_ = false;
    return std::nullopt;
  }
}

void BackgroundSync::idle(std::unique_lock<std::mutex>& lock, const std::stop_token& stop,
                          std::int64_t served, const std::function<void()>& fetch_news) {
  for (Duration waited{}; waited < pause_when_idle; waited += pause_between_news) {
    if (changed_.wait_for(lock, stop, pause_between_news, [&] { return nudges_ != served; }) ||
        stop.stop_requested())
      return;
    if (!follows_closely_) continue;
    lock.unlock();
    try {
      fetch_news();
    } catch (const std::exception&) {
      waited = pause_when_idle;  // The next round meets the same problem, and tells of it.
    }
    lock.lock();
  }
}

void BackgroundSync::keep_in_step(const std::stop_token& stop) {
  std::optional<db::Store> own_store;  // It reads through its own connection, so no slot waits for that.
  std::unique_ptr<db::PostgresConnection> server;
  auto held_records_due = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  while (!stop.stop_requested()) {
    const std::int64_t serving = nudges_;
    hurried_ = false;
    lock.unlock();
    event::Backlog state;
    try {
      if (!own_store) own_store.emplace(store_.path(), db::IfMissing::refuse);
      state.records = db::backlog(*own_store);
      if (!server) server = db::connect_to_line(*own_store, patience_in_background, stop);
      if (const auto now = std::chrono::steady_clock::now(); now >= held_records_due) {
        db::try_held_records_again(*own_store);
        held_records_due = now + pause_for_held_records;
      }
      db::SyncResult result = db::synchronise(*own_store, *server, stop);
      if (!result.warning.empty()) result.problems.push_back(result.warning);
      state.problem = join(result.problems, "; ");
      state.units_to_fetch = std::move(result.units_to_fetch);
      state.records = db::backlog(*own_store);
      may_ask_ = true;
      db::state_presence(*own_store, *server, stays_);
    } catch (const std::exception& problem) {
      server.reset();
      state.problem = problem.what();
    }
    if (!stop.stop_requested()) sink_({0, state});
    lock.lock();
    nudges_served_ = serving;
    server_answers_ = server != nullptr;
    changed_.notify_all();
    changed_.wait_for(lock, stop, server ? Duration(pause_between_rounds) : Duration(pause_after_failure),
                      [this] { return hurried_; });
    if (!server || !own_store) continue;
    idle(lock, stop, serving, [&] {
      db::exchange_facts(*own_store, *server);
      db::fetch_recalls(*own_store, *server);
    });
  }
}

}  // namespace firstpass
