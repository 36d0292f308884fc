#include "station/web/reading/readers.hpp"

#include "fixtures/base/problems.hpp"
#include "station/web/server/timed_lock.hpp"

namespace firstpass::web {
namespace {

StationError too_busy() { return StationError(phrase("The server is busy. Try again in a moment.")); }

}  // namespace

Readers::Readers(std::filesystem::path database, Scope scope, std::size_t count)
    : database_(std::move(database)), scope_(scope), idle_(count) {}

std::unique_ptr<ReportSource> Readers::open() const {
  return std::make_unique<ReportSource>(database_, Badge::of_program(), scope_);
}

void Readers::with_source(const std::function<void(ReportSource&)>& work) {
  std::unique_lock lock(mutex_);
  if (!returned_.wait_for(lock, longest_wait_for_turn, [this] { return !idle_.empty(); })) throw too_busy();
  std::unique_ptr<ReportSource> source = std::move(idle_.back());
  idle_.pop_back();
  lock.unlock();
  std::exception_ptr failure;
  try {
    if (!source) source = open();
    const db::QueryLimit limit(longest_query);
    work(*source);
  } catch (const db::Error&) {
    source.reset();  // Its connection may be lost.
    failure = std::current_exception();
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  lock.lock();
  idle_.push_back(std::move(source));
  returned_.notify_one();
  if (failure) std::rethrow_exception(failure);
}

std::string Readers::version() {
  const std::unique_lock lock = lock_within(longest_wait_for_turn, glancing_);
  if (!lock) throw too_busy();
  std::unique_ptr<ReportSource> source = glance_ ? std::move(glance_) : open();
  std::string version;
  const auto add = [&version](db::Connection& connection, const char* sql) {
    connection.query(sql, {}, [&](const db::Row& row) { version += row.text(0) + " "; });
  };
  source->read([&](db::Connection& records) {
    add(records,
        "SELECT max(id) FROM facts UNION ALL SELECT max(id) FROM run_starts UNION ALL SELECT max(id) FROM "
        "orders UNION ALL "
        "SELECT max(id) FROM audit UNION ALL SELECT max(id) FROM golden_checks");
  });
  source->store().read(
      [&](db::Connection& file) { add(file, "SELECT count(*) + count(cleared_at) FROM alerts"); });
  glance_ = std::move(source);
  return version;
}

void Readers::forget() {
  const std::scoped_lock lock(mutex_);
  entries_.clear();
}

std::any Readers::kept_or_made(const std::string& key, Freshness freshness,
                               const std::function<std::any(ReportSource&)>& make) {
  constexpr std::size_t most_entries = 40;
  constexpr auto longest_life = std::chrono::minutes(1);  // "Today" moves on by itself.
  // A report that is slow to make is made again less often, so that none takes more than this share of the
  // time.
  constexpr int share_of_time = 20;
  constexpr auto quick = std::chrono::milliseconds(25);
  std::shared_ptr<Entry> entry;
  {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(entries_, key, &decltype(entries_)::value_type::first);
    entry = found != entries_.end() ? found->second : std::make_shared<Entry>();
    if (found != entries_.end() || entries_.size() == most_entries)
      entries_.erase(found != entries_.end() ? found : entries_.begin());
    entries_.emplace_back(key, entry);
  }
  const std::unique_lock turn = lock_within(longest_wait_for_turn + longest_query, entry->making);
  if (!turn) throw too_busy();
  const Instant now = std::chrono::steady_clock::now();
  const Duration age = now - entry->at;
  const std::string current = version();
  const bool is_recent = freshness == Freshness::recent && entry->cost > quick &&
                         age < std::min<Duration>(share_of_time * entry->cost, std::chrono::seconds(10));
  if (entry->made.has_value() && ((entry->version == current && age < longest_life) || is_recent))
    return entry->made;
  with_source([&](ReportSource& source) {
    const Instant began = std::chrono::steady_clock::now();
    entry->made = make(source);
    entry->cost = std::chrono::steady_clock::now() - began;
  });
  entry->version = current;
  entry->at = now;
  return entry->made;
}

}  // namespace firstpass::web
