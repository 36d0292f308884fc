// The window: its pages, and the records and the station that they share.
#pragma once

#include "station/base/signals.hpp"
#include "station/gui/bench/bench_view.hpp"
#include "station/gui/keyboard/keyboard.hpp"
#include "station/gui/presenters/alert_bell.hpp"
#include "station/gui/presenters/set_up.hpp"
#include "station/gui/shell/personal_pages.hpp"
#include "station/gui/shell/records_dialog.hpp"
#include "station/gui/shell/sign_in_page.hpp"
#include "station/gui/shell/welcome_page.hpp"

namespace firstpass::gui {

struct StartOptions {
  std::string bench_file;
  bool simulated = false;
  int slots = 4;  ///< of a simulated bench
  std::string database;
  /// With both of these, at a station without users, the sign-in page is passed over.
  std::string sequence;
  std::string operator_name;
  /// Of every simulated unit; empty for the demonstration's mix.
  std::string fault;
  bool only_reports = false;
};

class MainWindow : public wxFrame {
 public:
  explicit MainWindow(StartOptions options);
  MainWindow(const MainWindow&) = delete;
  MainWindow& operator=(const MainWindow&) = delete;
  ~MainWindow() override;

 private:
  /// A station, or only records. Each part is made off the UI thread.
  struct Opened {
    std::shared_ptr<StationSession> session;
    std::shared_ptr<db::Store> records;
    std::shared_ptr<ScanReader> scans;
    /// It is on a line, and has no runs of its own.
    bool is_lines_desk = false;

    db::Store& store() const { return session ? session->store() : *records; }
  };

  // Opening and closing: window_opening.cpp
  std::filesystem::path bench_file() const;
  std::filesystem::path database_for(db::Kind kind) const;
  void find_bench();
  void open_bench(const Bench& bench);
  void open_records(const WantedRecords& wanted);
  void open(std::function<Opened()> work);
  void take_up(Opened opened);
  void show_problem(const std::string& problem);
  void set_up();
  void admit_to_set_up(const BenchText& text, const std::shared_ptr<SetUp>& work, const std::string& problem);
  void run_set_up_now(const BenchText& text, const std::shared_ptr<SetUp>& work);
  /// Stops the units, and waits until the bench is safe and the records are closed.
  void close_all(const std::function<void()>& then);
  bool may_stop_units();
  bool may_leave_box();
  void close_safely(wxCloseEvent& close);

  // Who is here: window_people.cpp
  void make_open_pages();
  void show_sign_in(const std::optional<ShiftSummary>& last_shift = {});
  void sign_in(const SignInRequest& request);
  void welcome(const Badge& badge, bool is_another_person, Preferences preferences);
  void sign_out();
  void drop(const PersonalPages& pages);
  void switch_language(const std::string& language);
  void next_language();
  void toggle_sounds();
  void keep_own_preferences();

  void turn_to(Page page);
  bool may_turn_to(Page page) const;
  void apply(const Event& event);
  void tick();
  void follow_focus();
  void take_scan(const Scan& scan);
  void route(const Recognised& scan);
  /// Under the tiles or, where that is not to be seen, at the top for a while.
  void say(const std::string& text);
  void show_notice(const std::string& text);
  /// Whoever may not read reports gets the newest as a notice.
  void show_alerts();
  std::string title() const;
  bool command(const wxKeyEvent& key);
  void paint_bar(Painter& painter, Area area);
  void refresh();

  StartOptions options_;
  Page page_ = Page::welcome;
  Opened opened_;
  std::unique_ptr<Workplace> workplace_;  ///< null without a station
  std::optional<Badge> badge_;
  std::string desktops_language_ = language_in_use();
  Preferences preferences_;
  /// It was chosen for whoever signs in next.
  bool has_new_language_ = false;
  std::vector<Event> early_events_;
  bool is_quitting_ = false;
  bool is_safe_to_go_ = false;
  bool needs_repaint_ = false;
  Deafness deafness_ = Deafness::other_page;
  std::string notice_;
  Instant notice_ends_{};

  Surface* bar_ = nullptr;
  wxSimplebook* book_ = nullptr;
  WelcomePage* welcome_ = nullptr;
  SignInPage* sign_in_ = nullptr;
  BenchView* bench_ = nullptr;
  PersonalPages personal_;

  Keyboard keyboard_;
  wxTimer timer_{this};
  BackgroundWork background_{[this](const std::string& problem) { say(problem); }};
  AlertBell alerts_{[this] { needs_repaint_ = true; }};
  Speaker speaker_{[this] { background_.hand_over(wxBell); }};
  StopSignals signals_{[this] { background_.hand_over([this] { Close(true); }); }};
};

}  // namespace firstpass::gui
