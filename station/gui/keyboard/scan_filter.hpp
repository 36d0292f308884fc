// Takes scans out of the keys before any control or dialog sees them. It works below wxWidgets, which does
// not report dead keys, Caps Lock at the time of a key, or the keys of native dialogs.
#pragma once

#include <memory>
#include <set>

#include <wx/timer.h>

#include "station/gui/presenters/keyboard/scan_detector.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier): GDK's own name.
using GdkEvent = union _GdkEvent;

namespace firstpass::gui {

class ScanFilter : private wxTimer {
 public:
  explicit ScanFilter(std::function<void(const Scan&)> scanned);
  ScanFilter(const ScanFilter&) = delete;
  ScanFilter& operator=(const ScanFilter&) = delete;
  ~ScanFilter() override;

  /// The last keys may yet turn out to be a part of a scan.
  bool is_undecided() const { return is_holding() || detector_.doubts_last_key(now()); }

 private:
  using EventCopy = std::unique_ptr<GdkEvent, void (*)(GdkEvent*)>;
  using Signature = std::tuple<std::uint32_t, int, int>;

  bool is_holding() const { return detector_.is_holding(); }
  /// On the clock of the keys' stamps.
  Instant now() const { return last_moment_ + (std::chrono::steady_clock::now() - last_arrival_); }
  void Notify() override;
  /// False for a key that is on its way back to the controls.
  bool intercept(const GdkEvent& event);
  Instant moment_of(std::uint32_t stamp);
  void pass_on(const GdkEvent& event);
  void deliver_before_click();

  ScanDetector detector_;
  std::vector<EventCopy> held_;
  std::set<Signature> passed_;
  std::uint32_t last_stamp_ = 0;
  Instant last_moment_{};
  Instant last_arrival_{};
  bool is_clicking_ = false;
  unsigned snooper_ = 0;
  unsigned long click_hook_ = 0;
};

}  // namespace firstpass::gui
