#include "station/gui/editor/debug_panel.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "station/files/folders.hpp"
#include "station/gui/presenters/bench/answers.hpp"
#include "station/gui/widgets/unit_pictures.hpp"

namespace firstpass::gui {
namespace {

enum DebugPage { results_page, wire_page, output_page };

/// GTK keeps the size that a notebook's page is made with as its minimum. A control's own default is taller
/// than this panel, and the page would overflow.
const wxSize least_page_size{20, 20};

}  // namespace

DebugPanel::DebugPanel(wxWindow* parent, StationSession& session, Badge badge, CodeEditor& editor,
                       std::function<JobRequest()> request)
    : wxPanel(parent),
      session_(session),
      badge_(std::move(badge)),
      editor_(editor),
      request_(std::move(request)) {
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(make_controls(), 0, wxEXPAND | wxALL, 2);
  pages_ = new wxNotebook(this, wxID_ANY);
  results_ = new wxListCtrl(pages_, wxID_ANY, wxDefaultPosition, least_page_size, wxLC_REPORT);
  for (const auto& [name, width] : {std::pair{tr("Step"), 150},
                                    {tr("Measurement"), 140},
                                    {tr("Value or message"), 410},
                                    {tr("Limits"), 130},
                                    {tr("Outcome"), 90}}) {
    results_->AppendColumn(wx(name), wxLIST_FORMAT_LEFT, width);
  }
  output_ = new wxTextCtrl(pages_, wxID_ANY, "", wxDefaultPosition, least_page_size,
                           wxTE_MULTILINE | wxTE_READONLY | wxTE_DONTWRAP);
  output_->SetFont(monospace_font(0.9));
  pages_->AddPage(results_, wx(tr("Measurements")));
  pages_->AddPage(make_wire_page(), wx(tr("Wire log and console")));
  pages_->AddPage(output_, wx(tr("Coverage and messages")));
  unit_ = new Surface(this, [this](Painter& painter, Area area) { paint_unit(painter, area); });
  unit_->SetMinSize({392, 100});
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  row->Add(pages_, 1, wxEXPAND);
  row->Add(unit_, 0, wxEXPAND);
  column->Add(row, 1, wxEXPAND);
  SetSizer(column);

  editor_.on_breakpoints_changed = [this] { presenter_.set_breakpoint_lines(editor_.breakpoint_lines()); };
  Bind(wxEVT_TIMER, [this](wxTimerEvent&) { show_state(); });
  timer_.Start(100);
}

wxSizer* DebugPanel::make_controls() {
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  target_ = new wxChoice(this, wxID_ANY);
  target_->Append(wx(tr("Simulator")));
  for (int slot = 1; slot <= session_.station().slot_count(); ++slot)
    target_->Append(wx(tr("Slot {}", slot)));
  target_->SetSelection(0);
  target_->Bind(wxEVT_CHOICE, [this](wxCommandEvent& chosen) {
    const int slot = chosen.GetSelection();
    fault_->Enable(slot == 0 || session_.station().slot(slot).rig() != nullptr);
    if (!fault_->IsEnabled() && !fault_->IsEmpty()) fault_->SetSelection(0);
  });
  row->Add(target_, 0, wxALL, 2);
  add_text(this, row, tr("Fault"));
  fault_ = new wxChoice(this, wxID_ANY, wxDefaultPosition, {200, -1});
  row->Add(fault_, 0, wxALL, 2);
  for (const auto& [label, key] : {std::pair{tr("Run (F5)"), WXK_F5},
                                   {tr("Step (F8)"), WXK_F8},
                                   {tr("Pause (F6)"), WXK_F6},
                                   {tr("Rerun step (F7)"), WXK_F7}}) {
    add_button(this, row, label, [this, code = key] { press(code, false); });
  }
  add_button(
      this, row, tr("Stop"), [this] { presenter_.stop(); }, "Shift+F5");
  status_ = new wxStaticText(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                             wxST_ELLIPSIZE_END | wxST_NO_AUTORESIZE);
  status_->SetFont(status_->GetFont().Bold());
  row->Add(status_, 1, wxALIGN_CENTER_VERTICAL | wxLEFT, 10);
  return row;
}

wxWindow* DebugPanel::make_wire_page() {
  auto* page = new wxPanel(pages_);
  log_ = new wxStyledTextCtrl(page);
  log_->StyleSetFont(wxSTC_STYLE_DEFAULT, monospace_font(0.9));
  log_->StyleSetBackground(wxSTC_STYLE_DEFAULT, palette().card);
  log_->StyleSetForeground(wxSTC_STYLE_DEFAULT, palette().ink);
  log_->StyleClearAll();
  log_->SetMarginWidth(1, 0);
  log_->SetUseHorizontalScrollBar(false);
  log_->SetUndoCollection(false);
  log_->SetReadOnly(true);
  console_ = new wxTextCtrl(page, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, wxTE_PROCESS_ENTER);
  console_->SetMinSize({-1, fault_->GetBestSize().y});  // On a hidden page, GTK gives too small a height.
  console_->SetHint(
      wx(tr("While paused, a command such as read_version or FE 58; at a prompt, the answer (F12)")));
  console_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { take_console_line(); });
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(log_, 1, wxEXPAND);
  column->Add(console_, 0, wxEXPAND | wxBOTTOM, 6);
  page->SetSizer(column);
  return page;
}

