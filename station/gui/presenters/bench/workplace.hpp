// The bench as one operator works it: who is signed in, what it is set to test, and what keys, scans and news
// do to it. It is all of the bench page but its drawing. No call waits.
#pragma once

#include "station/gui/presenters/bench/bench_input.hpp"
#include "station/gui/presenters/scan_reader.hpp"
#include "station/gui/presenters/station_session.hpp"

namespace firstpass::gui {

struct SignInRequest {
  std::string sequence;
  std::string order;
  std::string name;
  std::string pin;
};

class Workplace {
 public:
  struct Listener {
    std::function<void(const SignedIn&)> signed_in = [](const SignedIn&) {};
    /// The job is set, and has just been reviewed.
    std::function<void()> assigned = [] {};
    std::function<void()> needs_repaint = [] {};
  };

  Workplace(StationSession& session, ScanReader& scans, Listener listener);

  void sign_in(const SignInRequest& request, const BackgroundWork::Complaint& complain);
  /// Call it while no unit is being tested.
  ShiftSummary sign_out();
  void choose_order(const db::Order& order);
  void forget_lots();

  void apply(const Event& event, Instant now);
  /// Call it often. Orders, releases, holds and golden units come from QA and the line at any time.
  void tick(Instant now);
  void review();
  /// False for a letter that means nothing by itself.
  bool take_key(const Entry& entry, Instant now);
  void take_scan(const Recognised& scan, Instant now);
  /// False unless a prompt that asks for a text has taken it.
  bool answer_with_scan(const std::string& text) { return input_.answer_with_scan(text); }

  BenchPresenter& bench() { return bench_; }
  const std::optional<Assignment>& assignment() const { return assignment_; }
  /// For the session's other slow calls, which must take their turns with these.
  BackgroundWork& background() { return background_; }
  /// Not for the UI thread.
  void wait_until_idle() {
    background_.wait_until_idle();
    watch_.wait_until_idle();
  }

 private:
  void take_label_or_order(const Recognised& scan, Instant now);
  void assign(std::function<void()> work, const BackgroundWork::Complaint& complain);
  void show(const Review& review);
  void ask_for_standings(Instant now);

  StationSession& session_;
  ScanReader& scans_;
  Listener listener_;
  BenchPresenter bench_{session_.station()};
  BenchInput input_{bench_};
  std::optional<Badge> badge_;
  std::optional<Assignment> assignment_;
  std::optional<std::string> coming_order_;  ///< scanned, and not yet the job's
  Instant now_{};                            ///< of the last tick
  Instant reviewed_at_{};
  int reviews_under_way_ = 0;
  Instant standings_asked_at_{};
  bool awaits_standings_ = false;
  BackgroundWork background_{[this](const std::string& problem) {
    bench_.say(problem);
    listener_.needs_repaint();
  }};
  BackgroundWork watch_{
      [this](const std::string&) { awaits_standings_ = false; }};  // The tiles go grey by themselves.
};

}  // namespace firstpass::gui
