#include "station/gui/main_window.hpp"

#include <wx/display.h>

#include "station/files/bench_file.hpp"
#include "station/files/folders.hpp"
#include "station/gui/top_bar.hpp"

namespace firstpass::gui {
namespace {

constexpr int tick_ms = 40;
const wxSize design_size{1366, 768};

}  // namespace

MainWindow::MainWindow(StartOptions options)
    : wxFrame(nullptr, wxID_ANY, "Firstpass"),
      options_(std::move(options)),
      keyboard_({[this] {
                   return page_ == Page::bench
                              ? Keyboard::Mode::bench
                              : (page_ == Page::workbench ? Keyboard::Mode::editor : Keyboard::Mode::fields);
                 },
                 [this](const Entry& entry) { return take(entry); },
                 [this](const wxKeyEvent& key) { return command(key); }, [this] { needs_repaint_ = true; }}) {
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
    keyboard_.tick();
    if (std::exchange(needs_repaint_, false) || (++ticks % 5 == 0 && presenter_ && presenter_->is_testing()))
      refresh();
  });
  timer_.Start(tick_ms);
  find_bench();
}

// The pages refer to the workplace, so they go first.
MainWindow::~MainWindow() {
  timer_.Stop();
  DestroyChildren();
  workplace_.reset();
}

