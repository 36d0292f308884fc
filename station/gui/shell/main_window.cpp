// The frame, its pages, and where keys, scans and events go.
#include "station/gui/shell/main_window.hpp"

#include <utility>

#include <wx/evtloop.h>

#include "station/files/phrase_book.hpp"
#include "station/gui/keyboard/dialog_scans.hpp"
#include "station/gui/quality/packing_view.hpp"
#include "station/gui/quality/quality_view.hpp"
#include "station/gui/shell/top_bar.hpp"
#include "station/gui/shell/window_place.hpp"

namespace firstpass::gui {
namespace {

constexpr int tick_ms = 40;
constexpr auto life_of_notice = std::chrono::seconds(8);
constexpr int bar_height = 46;
/// The bench is drawn for this, and is magnified in a larger window.
const wxSize design_size{1366, 768};

}  // namespace

MainWindow::MainWindow(StartOptions options)
    : wxFrame(nullptr, wxID_ANY, "Firstpass"),
      options_(std::move(options)),
      keyboard_({.is_on_bench = [this] { return page_ == Page::bench; },
                 .take =
                     [this](const Entry& entry) {
                       return workplace_->take_key(entry, std::chrono::steady_clock::now());
                     },
                 .scanned = [this](const Scan& scan) { take_scan(scan); },
                 .command = [this](const wxKeyEvent& key) { return command(key); },
                 .text_changed = [this] { refresh(); }}) {
  bar_ = new Surface(this, [this](Painter& painter, Area area) { paint_bar(painter, area); });
  bar_->SetMinSize({-1, bar_height});
  book_ = new wxSimplebook(this);
  book_->AddPage(new wxPanel(book_), "", true);
  make_open_pages();
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(bar_, 0, wxEXPAND);
  column->Add(book_, 1, wxEXPAND);
  SetSizer(column);
  Bind(wxEVT_SIZE, [this](wxSizeEvent& resized) {
    refresh();
    resized.Skip();
  });
  take_last_place(*this);
  Bind(wxEVT_CLOSE_WINDOW, [this](wxCloseEvent& close) { close_safely(close); });
  Bind(wxEVT_ACTIVATE, [this](wxActivateEvent& activation) {
    follow_focus();
    activation.Skip();
  });
  Bind(wxEVT_TIMER, [this, ticks = 0](wxTimerEvent&) mutable {
    tick();
    if (needs_repaint_ || (++ticks % 5 == 0 && workplace_ && workplace_->bench().is_testing())) refresh();
  });
  timer_.Start(tick_ms);
  find_bench();
}

// The pages refer to the session, so they go first.
MainWindow::~MainWindow() {
  timer_.Stop();
  DestroyChildren();
  workplace_.reset();
  opened_ = {};
}

bool MainWindow::may_turn_to(Page page) const {
  if (page_ == Page::closing) return false;
  if (page == Page::welcome || page == Page::sign_in) return true;
  if (!badge_) return false;
  if (page == Page::bench) return workplace_ && workplace_->assignment().has_value();
  if (page == Page::workbench) return workplace_ && badge_->may(Permission::engineer);
  return page == Page::packing || badge_->may(Permission::read_reports);
}

void MainWindow::turn_to(Page page) {
  if (!may_turn_to(page)) return;
  wxWindow* shown = page == Page::bench
                        ? static_cast<wxWindow*>(bench_)
                        : (page == Page::sign_in ? static_cast<wxWindow*>(sign_in_) : welcome_);
  if (page > Page::bench && badge_) {
    const std::string sequence = workplace_ ? workplace_->assignment().value_or(Assignment()).sequence : "";
    shown = personal_.open(page, *book_,
                           {opened_.store(), opened_.session.get(), *badge_, sequence, opened_.is_lines_desk},
                           page != page_);
  }
  if (page != page_) notice_.clear();
  page_ = page;
  book_->ChangeSelection(book_->FindPage(shown));
  page == Page::workbench ? personal_.workbench->focus_editor() : shown->SetFocus();
  follow_focus();
  refresh();
}

void MainWindow::apply(const Event& event) {
  if (page_ == Page::closing) return;
  if (!workplace_) return early_events_.push_back(event);
  if (const auto* scan = std::get_if<event::Scanned>(&event.what))
    return take_scan({.as_us = scan->text, .as_desktop = scan->text, .is_broken = scan->is_broken});
  workplace_->apply(event, std::chrono::steady_clock::now());
  if (personal_.workbench != nullptr) personal_.workbench->apply(event);
  needs_repaint_ = true;
}

void MainWindow::follow_focus() {
  Deafness deafness = IsActive() ? Deafness::none : Deafness::other_window;
  if (!open_dialogs().empty()) deafness = Deafness::dialog;
  if (deafness == Deafness::other_window && personal_.packing != nullptr) personal_.packing->drop_green();
  if (page_ != Page::bench) deafness = Deafness::other_page;
  needs_repaint_ |= std::exchange(deafness_, deafness) != deafness;
  if (workplace_) workplace_->bench().set_deafness(deafness);
}

void MainWindow::tick() {
  // A dialog lives on the stack, below its own event loop, so its parent must outlast that loop.
  if (is_safe_to_go_ && wxEventLoopBase::GetActive()->IsMain()) {
    timer_.Stop();
    Destroy();
    return;
  }
  const Instant now = std::chrono::steady_clock::now();
  const event::PromptOpened* asked = workplace_ ? workplace_->bench().asked() : nullptr;
  keyboard_.entry().direct_to(asked != nullptr ? asked->id : 0,
                              asked != nullptr ? typing_for(asked->prompt) : Typing::nothing);
  keyboard_.tick();
  alerts_.tick(now);
  follow_focus();
  if (workplace_ && page_ != Page::closing) {
    workplace_->tick(now);
    if (const std::optional<Sound> sound = workplace_->bench().take_sound(); sound && preferences_.has_sounds)
      speaker_.play(*sound);
  }
  if (const std::optional<Sound> sound =
          personal_.packing != nullptr ? personal_.packing->take_sound() : std::nullopt;
      sound && preferences_.has_sounds)
    speaker_.play(*sound);
  if (title() != utf8(GetTitle())) needs_repaint_ = true;
  if (!notice_.empty() && now > notice_ends_) {
    notice_.clear();
    needs_repaint_ = true;
  }
}

void MainWindow::take_scan(const Scan& scan) {
  if (page_ == Page::closing) return;
  if (const std::vector<wxDialog*> dialogs = open_dialogs(); !dialogs.empty()) {
    if (!give_to_dialog(*dialogs.back(), scan)) say(tr("Close the dialog, then scan again."));
    return;
  }
  if (!opened_.scans) return say(tr("Set up the bench, then scan again."));
  opened_.scans->read(
      scan, [this](const Recognised& recognised) { route(recognised); },
      [this](const std::string& why) {
        page_ == Page::bench ? workplace_->bench().refuse_unit(why) : show_notice(tr("Refused: {}", why));
        if (page_ == Page::packing && personal_.packing != nullptr) personal_.packing->refuse(why);
        refresh();
      });
}

void MainWindow::route(const Recognised& scan) {
  notice_.clear();
  if (page_ == Page::bench) {
    workplace_->take_scan(scan, std::chrono::steady_clock::now());
  } else if (page_ == Page::sign_in) {
    show_notice(sign_in_->take_scan(scan));
  } else if (page_ != Page::workbench) {
    personal_.take_scan(page_, scan);
  } else if (!workplace_->answer_with_scan(scan.text)) {
    scan.order ? workplace_->choose_order(*scan.order)
               : show_notice(tr("To test {}, go to the bench (Ctrl+1) and scan again.", scan.text));
  }
  refresh();
}

void MainWindow::say(const std::string& text) {
  page_ == Page::bench&& open_dialogs().empty() ? workplace_->bench().say(text) : show_notice(text);
  refresh();
}

void MainWindow::show_notice(const std::string& text) {
  notice_ = text;
  notice_ends_ = std::chrono::steady_clock::now() + life_of_notice;
}

void MainWindow::show_alerts() {
  if (may_turn_to(Page::quality)) {
    turn_to(Page::quality);
    personal_.quality->show_alerts();
  } else if (!alerts_.open().empty()) {
    show_notice(PhraseBook(language_in_use()).of_english(alerts_.open().front().text));
  }
  refresh();
}

bool MainWindow::command(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  const bool has_control = key.GetModifiers() == wxMOD_CONTROL;
  if (page_ == Page::closing) return false;
  if (has_control && code >= '1' && code <= '5') {
    turn_to(
        std::array{Page::bench, Page::reports, Page::workbench, Page::quality, Page::packing}.at(code - '1'));
  } else if (has_control && code == 'Q') {
    CallAfter([this] { Close(); });
  } else if (has_control && code == 'L' && page_ != Page::workbench) {
    CallAfter([this] { next_language(); });
  } else if (has_control && code == 'O' && page_ != Page::workbench) {
    CallAfter([this] { sign_out(); });
  } else if (code == WXK_F10 && page_ != Page::workbench) {
    toggle_sounds();
  } else if (has_control && code == '6') {
    show_alerts();
  } else if (code == WXK_F11) {
    ShowFullScreen(!IsFullScreen());
  } else if (code == WXK_F2 && opened_.scans) {
    show_sign_in();
  } else if (code == WXK_ESCAPE && page_ == Page::sign_in) {
    turn_to(workplace_ ? Page::bench : Page::reports);
  } else if (page_ != Page::bench || !bench_->press(code)) {
    return false;
  }
  refresh();
  return true;
}

// The task bar and a screen reader then show a waiting prompt or a refused scan, also while another window
// covers this one.
std::string MainWindow::title() const {
  std::string shown = page_ == Page::sign_in ? sign_in_->title() : personal_.title_of(page_);
  std::string news = notice_;
  if (page_ == Page::bench) {
    const BenchPresenter& bench = workplace_->bench();
    shown = bench.status();
    if (news.empty()) news = bench.hint();
    if (news.empty() && (deafness_ == Deafness::none || bench.has_doubted_tile()))
      news = translate_message(bench.banner());
    if (news.empty()) news = translate_message(bench.study_prompt());
  }
  return db::printable((shown.empty() ? "" : shown + " - ") + "Firstpass" +
                       (news.empty() ? "" : ": " + news));
}

void MainWindow::refresh() {
  needs_repaint_ = false;
  if (title() != utf8(GetTitle())) SetTitle(wx(title()));
  const wxSize size = GetClientSize();
  const double zoom = std::max(1.0, std::min(static_cast<double>(size.x) / design_size.x,
                                             static_cast<double>(size.y) / design_size.y));
  if (const int height = static_cast<int>(bar_height * zoom); height != bar_->GetMinHeight()) {
    bar_->SetMinSize({-1, height});
    Layout();
  }
  bar_->set_zoom(zoom);
  bar_->Refresh();
  if (page_ != Page::bench) return;
  bench_->set_zoom(zoom);
  bench_->Refresh();
}

void MainWindow::paint_bar(Painter& painter, Area area) {
  TopBar bar{
      .assignment = workplace_ ? workplace_->assignment() : std::nullopt,
      .person = badge_ ? badge_->name() : "",
      .is_simulated = opened_.session && opened_.session->station().bench().kind() == db::Kind::simulated,
      .is_closing = page_ == Page::closing,
      .notice = notice_,
      .alerts = alerts_.open().size(),
      .show_alerts = [this] { show_alerts(); }};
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

}  // namespace firstpass::gui
