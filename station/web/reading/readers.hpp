// The server's ways to the records: few enough that no crowd can slow a bench, and with what was read kept
// for the next reader.
#pragma once

#include <any>
#include <condition_variable>

#include "fixtures/base/clock.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass::web {

constexpr auto longest_query = std::chrono::seconds(20);
constexpr auto longest_wait_for_turn = std::chrono::seconds(10);

/// Whether a reader may get what was true a moment ago, while the records keep changing.
enum class Freshness { exact, recent };

class Readers {
 public:
  Readers(std::filesystem::path database, Scope scope, std::size_t count);

  /// Waits for a turn. Throws StationError if none comes.
  void with_source(const std::function<void(ReportSource&)>& work);

  /// What `make(ReportSource&)` gave for this key, if the records are still as they were. One key has one
  /// type.
  template <typename Make>
  auto kept(const std::string& key, Freshness freshness, Make make) {
    using Made = std::invoke_result_t<Make, ReportSource&>;
    return std::any_cast<std::shared_ptr<const Made>>(kept_or_made(key, freshness, [&](ReportSource& source) {
      return std::any(std::make_shared<const Made>(make(source)));
    }));
  }
  /// For one who has just changed the records, and must see that.
  void forget();

  /// It changes whenever the records do.
  std::string version();

 private:
  struct Entry {
    std::timed_mutex making;
    std::any made;
    std::string version;
    Instant at{};
    Duration cost{};
  };

  std::any kept_or_made(const std::string& key, Freshness freshness,
                        const std::function<std::any(ReportSource&)>& make);
  std::unique_ptr<ReportSource> open() const;

  std::filesystem::path database_;
  Scope scope_;
  std::mutex mutex_;
  std::condition_variable returned_;
  /// Null where one has yet to be opened.
  std::vector<std::unique_ptr<ReportSource>> idle_;
  std::vector<std::pair<std::string, std::shared_ptr<Entry>>> entries_;  ///< the last used comes last
  std::timed_mutex glancing_;
  std::unique_ptr<ReportSource> glance_;
};

}  // namespace firstpass::web
