#include "station/gui/shell/main_window.hpp"

#include <utility>

#include <wx/display.h>
#include <wx/evtloop.h>

#include "station/bench/bench_file.hpp"
#include "station/files/folders.hpp"
#include "station/gui/shell/quit_dialog.hpp"
#include "station/gui/shell/top_bar.hpp"

namespace firstpass::gui {
namespace {

constexpr int tick_ms = 40;
constexpr auto between_reviews = std::chrono::seconds(3);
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
      keyboard_({.is_on_bench = [this] { return page_ == Page::bench; },
                 .take =
                     [this](const Entry& entry) {
                       return presenter_->take(entry, std::chrono::steady_clock::now());
                     },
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
    if (options.simulated) return demonstration_bench(options.slots > 0 ? options.slots : 4);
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
  background_.run([bench, database, sink] { return std::make_shared<StationSession>(bench, database, sink); },
                  [this](std::shared_ptr<StationSession> session) {
                    session_ = std::move(session);
                    presenter_.emplace(session_->station());
                    presenter_->sort_out_scan = [this](const std::string& text) { sort_out_scan(text); };
                    bench_ = new BenchView(book_, *presenter_, keyboard_.entry(), [this] { show_sign_in(); });
                    book_->AddPage(bench_, "");

                    for (const Event& event : std::exchange(early_events_, {})) apply(event);
                    show_sign_in();
                  },
                  [this](const std::string& problem) {
                    welcome_->Enable();
                    turn_to(Page::welcome);
                    welcome_->complain(problem);
                  });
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
  const auto complain = [this](const std::string& problem) { sign_in_->complain(problem); };
  background_.run([this, request] { return session_->sign_in(request.name, request.pin); },
                  [this, request, complain](const SignedIn& person) {
                    take_badge(person);
                    // With no product to test, an engineer can still go on to release one.
                    if (request.sequence.empty()) return;
                    assign(
                        [this, request, badge = person.badge] {
                          return session_->assign(request.sequence, request.order, badge);
                        },
                        complain);
                  },
                  complain);
}

void MainWindow::take_badge(const SignedIn& person) {
  badge_ = person.badge;
  bar_->Refresh();
  if (!person.shift) return;
  // The last person's pages carry their badge, so the next one gets their own.
  assignment_.reset();
  presenter_->begin_shift(*person.shift);
  if (workbench_ != nullptr) workbench_->keep_work();
  background_.run(
      [reports = reports_, workbench = workbench_] {
        if (reports != nullptr) reports->wait_until_idle();
        if (workbench != nullptr) workbench->shut_down();
      },
      [this,
       old = std::array<wxWindow*, 2>{std::exchange(reports_, nullptr), std::exchange(workbench_, nullptr)}] {
        for (wxWindow* page : old) {
          if (page != nullptr) book_->DeletePage(book_->FindPage(page));
        }
        turn_to(page_);
      });
}

void MainWindow::assign(std::function<Assignment()> work, const BackgroundWork::Complaint& complain) {
  background_.run(
      [this, work = std::move(work)] {
        Assignment assignment = work();
        return std::pair(std::move(assignment), session_->review().golden_due);
      },
      [this](const auto& assigned) {
        const Assignment& job = assigned.first;
        const bool is_surprise = page_ == Page::bench && assignment_ && assignment_->product != job.product;
        assignment_ = job;
        presenter_->say(is_surprise ? tr("The product is now {}.", job.product)
                                    : presenter_->scanner_problem());
        if (!job.warning.empty()) presenter_->say(translate_message(job.warning));
        presenter_->show_golden_due(assigned.second);
        turn_to(Page::bench);
      },
      complain);
}

bool MainWindow::may_turn_to(Page page) const {
  if (page_ == Page::closing) return false;
  if (page == Page::bench) return assignment_.has_value();
  if (page == Page::reports || page == Page::workbench)
    return badge_ && badge_->may(page == Page::reports ? Permission::read_reports : Permission::engineer);
  return true;
}

void MainWindow::turn_to(Page page) {
  if (!may_turn_to(page)) return;
  if (page == Page::reports && reports_ == nullptr) {
    book_->AddPage(reports_ = new ReportsView(book_, *session_, badge_.value()), "");
    reports_->show_summary();
  }
  if (page == Page::workbench && workbench_ == nullptr)
    book_->AddPage(workbench_ = new Workbench(book_, *session_, badge_.value(),
                                              assignment_ ? assignment_->sequence : ""),
                   "");
  if (page == Page::bench) review();
  if (page != page_) notice_.clear();
  page_ = page;
  wxWindow* shown = std::array<wxWindow*, 5>{welcome_, sign_in_, bench_, reports_, workbench_}.at(
      static_cast<std::size_t>(page));
  book_->ChangeSelection(book_->FindPage(shown));
  page == Page::workbench ? workbench_->focus_editor() : shown->SetFocus();
  refresh();
}

void MainWindow::apply(const Event& event) {
  if (!presenter_) return early_events_.push_back(event);
  if (page_ == Page::closing) return;
  if (const auto* scan = std::get_if<event::Scanned>(&event.what)) return take_scan(Scan::of(scan->text));
  presenter_->apply(event, std::chrono::steady_clock::now());
  if (workbench_ != nullptr) workbench_->apply(event);
  needs_repaint_ = true;
  if (std::holds_alternative<event::RunEnded>(event.what)) review();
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
  if (page_ == Page::bench && now > next_review_) review();
  if (title() != utf8(GetTitle())) needs_repaint_ = true;
  if (!notice_.empty() && now > notice_ends_) {
    notice_.clear();
    needs_repaint_ = true;
  }
}

// Orders, releases and golden units come from QA, the command line and the line at any time.
void MainWindow::review() {
  if (!assignment_) return;
  next_review_ = std::chrono::steady_clock::now() + between_reviews;
  background_.run(
      [this] { return session_->review(); },
      [this](const Review& review) {
        if (!assignment_ || !review.assignment) return;
        const Assignment& job = *(assignment_ = review.assignment);
        presenter_->show_golden_due(review.golden_due);
        if (review.has_new_release)
          presenter_->say(tr("Release {} of {} is now in use.", job.version, job.product));
        if (review.order_has_changed && job.order && presenter_->hint().empty())
          presenter_->say(tr("Order {} has changed. Scan it again, or press F2, to use its new values.",
                             job.order->name));
        refresh();
      });
}

void MainWindow::take_scan(const Scan& scan) {
  if (page_ == Page::closing) return;
  if (!open_dialogs().empty()) return say(tr("Close the dialog, then scan again."));
  if (!session_) return say(tr("Set up the bench, then scan again."));
  background_.run([this, scan] { return session_->recognise(scan); },
                  [this](const Recognised& recognised) { route_scan(recognised); },
                  [this](const std::string& why) { refuse_scan(why); });
}

void MainWindow::route_scan(const Recognised& scan) {
  notice_.clear();
  if (page_ == Page::bench) {
    presenter_->take({Entry::Kind::scan, scan.text}, std::chrono::steady_clock::now());
  } else if (page_ == Page::sign_in) {
    say(sign_in_->take_scan(scan));
  } else if (page_ == Page::reports) {
    scan.order ? reports_->show_order(scan.order->name) : reports_->show_unit(scan.text);
  } else if (page_ == Page::workbench && !presenter_->answer_with_scan(scan.text)) {
    scan.order ? choose_order(*scan.order)
               : say(tr("To test {}, go to the bench (Ctrl+1) and scan again.", scan.text));
  }
  refresh();
}

// Only the database can tell an order from a label.
void MainWindow::sort_out_scan(const std::string& text) {
  background_.run(
      [this, text] {
        std::optional<db::Order> order = session_->order_named(text);
        if (!order) require_label_shape(session_->station().bench().scans, &session_->store(), text);
        return order;
      },
      [this, text](const std::optional<db::Order>& order) {
        if (!assignment_ || page_ == Page::closing) return;
        order ? choose_order(*order) : presenter_->start_next(text, std::chrono::steady_clock::now());
        refresh();
      },
      [this](const std::string& why) { refuse_scan(why); });
}

void MainWindow::refuse_scan(const std::string& why) {
  const std::string text = tr("Refused: {}", why);
  page_ == Page::bench ? presenter_->refuse_unit(text) : say(text);
  refresh();
}

void MainWindow::choose_order(const db::Order& order) {
  assign([this, order, badge = badge_.value()] { return session_->assign_order(order, badge); });
}

void MainWindow::say(const std::string& text) {
  if (page_ == Page::bench && open_dialogs().empty()) {
    presenter_->say(text);
  } else {
    notice_ = text;
    notice_ends_ = std::chrono::steady_clock::now() + life_of_notice;
  }
  refresh();
}

bool MainWindow::command(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  if (key.GetModifiers() == wxMOD_CONTROL && code >= '1' && code <= '3') {
    turn_to(std::array{Page::bench, Page::reports, Page::workbench}.at(code - '1'));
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
  if (page_ == Page::sign_in) text = tr("Sign in") + " - " + text;
  if (page_ == Page::reports && reports_ != nullptr && !reports_->title().empty())
    text = reports_->title() + " - " + text;
  const std::string& news = page_ == Page::bench && notice_.empty() ? presenter_->hint() : notice_;
  return db::printable(news.empty() ? text : text + ": " + news);
}

void MainWindow::refresh() {
  if (title() != utf8(GetTitle())) SetTitle(wx(title()));
  bar_->Refresh();
  if (page_ == Page::bench) bench_->Refresh();
}

void MainWindow::paint_bar(Painter& painter, Area area) {
  TopBar bar{.assignment = assignment_,
             .person = badge_ ? badge_->name() : "",
             .is_simulated = session_ && session_->station().bench().kind() == db::Kind::simulated,
             .is_closing = page_ == Page::closing,
             .notice = notice_};
  int number = 3;
  for (const auto& [page, name] : {std::pair{Page::workbench, tr("Sequence")},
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
      [session = session_.get(), reports = reports_, workbench = workbench_] {
        if (session != nullptr) session->station().wait_until_idle();
        if (reports != nullptr) reports->wait_until_idle();
        if (workbench != nullptr) workbench->shut_down();
      },
      [this] { is_safe_to_go_ = true; });
}

}  // namespace firstpass::gui
