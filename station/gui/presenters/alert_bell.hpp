// Keeps the window's count of open alerts up to date.
#pragma once

#include "db/quality/alert_rows.hpp"
#include "fixtures/base/clock.hpp"
#include "station/gui/presenters/background_work.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass::gui {

class AlertBell {
 public:
  /// `changed` is called on the UI thread.
  explicit AlertBell(std::function<void()> changed) : changed_(std::move(changed)) {}

  /// An empty path ends the watch.
  void watch(std::filesystem::path database, Scope scope);
  void tick(Instant now);
  /// Newest first.
  const std::vector<db::Alert>& open() const { return open_; }

 private:
  std::function<void()> changed_;
  std::filesystem::path database_;
  Scope scope_ = Scope::station;
  Instant next_look_{};
  bool is_looking_ = false;
  std::vector<db::Alert> open_;
  /// The alerts' report meets the same problem, and tells of it.
  BackgroundWork work_{[this](const std::string&) { is_looking_ = false; }};
};

}  // namespace firstpass::gui
