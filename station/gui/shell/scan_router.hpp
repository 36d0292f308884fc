// Finds out what a scan names, and gives it to the page that is showing.
#pragma once

#include "station/gui/presenters/bench/bench_input.hpp"
#include "station/gui/shell/current_job.hpp"
#include "station/gui/shell/page.hpp"

namespace firstpass::gui {

class ScanRouter {
 public:
  struct Window {
    std::function<Page()> page;
    /// Returns why the scan was of no use; empty if it was used.
    std::function<std::string(const Recognised&)> give_to_sign_in;
    std::function<void(const Recognised&)> give_to_reports;
    /// At the top of the window. An empty text takes the last one away.
    std::function<void(const std::string&)> show_notice;
    std::function<void()> needs_repaint;
  };

  ScanRouter(StationSession& session, BenchPresenter& bench, BenchInput& input, CurrentJob& job,
             BackgroundWork& background, Window window)
      : session_(session),
        bench_(bench),
        input_(input),
        job_(job),
        background_(background),
        window_(std::move(window)) {}

  void take(const Scan& scan);
  /// For text that was typed on the bench. Only the database can tell an order from a label.
  void take_typed(const std::string& text);

 private:
  void route(const Recognised& scan);
  void take_label_or_order(const Recognised& scan);
  void refuse(const std::string& why);

  StationSession& session_;
  BenchPresenter& bench_;
  BenchInput& input_;
  CurrentJob& job_;
  BackgroundWork& background_;
  Window window_;
};

}  // namespace firstpass::gui