void DebugPanel::offer_faults_of(const Model& model) {
  if (std::exchange(model_, &model) == &model) return;
  fault_->Clear();
  fault_->Append("good");
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    if (fault.applies_to(model, sim::usual_link(model))) fault_->Append(wx(std::string(fault.name)));
  }
  fault_->SetSelection(0);
}

void DebugPanel::show_text(const std::string& text) {
  output_->ChangeValue(wx(db::clean_text(text)));
  turn_to(output_page);
}

// A notebook takes the focus when it turns, which would interrupt typing in the editor.
void DebugPanel::turn_to(int page) {
  pages_->ChangeSelection(page);
  editor_.SetFocus();
}

bool DebugPanel::press(int key_code, bool with_shift) {
  const auto line_of_step_at_caret = [this] {
    const std::vector<WrittenStep> steps = written_steps(editor_.text());
    const WrittenStep* step = step_around(steps, editor_.caret());
    return step != nullptr ? step->first_line : -1;
  };
  switch (key_code) {
    case WXK_F5: with_shift ? presenter_.stop() : (is_running() ? presenter_.resume() : run(false)); break;
    case WXK_F6: presenter_.pause(); break;
    case WXK_F7: presenter_.rerun(line_of_step_at_caret()); break;
    case WXK_F8: is_running() ? presenter_.step() : run(true); break;
    case WXK_F9: editor_.toggle_breakpoint(editor_.caret()); break;
    case WXK_F12:
      pages_->ChangeSelection(wire_page);
      console_->SetFocus();
      break;
    default: return false;
  }
  return is_stale_ = true;
}

// At a real bench the simulator's runs go into the default simulated database, since the two never mix.
Station& DebugPanel::simulator() {
  if (simulator_) return *simulator_;
  if (session_.store().kind() != db::Kind::simulated)
    simulated_store_ =
        std::make_unique<db::Store>(default_database(db::Kind::simulated), db::IfMissing::create);
  const auto sink = [this](Event event) {
    background_.hand_over(
        [this, event = std::move(event)] { simulator_ ? apply(*simulator_, event) : void(); });
  };
  Bench bench = simulated_bench(1);
  bench.slots[0].meter = {"sim"};
  simulator_ = std::make_unique<Station>(std::move(bench),
                                         simulated_store_ ? *simulated_store_ : session_.store(), sink);
  return *simulator_;
}