void MainWindow::find_bench() {
  const auto read = [options = options_]() -> std::optional<Bench> {
    if (options.simulated) return demonstration_bench(options.slots > 0 ? options.slots : 4);
    if (options.bench_file.empty() && !std::filesystem::exists(default_bench_file())) return std::nullopt;
    return read_bench_file(options.bench_file.empty() ? default_bench_file()
                                                      : std::filesystem::path(options.bench_file));
  };
  errands_.run(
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
    errands_.hand_over([this, event = std::move(event)] { apply(event); });
  };
  welcome_->Disable();
  errands_.run([bench, database, sink] { return std::make_shared<Workplace>(bench, database, sink); },
               [this](std::shared_ptr<Workplace> workplace) {
                 workplace_ = std::move(workplace);
                 presenter_.emplace(workplace_->station());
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
  errands_.run([this] { return workplace_->choices(); },
               [this](Choices choices) {
                 const std::string sequence = std::exchange(options_.sequence, {});
                 if (!sequence.empty()) {
                   choices.products.insert(choices.products.begin(), {sequence, sequence});
                   choices.last_sequence = sequence;
                 }
                 const std::string name = std::exchange(options_.operator_name, {});
                 if (!name.empty()) choices.last_operator = name;
                 const bool is_settled = !sequence.empty() && !name.empty() && !choices.needs_pin;
                 turn_to(Page::sign_in);
                 sign_in_->offer(std::move(choices));
                 if (is_settled) sign_in({sequence, "", name, ""});
               });
}

void MainWindow::sign_in(const SignInPage::Request& request) {
  const auto complain = [this](const std::string& problem) { sign_in_->complain(problem); };
  errands_.run([this, request] { return Badge::sign_in(workplace_->store(), request.name, request.pin); },
               [this, request, complain](const Badge& badge) {
                 take_badge(badge);
                 // With no product to test, an engineer can still go on to release one.
                 if (!request.sequence.empty()) assign(request.sequence, request.order, complain);
               },
               complain);
}

void MainWindow::take_badge(const Badge& badge) {
  const bool is_same_person = badge_ && badge_->name() == badge.name();
  badge_ = badge;
  bar_->Refresh();
  if (is_same_person) return;
  // The last person's job and pages carry their badge, so the next one gets their own.
  assignment_.reset();
  workplace_->station().clear_job();
  presenter_->begin_shift();
  if (workbench_ != nullptr) workbench_->keep_work();
  errands_.run(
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

void MainWindow::assign(const std::string& sequence, const std::string& order,
                        const Errands::Complaint& complain) {
  errands_.run(
      [this, sequence, order, badge = badge_.value()] { return workplace_->assign(sequence, order, badge); },
      [this](Assignment assignment) {
        if (!assignment.warning.empty()) presenter_->say(assignment.warning);
        assignment_ = std::move(assignment);
        turn_to(Page::bench);
      },
      complain ? complain : [this](const std::string& problem) { presenter_->say(problem), refresh(); });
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
    book_->AddPage(reports_ = new ReportsView(book_, *workplace_, badge_.value()), "");
    reports_->show_summary();
  }
  if (page == Page::workbench && workbench_ == nullptr)
    book_->AddPage(workbench_ = new Workbench(book_, *workplace_, badge_.value(),
                                              assignment_ ? assignment_->sequence : ""),
                   "");
  if (page == Page::bench) follow_order();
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
  presenter_->apply(event, std::chrono::steady_clock::now());
  if (workbench_ != nullptr) workbench_->apply(event);
  needs_repaint_ = true;
  if (std::holds_alternative<event::RunEnded>(event.what)) follow_order();
}

void MainWindow::follow_order() {
  if (!assignment_ || !assignment_->order) return;
  const std::string name = assignment_->order->name;
  errands_.run(
      [this, name] {
        return std::pair(workplace_->order_named(name).value(), workplace_->units_passed(name));
      },
      [this](const std::pair<db::Order, std::int64_t>& now) {
        if (!assignment_ || !assignment_->order || assignment_->order->name != now.first.name) return;
        assignment_->order->quantity = now.first.quantity;
        assignment_->passed = now.second;
        if (assignment_->order != now.first)
          presenter_->say(
              tr("Order {} has changed. Scan it again, or press F2, to use its new values.", now.first.name));
        refresh();
      });
}

// Orders come from QA, the command line and the line at any time, so only the database can tell one from a
// label.
void MainWindow::sort_out_scan(const std::string& text) {
  errands_.run([this, text] { return workplace_->order_named(text).has_value(); },
               [this, text](bool is_order) {
                 if (!assignment_ || page_ == Page::closing) return;
                 is_order ? assign(assignment_->sequence, text, nullptr)
                          : presenter_->start_next(text, std::chrono::steady_clock::now());
                 refresh();
               });
}

bool MainWindow::take(const Entry& entry) {
  if (page_ == Page::bench) return presenter_->take(entry, std::chrono::steady_clock::now());
  if (page_ == Page::sign_in) sign_in_->take_scan(entry.text);
  if (page_ == Page::reports) reports_->show_unit(entry.text);
  return true;
}

bool MainWindow::command(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  if (key.GetModifiers() == wxMOD_CONTROL && code >= '1' && code <= '3') {
    turn_to(std::array{Page::bench, Page::reports, Page::workbench}.at(code - '1'));
  } else if (key.GetModifiers() == wxMOD_CONTROL && code == 'Q') {
    Close();
  } else if (code == WXK_F11) {
    ShowFullScreen(!IsFullScreen());
  } else if (code == WXK_F2 && workplace_) {
    show_sign_in();
  } else if (code == WXK_ESCAPE && page_ == Page::sign_in) {
    turn_to(Page::bench);
  } else if (page_ != Page::bench || !bench_->press(code)) {
    return false;
  }
  return needs_repaint_ = true;
}

void MainWindow::refresh() {
  // The task bar then shows a waiting prompt, also while another window covers this one.
  const std::string title = page_ == Page::bench ? presenter_->status() + " - Firstpass" : "Firstpass";
  if (title != utf8(GetTitle())) SetTitle(wx(title));
  bar_->Refresh();
  if (page_ == Page::bench) bench_->Refresh();
}

void MainWindow::paint_bar(Painter& painter, Area area) {
  TopBar bar{.assignment = assignment_,
             .person = badge_ ? badge_->name() : "",
             .is_simulated = workplace_ && workplace_->station().bench().kind() == db::Kind::simulated,
             .is_closing = page_ == Page::closing};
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

void MainWindow::close_safely(wxCloseEvent& close) {
  if (close.CanVeto()) close.Veto();
  if (std::exchange(page_, Page::closing) == Page::closing) return;
  for (wxWindow* window : wxTopLevelWindows) {
    if (auto* dialog = dynamic_cast<wxDialog*>(window); dialog != nullptr && dialog->IsModal())
      dialog->EndModal(wxID_CANCEL);
  }
  book_->Disable();
  refresh();
  if (workbench_ != nullptr) workbench_->keep_work();
  if (workplace_) {
    workplace_->station().clear_job();
    workplace_->station().stop_all();
  }
  errands_.run(
      [workplace = workplace_.get(), reports = reports_, workbench = workbench_] {
        if (workplace != nullptr) workplace->station().wait_until_idle();
        if (reports != nullptr) reports->wait_until_idle();
        if (workbench != nullptr) workbench->shut_down();
      },
      [this] { Destroy(); });
}

}  // namespace firstpass::gui
