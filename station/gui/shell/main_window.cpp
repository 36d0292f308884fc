#include "station/gui/shell/main_window.hpp"

#include <utility>

#include <wx/display.h>
#include <wx/evtloop.h>

#include "db/storage/upgrade.hpp"
#include "station/bench/bench_file.hpp"
#include "station/files/folders.hpp"
#include "station/gui/shell/quit_dialog.hpp"
#include "station/gui/shell/top_bar.hpp"

namespace firstpass::gui {
namespace {

constexpr int tick_ms = 40;
constexpr auto life_of_notice = std::chrono::seconds(8);
const wxSize design_size{1366, 768};

std::vector<wxDialog*> open_dialogs() {
  std::vector<wxDialog*> dialogs;
  for (wxWindow* window : wxTopLevelWindows) {
    if (auto* dialog = dynamic_cast<wxDialog*>(window); dialog != nullptr && dialog->IsModal())
      dialogs.push_back(dialog);
  }
  return dialogs;
}

}  // namespace

MainWindow::MainWindow(StartOptions options)
    : wxFrame(nullptr, wxID_ANY, "Firstpass"),
      options_(std::move(options)),
      keyboard_(
          {.is_on_bench = [this] { return page_ == Page::bench; },
           .take =
               [this](const Entry& entry) { return input_->take(entry, std::chrono::steady_clock::now()); },
           .scanned = [this](const Scan& scan) { take_scan(scan); },
           .command = [this](const wxKeyEvent& key) { return command(key); },
           .text_changed = [this] { needs_repaint_ = true; }}) {
  bar_ = new Surface(this, [this](Painter& painter, Area area) { paint_bar(painter, area); });
  bar_->SetMinSize({-1, 46});
  book_ = new wxSimplebook(this);
  book_->AddPage(new wxPanel(book_), "", true);
  welcome_ = new WelcomePage(
      book_, options_.bench_file.empty() ? default_bench_file() : std::filesystem::path(options_.bench_file),
      [this](const Bench& bench) { open(bench); });
  sign_in_ = new SignInPage(book_, [this](const SignInPage::Request& request) { sign_in(request); });
  book_->AddPage(welcome_, "");
  book_->AddPage(sign_in_, "");
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(bar_, 0, wxEXPAND);
  column->Add(book_, 1, wxEXPAND);
  SetSizer(column);
  const wxSize room = wxDisplay().GetClientArea().GetSize();
  SetMinClientSize({std::min(900, room.x), std::min(560, room.y)});
  SetSize({std::min(design_size.x, room.x), std::min(design_size.y, room.y)});
  if (room.x <= design_size.x) Maximize();

  Bind(wxEVT_CLOSE_WINDOW, [this](wxCloseEvent& close) { close_safely(close); });
  Bind(wxEVT_TIMER, [this, ticks = 0](wxTimerEvent&) mutable {
    tick();
    if (std::exchange(needs_repaint_, false) || (++ticks % 5 == 0 && presenter_ && presenter_->is_testing()))
      refresh();
  });
  timer_.Start(tick_ms);
  find_bench();
}

// The pages refer to the session, so they go first.
MainWindow::~MainWindow() {
  timer_.Stop();
  DestroyChildren();
  session_.reset();
}

void MainWindow::find_bench() {
  const auto read = [options = options_]() -> std::optional<Bench> {
    if (options.simulated) return demonstration_bench(options.slots > 0 ? options.slots : 4, options.fault);
    if (options.bench_file.empty() && !std::filesystem::exists(default_bench_file())) return std::nullopt;
    return read_bench_file(options.bench_file.empty() ? default_bench_file()
                                                      : std::filesystem::path(options.bench_file));
  };
  background_.run(
      read, [this](const std::optional<Bench>& bench) { bench ? open(*bench) : turn_to(Page::welcome); },
      [this](const std::string& problem) {
        turn_to(Page::welcome);
        welcome_->complain(problem);
      });
}

void MainWindow::open(const Bench& bench) {
  const std::filesystem::path database =
      options_.database.empty() ? default_database(bench.kind()) : std::filesystem::path(options_.database);
  const auto sink = [this](Event event) {
    background_.hand_over([this, event = std::move(event)] { apply(event); });
  };
  welcome_->Disable();
  const auto show_upgrade = [this](std::int64_t done, std::int64_t all) {
    background_.hand_over([this, done, all] {
      if (session_) return;
      turn_to(Page::welcome);
      welcome_->show_upgrade(done, all);
    });
  };
  background_.run(
      [bench, database, sink, show_upgrade] {
        db::show_upgrades_with(show_upgrade);
        return std::make_shared<StationSession>(bench, database, sink);
      },
      [this](std::shared_ptr<StationSession> session) { take_up(std::move(session)); },
      [this](const std::string& problem) {
        welcome_->Enable();
        turn_to(Page::welcome);
        welcome_->complain(problem);
      });
}

void MainWindow::take_up(std::shared_ptr<StationSession> session) {
  session_ = std::move(session);
  presenter_ = std::make_unique<BenchPresenter>(session_->station());
  input_ = std::make_unique<BenchInput>(*presenter_);
  job_ = std::make_unique<CurrentJob>(
      *session_, *presenter_, background_,
      CurrentJob::Listener{.is_on_bench = [this] { return page_ == Page::bench; },
                           .person_changed = [this] { drop_personal_pages(); },
                           .assigned = [this] { show_page(Page::bench); },
                           .needs_repaint = [this] { refresh(); }});
  scans_ =
      std::make_unique<ScanRouter>(*session_, *presenter_, *input_, *job_, background_, places_for_scans());
  input_->sort_out_typed = [this](const std::string& text) { scans_->take_typed(text); };
  bench_ = new BenchView(book_, *presenter_, keyboard_.entry(), [this] { show_sign_in(); });
  book_->AddPage(bench_, "");

  for (const Event& event : std::exchange(early_events_, {})) apply(event);
  show_sign_in();
}

ScanRouter::Window MainWindow::places_for_scans() {
  return {.page = [this] { return page_; },
          .give_to_sign_in = [this](const Recognised& scan) { return sign_in_->take_scan(scan); },
          .give_to_reports =
              [this](const Recognised& scan) {
                if (page_ == Page::packing)
                  return scan.order ? packing_->take_order(scan.order->name) : packing_->take_unit(scan.text);
                if (page_ == Page::quality) return quality_->take_scan(scan.text);
                scan.order ? reports_->show_order(scan.order->name) : reports_->show_unit(scan.text);
              },
          .show_notice = [this](const std::string& text) { show_notice(text); },
          .needs_repaint = [this] { refresh(); }};
}

void MainWindow::show_sign_in() {
  const std::string sequence = std::exchange(options_.sequence, {});
  background_.run([this, sequence] { return session_->choices(sequence); },
                  [this, sequence](Choices choices) {
                    const std::string name = std::exchange(options_.operator_name, {});
                    if (!name.empty()) choices.last_operator = name;
                    const bool is_settled = !sequence.empty() && !name.empty() && !choices.needs_pin;
                    const SignInPage::Request request{choices.last_sequence, choices.last_order, name, ""};
                    turn_to(Page::sign_in);
                    sign_in_->offer(std::move(choices));
                    if (is_settled) sign_in(request);
                  });
}

void MainWindow::sign_in(const SignInPage::Request& request) {
  job_->sign_in(request, [this](const std::string& problem) { sign_in_->complain(problem); });
}

// The last person's pages carry their badge, so the next one gets their own.
void MainWindow::drop_personal_pages() {
  if (reports_ == nullptr && workbench_ == nullptr && quality_ == nullptr && packing_ == nullptr) return;
  if (workbench_ != nullptr) workbench_->keep_work();
  background_.run(
      [reports = reports_, workbench = workbench_, quality = quality_, packing = packing_] {
        if (packing != nullptr) packing->wait_until_idle();
        if (quality != nullptr) quality->pane().wait_until_idle();
        if (reports != nullptr) reports->pane().wait_until_idle();
        if (workbench != nullptr) workbench->shut_down();
      },
      [this,
       old = std::array<wxWindow*, 4>{std::exchange(reports_, nullptr), std::exchange(workbench_, nullptr),
                                      std::exchange(quality_, nullptr), std::exchange(packing_, nullptr)}] {
        for (wxWindow* page : old) {
          if (page != nullptr) book_->DeletePage(book_->FindPage(page));
        }
        turn_to(page_);
      });
}

bool MainWindow::may_turn_to(Page page) const {
  if (page_ == Page::closing) return false;
  if (page == Page::welcome || page == Page::sign_in) return true;
  if (!job_) return false;
  if (page == Page::bench) return job_->assignment().has_value();
  const std::optional<Badge>& badge = job_->badge();
  if (page == Page::packing) return badge.has_value();
  return badge && badge->may(page == Page::workbench ? Permission::engineer : Permission::read_reports);
}

void MainWindow::turn_to(Page page) {
  show_page(page);
  if (page == Page::bench && page_ == Page::bench) job_->review();
}

ReportPane* MainWindow::pane_of(Page page) const {
  if (page == Page::reports && reports_ != nullptr) return &reports_->pane();
  return page == Page::quality && quality_ != nullptr ? &quality_->pane() : nullptr;
}

void MainWindow::show_page(Page page) {
  if (!may_turn_to(page)) return;
  if (ReportPane* pane = pane_of(page); pane != nullptr && page != page_) pane->renew();
  if (page == Page::reports && reports_ == nullptr) {
    book_->AddPage(reports_ = new ReportsView(book_, *session_, job_->badge().value()), "");
    reports_->show_summary();
  }
  if (page == Page::workbench && workbench_ == nullptr) {
    const std::optional<Assignment>& job = job_->assignment();
    workbench_ = new Workbench(book_, *session_, job_->badge().value(), job ? job->sequence : "");
    book_->AddPage(workbench_, "");
  }
  if (page == Page::quality && quality_ == nullptr) {
    quality_ = new QualityView(book_, session_->store(), job_->badge().value());
    book_->AddPage(quality_, "");
  }
  if (page == Page::packing && packing_ == nullptr)
    book_->AddPage(packing_ = new PackingView(book_, session_->store(), job_->badge().value()), "");
  if (page != page_) notice_.clear();
  page_ = page;
  wxWindow* shown =
      std::array<wxWindow*, 7>{welcome_, sign_in_, bench_, reports_, workbench_, quality_, packing_}.at(
          static_cast<std::size_t>(page));
  book_->ChangeSelection(book_->FindPage(shown));
  page == Page::workbench ? workbench_->focus_editor() : shown->SetFocus();
  refresh();
}

void MainWindow::apply(const Event& event) {
  if (!presenter_) return early_events_.push_back(event);
  if (page_ == Page::closing) return;
  if (const auto* scan = std::get_if<event::Scanned>(&event.what))
    return take_scan({.as_us = scan->text, .as_desktop = scan->text, .is_broken = scan->is_broken});
  presenter_->apply(event, std::chrono::steady_clock::now());
  if (workbench_ != nullptr) workbench_->apply(event);
  needs_repaint_ = true;
  if (std::holds_alternative<event::RunEnded>(event.what)) job_->review();
}

void MainWindow::tick() {
  // A dialog lives on the stack, below its own event loop, so its parent must outlast that loop.
  if (is_safe_to_go_ && wxEventLoopBase::GetActive()->IsMain()) {
    timer_.Stop();
    Destroy();
    return;
  }
  const Instant now = std::chrono::steady_clock::now();
  const event::PromptOpened* asked = presenter_ ? presenter_->asked() : nullptr;
  keyboard_.entry().direct_to(asked != nullptr ? asked->id : 0,
                              asked != nullptr ? typing_for(asked->prompt) : Typing::nothing);
  keyboard_.tick();
  if (page_ == Page::bench) job_->review_if_due(now);
  if (title() != utf8(GetTitle())) needs_repaint_ = true;
  if (!notice_.empty() && now > notice_ends_) {
    notice_.clear();
    needs_repaint_ = true;
  }
}

void MainWindow::take_scan(const Scan& scan) {
  if (page_ == Page::closing) return;
  if (!open_dialogs().empty()) return say(tr("Close the dialog, then scan again."));
  if (!scans_) return say(tr("Set up the bench, then scan again."));
  scans_->take(scan);
}

void MainWindow::say(const std::string& text) {
  page_ == Page::bench&& open_dialogs().empty() ? presenter_->say(text) : show_notice(text);
  refresh();
}

void MainWindow::show_notice(const std::string& text) {
  notice_ = text;
  notice_ends_ = std::chrono::steady_clock::now() + life_of_notice;
}

bool MainWindow::command(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  if (key.GetModifiers() == wxMOD_CONTROL && code >= '1' && code <= '5') {
    turn_to(
        std::array{Page::bench, Page::reports, Page::workbench, Page::quality, Page::packing}.at(code - '1'));
  } else if (key.GetModifiers() == wxMOD_CONTROL && code == 'Q') {
    CallAfter([this] { Close(); });
  } else if (code == WXK_F11) {
    ShowFullScreen(!IsFullScreen());
  } else if (code == WXK_F2 && session_) {
    show_sign_in();
  } else if (code == WXK_ESCAPE && page_ == Page::sign_in) {
    turn_to(Page::bench);
  } else if (page_ != Page::bench || !bench_->press(code)) {
    return false;
  }
  return needs_repaint_ = true;
}

// The task bar and a screen reader then show a waiting prompt or a refused scan, also while another window
// covers this one.
std::string MainWindow::title() const {
  std::string text = "Firstpass";
  if (page_ == Page::bench) text = presenter_->status() + " - " + text;
  if (page_ == Page::packing && packing_ != nullptr) text = packing_->title() + " - " + text;
  if (page_ == Page::sign_in) text = tr("Sign in") + " - " + text;
  if (const ReportPane* pane = pane_of(page_); pane != nullptr && !pane->title().empty())
    text = pane->title() + " - " + text;
  const std::string& news = page_ == Page::bench && notice_.empty() ? presenter_->hint() : notice_;
  return db::printable(news.empty() ? text : text + ": " + news);
}

void MainWindow::refresh() {
  if (title() != utf8(GetTitle())) SetTitle(wx(title()));
  bar_->Refresh();
  if (page_ == Page::bench) bench_->Refresh();
}

void MainWindow::paint_bar(Painter& painter, Area area) {
  const std::optional<Badge> badge = job_ ? job_->badge() : std::nullopt;
  TopBar bar{.assignment = job_ ? job_->assignment() : std::nullopt,
             .person = badge ? badge->name() : "",
             .is_simulated = session_ && session_->station().bench().kind() == db::Kind::simulated,
             .is_closing = page_ == Page::closing,
             .notice = notice_};
  int number = 5;
  for (const auto& [page, name] : {std::pair{Page::packing, tr("Packing")},
                                   {Page::quality, tr("Quality")},
                                   {Page::workbench, tr("Sequence")},
                                   {Page::reports, tr("Reports")},
                                   {Page::bench, tr("Bench")}}) {
    const std::string shortcut = fmt::format("Ctrl+{}", number--);
    if (may_turn_to(page))
      bar.tabs.push_back({name, shortcut, page == page_, [this, chosen = page] { turn_to(chosen); }});
  }
  paint_top_bar(painter, area, bar);
}

bool MainWindow::may_stop_units() {
  if (!session_ || !session_->station().is_busy()) return true;
  return open_dialogs().empty() && confirm_quit(this);
}

void MainWindow::close_safely(wxCloseEvent& close) {
  if (close.CanVeto()) close.Veto();
  if (page_ == Page::closing || (close.CanVeto() && !may_stop_units())) return;
  if (std::exchange(page_, Page::closing) == Page::closing) return;
  notice_.clear();
  for (wxDialog* dialog : open_dialogs()) dialog->EndModal(wxID_CANCEL);
  book_->Disable();
  refresh();
  if (workbench_ != nullptr) workbench_->keep_work();
  if (session_) {
    session_->station().clear_job();
    session_->station().stop_all();
  }
  background_.run(
      [session = session_.get(), reports = reports_, workbench = workbench_, quality = quality_,
       packing = packing_] {
        if (packing != nullptr) packing->wait_until_idle();
        if (session != nullptr) session->station().wait_until_idle();
        if (quality != nullptr) quality->pane().wait_until_idle();
        if (reports != nullptr) reports->pane().wait_until_idle();
        if (workbench != nullptr) workbench->shut_down();
      },
      [this] { is_safe_to_go_ = true; });
}

}  // namespace firstpass::gui