void DebugPanel::run(bool pause_at_once) {
  const int slot = target_->GetSelection();
  const auto prepare = [this, slot, request = request_()] {
    badge_.require(session_.store(), Permission::engineer, "make engineering runs");
    Station& station = slot == 0 ? simulator() : session_.station();
    return std::pair(&station, prepare_job(request, station.bench(), &session_.store()));
  };
  background_.run(prepare, [this, slot, pause_at_once](std::pair<Station*, Job> ready) {
    presenter_.set_breakpoint_lines(editor_.breakpoint_lines());
    if (!presenter_.start(*ready.first, std::max(slot, 1), std::move(ready.second), badge_,
                          utf8(fault_->GetStringSelection()), pause_at_once)) {
      return show_text(tr("Slot {} cannot start now.", std::max(slot, 1)));
    }
    results_->DeleteAllItems();
    log_->SetReadOnly(false);
    log_->ClearAll();
    log_->SetReadOnly(true);
    if (pages_->GetSelection() == output_page) turn_to(results_page);
    is_stale_ = true;
  });
}

void DebugPanel::shut_down() {
  background_.wait_until_idle();
  if (!simulator_) return;
  simulator_->stop_all();
  simulator_->wait_until_idle();
}

void DebugPanel::apply(const Station& from, const Event& event) {
  presenter_.apply(from, event);
  if (std::holds_alternative<event::PromptOpened>(event.what) && presenter_.tile().prompt &&
      IsShownOnScreen())
    press(WXK_F12, false);
  is_stale_ = true;
}

void DebugPanel::take_console_line() {
  const std::string line = utf8(console_->GetValue());
  presenter_.tile().prompt ? presenter_.answer(line) : presenter_.send(line);
  console_->Clear();
  is_stale_ = true;
}

void DebugPanel::show_state() {
  if (!std::exchange(is_stale_, false)) return;
  for (const DebugPresenter::Row& row : presenter_.take_rows()) {
    const long item = results_->InsertItem(results_->GetItemCount(), "");
    for (int column = 0; column < static_cast<int>(row.size()); ++column)
      results_->SetItem(item, column, wx(db::printable(row.at(column))));
    if (row.back() == "fail" || row.back() == "error") results_->SetItemTextColour(item, palette().bad_ink);
    if (row.back() != "skip") results_->EnsureVisible(item);
  }
  if (const std::string more = presenter_.take_log(); !more.empty()) {
    log_->SetReadOnly(false);
    log_->AppendText(wx(more));
    log_->SetReadOnly(true);
    log_->ScrollToEnd();
  }
  const auto& ended = presenter_.tile().ended;
  const bool has_passed = ended && ended->record->outcome == db::Outcome::pass;
  status_->SetForegroundColour(has_passed ? palette().good_ink
                                          : (is_running() ? palette().ink : palette().bad_ink));
  status_->SetLabelText(wx(db::printable(presenter_.status())));
  editor_.mark_run(presenter_.current_line(), presenter_.outcomes());
  unit_->Refresh();
}

void DebugPanel::paint_unit(Painter& painter, Area area) {
  const Tile& tile = presenter_.tile();
  painter.fill(area, tile.prompt ? palette().asking : palette().backdrop);
  area = area.inset(6);
  if (tile.prompt) {
    std::string how;
    for (const Button& button : buttons_of(tile.prompt->prompt))
      how +=
          fmt::format(" [{}: {}]", button.answer == take_back ? button.answer : button.cap, button.meaning);
    painter.paragraph(area.take_top(56), translate_message(tile.prompt->prompt.text) + how,
                      {15, palette().ink, true, 0.5});
  }
  if (const wxBitmap picture = pictures_.of(tile.prompt); picture.IsOk())
    return painter.image(area.fitted(static_cast<double>(picture.GetWidth()) / picture.GetHeight()), picture);
  if (const sim::Rig* rig = presenter_.rig()) {
    paint_dot_matrix(painter, area, rig->glance());
    return;
  }
  if (tile.guide.view != Guide::View::nothing) return paint_guide(painter, area, tile.guide);
  if (is_running()) return;
  painter.paragraph(area, tr("The simulated display shows here during a run."),
                    {13, palette().faint, false, 0.5});
}

}  // namespace firstpass::gui
