// Who is signed in and what the bench is set to test, kept up with new orders, releases and golden units.
#pragma once

#include "station/gui/presenters/bench/bench_presenter.hpp"
#include "station/gui/shell/sign_in_page.hpp"
#include "station/gui/widgets/background_work.hpp"

namespace firstpass::gui {

class CurrentJob {
 public:
  struct Listener {
    std::function<bool()> is_on_bench;
    std::function<void()> person_changed;
    /// The job is set, and has just been reviewed.
    std::function<void()> assigned;
    std::function<void()> needs_repaint;
  };

  CurrentJob(StationSession& session, BenchPresenter& bench, BackgroundWork& background, Listener listener)
      : session_(session), bench_(bench), background_(background), listener_(std::move(listener)) {}

  void sign_in(const SignInPage::Request& request, const BackgroundWork::Complaint& complain);
  void choose_order(const db::Order& order);
  /// Orders, releases and golden units come from QA, the command line and the line at any time.
  void review();
  void review_if_due(Instant now);

  const std::optional<Badge>& badge() const { return badge_; }
  const std::optional<Assignment>& assignment() const { return assignment_; }

 private:
  void take_badge(const SignedIn& person);
  void assign(std::function<void()> work, const BackgroundWork::Complaint& complain = {});
  void show(const Review& review);

  StationSession& session_;
  BenchPresenter& bench_;
  BackgroundWork& background_;
  Listener listener_;
  std::optional<Badge> badge_;
  std::optional<Assignment> assignment_;
  Instant reviewed_at_{};
};

}  // namespace firstpass::gui
