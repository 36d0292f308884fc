// The window: its pages, and the session that they share.
#pragma once

#include <wx/simplebook.h>

#include "station/base/signals.hpp"
#include "station/gui/bench/bench_view.hpp"
#include "station/gui/editor/workbench.hpp"
#include "station/gui/keyboard/keyboard.hpp"
#include "station/gui/quality/packing_view.hpp"
#include "station/gui/quality/quality_view.hpp"
#include "station/gui/reports/reports_view.hpp"
#include "station/gui/shell/scan_router.hpp"
#include "station/gui/shell/set_up.hpp"
#include "station/gui/shell/sign_in_page.hpp"

namespace firstpass::gui {

struct StartOptions {
  std::string bench_file;
  bool simulated = false;
  int slots = 0;  ///< of a simulated bench; 0 for the demonstration's four
  std::string database;
  /// With both of these, at a station without users, the sign-in page is passed over.
  std::string sequence;
  std::string operator_name;
  /// Of every simulated unit; empty for the demonstration's mix.
  std::string fault;
};

class MainWindow : public wxFrame {
 public:
  explicit MainWindow(StartOptions options);
  MainWindow(const MainWindow&) = delete;
  MainWindow& operator=(const MainWindow&) = delete;
  ~MainWindow() override;

 private:
  void find_bench();
  void open(const Bench& bench);
  void take_up(std::shared_ptr<StationSession> session);
  ScanRouter::Window places_for_scans();
  void show_sign_in();
  void sign_in(const SignInPage::Request& request);
  void drop_personal_pages();
  /// Also reviews the job, if the page is the bench.
  void turn_to(Page page);
  /// Null for a page that shows no reports, or has not been opened.
  ReportPane* pane_of(Page page) const;
  void show_page(Page page);
  bool may_turn_to(Page page) const;
  void apply(const Event& event);
  void tick();
  void take_scan(const Scan& scan);
  /// On the bench's last row or, where that is not to be seen, at the top for a while.
  void say(const std::string& text);
  void show_notice(const std::string& text);
  std::string title() const;
  bool command(const wxKeyEvent& key);
  void paint_bar(Painter& painter, Area area);
  void refresh();
  bool may_stop_units();
  void close_safely(wxCloseEvent& close);

  StartOptions options_;
  Page page_ = Page::welcome;
  std::shared_ptr<StationSession> session_;
  // These are made with the session.
  std::unique_ptr<BenchPresenter> presenter_;
  std::unique_ptr<BenchInput> input_;
  std::unique_ptr<CurrentJob> job_;
  std::unique_ptr<ScanRouter> scans_;
  std::vector<Event> early_events_;
  bool is_safe_to_go_ = false;
  bool needs_repaint_ = false;
  std::string notice_;
  Instant notice_ends_{};

  Surface* bar_ = nullptr;
  wxSimplebook* book_ = nullptr;
  WelcomePage* welcome_ = nullptr;
  SignInPage* sign_in_ = nullptr;
  BenchView* bench_ = nullptr;
  ReportsView* reports_ = nullptr;
  Workbench* workbench_ = nullptr;
  QualityView* quality_ = nullptr;
  PackingView* packing_ = nullptr;
  Keyboard keyboard_;
  wxTimer timer_{this};
  BackgroundWork background_{
      [this](const std::string& problem) { presenter_ ? say(problem) : welcome_->complain(problem); }};
  StopSignals signals_{[this] { background_.hand_over([this] { Close(true); }); }};
};

}  // namespace firstpass::gui
