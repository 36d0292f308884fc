#include "station/gui/editor/workbench.hpp"

#include <utility>

#include <wx/splitter.h>

#include "db/production/ledger.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/sequence_file.hpp"
#include "station/gui/editor/release_dialogs.hpp"
#include "station/gui/presenters/editor/completion.hpp"

namespace firstpass::gui {
namespace {

constexpr int typing_pause_ms = 300;
/// In lines of text: room for a half's fixed rows, and for the scroll bars of what is between them.
constexpr int least_half_height = 11;

Sequence sound_draft(const Draft& draft) {
  return require_sound(load_sequence_text(draft.path, draft.text), {});
}

}  // namespace

Workbench::Workbench(wxWindow* parent, StationSession& session, Badge badge, const std::string& sequence)
    : wxPanel(parent), session_(session), badge_(std::move(badge)) {
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(make_toolbar(), 0, wxEXPAND | wxALL, 2);
  auto* halves =
      new wxSplitterWindow(this, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxSP_LIVE_UPDATE | wxSP_3DSASH);
  wxWindow* editing = make_editing_area(halves);
  debugger_ = new DebugPanel(halves, session_, badge_, *editor_, [this] {
    return JobRequest{.sequence = path_, .text = editor_->text(), .purpose = db::Purpose::engineering};
  });
  halves->SetMinimumPaneSize(least_half_height * GetCharHeight());
  halves->SetSashGravity(0.62);
  halves->SplitHorizontally(editing, debugger_, -250);
  column->Add(halves, 1, wxEXPAND);
  SetSizer(column);

  editor_->Bind(wxEVT_STC_CHANGE, [this](wxStyledTextEvent&) {
    // Not restarted by each key, so that the draft is also kept during steady typing.
    if (!std::exchange(text_is_new_, true)) pause_in_typing_.StartOnce(typing_pause_ms);
  });
  editor_->Bind(wxEVT_STC_UPDATEUI, [this](wxStyledTextEvent&) { follow_caret(); });
  Bind(wxEVT_TIMER, [this](wxTimerEvent&) { check(); });
  Bind(wxEVT_CHAR_HOOK, [this](wxKeyEvent& key) { key.Skip(!press(key)); });
  background_.run(
      [this, sequence] {
        const std::optional<Draft> left = recover_draft();
        return std::pair(left ? *left : draft_of_product(sequence, session_.store()), left.has_value());
      },
      [this](const std::pair<Draft, bool>& first) {
        load(first.first);
        was_recovered_ = first.second;
        if (was_recovered_) debugger_->show_text(tr("This text was left unsaved, and has been recovered."));
      });
}

wxSizer* Workbench::make_toolbar() {
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  add_button(
      this, row, tr("New…"), [this] { new_from_template(); }, "Ctrl+N");
  add_button(
      this, row, tr("Open…"), [this] { open(); }, "Ctrl+O");
  add_button(
      this, row, tr("Save"), [this] { save(false); }, "Ctrl+S");
  add_button(
      this, row, tr("Save as…"), [this] { save(true); }, "Ctrl+Shift+S");
  add_button(
      this, row, tr("Find"), [this] { find(false); }, "Ctrl+F");
  add_button(
      this, row, tr("Coverage"), [this] { show_coverage(); }, "Ctrl+K");
  add_button(
      this, row, tr("Release…"), [this] { release_text(); }, "Ctrl+R");
  add_button(
      this, row, tr("Releases…"), [this] { show_releases(); }, "Ctrl+Shift+R");
  row->AddSpacer(8);
  title_ = add_text(this, row, "", 1, true);
  message_ = new wxStaticText(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                              wxST_ELLIPSIZE_END | wxST_NO_AUTORESIZE);
  row->Add(message_, 1, wxALIGN_CENTER_VERTICAL | wxLEFT, 10);
  return row;
}

wxSizer* Workbench::make_find_bar(wxWindow* parent) {
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  wanted_ = add_field(parent, row, tr("Find"));
  replacement_ = add_field(parent, row, tr("Replace with"));
  wanted_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { find(false); });
  replacement_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { find(true); });
  add_button(parent, row, tr("Next"), [this] { find(false); });
  add_button(parent, row, tr("Replace"), [this] { find(true); });
  add_button(parent, row, tr("All"), [this] {
    debugger_->show_text(
        tr("{} replaced", editor_->replace_all(utf8(wanted_->GetValue()), utf8(replacement_->GetValue()))));
  });
  row->ShowItems(false);
  return row;
}

wxWindow* Workbench::make_editing_area(wxWindow* parent) {
  auto* area = new wxPanel(parent);
  outline_ = new wxListBox(area, wxID_ANY, wxDefaultPosition, {170, 50});
  outline_->Bind(wxEVT_LISTBOX, [this](wxCommandEvent& chosen) {
    if (chosen.GetSelection() >= 0) editor_->go_to(outline_steps_.at(chosen.GetSelection()).start);
  });
  editor_ = new CodeEditor(area);
  find_bar_ = make_find_bar(area);
  help_ = new wxTextCtrl(area, wxID_ANY, "", wxDefaultPosition, {-1, 62},
                         wxTE_MULTILINE | wxTE_READONLY | wxBORDER_NONE);
  form_ = new StepForm(area, *editor_, [this](const std::string& help) { help_->ChangeValue(wx(help)); });
  form_->SetMinSize({300, 50});
  auto* middle = new wxBoxSizer(wxVERTICAL);
  middle->Add(editor_, 1, wxEXPAND);

  middle->Add(help_, 0, wxEXPAND | wxTOP, 2);
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  row->Add(outline_, 0, wxEXPAND);
  row->Add(middle, 1, wxEXPAND);
  row->Add(form_, 0, wxEXPAND | wxLEFT, 8);
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(row, 1, wxEXPAND);
  column->Add(find_bar_, 0, wxEXPAND);
  area->SetSizer(column);
  return area;
}

bool Workbench::press(const wxKeyEvent& key) {
  if (key.GetKeyCode() == WXK_ESCAPE && wanted_->IsShown() && !editor_->AutoCompActive()) {
    find_bar_->ShowItems(false);
    editor_->GetParent()->Layout();
    return focus_editor(), true;
  }
  if (key.GetKeyCode() == WXK_F4) return form_->focus_first_field(), true;
  if (!key.ControlDown() || key.AltDown()) return debugger_->press(key.GetKeyCode(), key.ShiftDown());
  switch (key.GetKeyCode()) {
    case 'N': new_from_template(); break;
    case 'O': open(); break;
    case 'S': save(key.ShiftDown()); break;
    case 'F':
    case 'H': find(false); break;
    case 'K': show_coverage(); break;
    case 'R': key.ShiftDown() ? show_releases() : release_text(); break;
    case WXK_SPACE: editor_->complete(); break;
    default: return false;
  }
  return true;
}

void Workbench::say(const std::string& text, bool is_complaint) {
  message_->SetForegroundColour(is_complaint ? palette().bad_ink : palette().good_ink);
  message_->SetLabelText(wx(db::printable(text)));
  message_->SetToolTip(wx(db::clean_text(text)));
}

void Workbench::load(const Draft& draft) {
  path_ = draft.path;
  was_recovered_ = false;
  encoding_warning_ = translate_message(draft.warning);
  saved_text_ = draft.is_saved ? std::optional(draft.text) : std::nullopt;
  editor_->load(draft.text);
  focus_editor();
}

// A template or a release that nobody has touched can be had again.
bool Workbench::has_unsaved_work() const {
  return !draft().is_saved && (saved_text_ || editor_->CanUndo() || was_recovered_);
}

bool Workbench::may_discard() {
  if (!has_unsaved_work()) return true;
  wxDialog dialog(this, wxID_ANY, wx(tr("Unsaved changes")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  add_text(&dialog, content, tr("{} has changes that are not saved.", path_.filename().string()));
  return run_dialog(dialog, content, tr("Discard them"));
}

void Workbench::new_from_template() {
  wxArrayString models;
  for (const Model& model : all_models()) models.Add(wx(model.id()));
  const wxString model = may_discard()
                             ? wxGetSingleChoice(wx(tr("Start from the shipped sequence of this model")),
                                                 wx(tr("New sequence")), models, 3, this)
                             : "";
  if (!model.empty())
    background_.run([name = utf8(model)] { return draft_from_template(name); },
                    [this](const Draft& fresh) { load(fresh); });
}

void Workbench::open() {
  const std::string path =
      may_discard() ? choose_file(this, tr("Open a sequence"), "*.lua", path_, false) : "";
  if (!path.empty())
    background_.run([path] { return open_draft(path); }, [this](const Draft& opened) { load(opened); });
}

void Workbench::save(bool ask_where) {
  Draft saving = draft();
  if (ask_where) saving.path = choose_file(this, tr("Save the sequence"), "*.lua", path_, true);
  if (saving.path.empty()) return;
  background_.run([this, saving] { save_draft(saving, session_.store(), badge_); },
                  [this, saving] {
                    path_ = saving.path;
                    saved_text_ = saving.text;
                    check();
                  });
}

void Workbench::keep_work() {
  Draft work = draft();
  work.is_saved = !has_unsaved_work();
  if (!path_.empty()) background_.run([work] { keep_draft(work); }, [] {});
}

void Workbench::shut_down() {
  background_.wait_until_idle();
  debugger_->shut_down();
}

void Workbench::check() {
  text_is_new_ = false;
  keep_work();
  show_outline();
  const Draft checked = draft();
  title_->SetLabelText(wx(path_.filename().string() + (checked.is_saved ? "" : " •")));
  title_->SetToolTip(wx(path_));
  Layout();
  background_.run(
      [checked] {
        const Loaded loaded = load_sequence_text(checked.path, checked.text);
        return std::pair(loaded.problems, loaded.sequence ? loaded.sequence->model : nullptr);
      },
      [this, checked](std::pair<std::vector<Problem>, const Model*> result) {
        if (editor_->text() != checked.text) return;
        const auto& [problems, model] = result;
        std::vector<Problem> here;
        std::copy_if(problems.begin(), problems.end(), std::back_inserter(here),
                     [&](const Problem& problem) { return problem.place.file == checked.path.filename(); });
        editor_->mark_problems(here);
        if (model != nullptr) debugger_->offer_faults_of(*model);
        if (model != nullptr && !encoding_warning_.empty() && !editor_->CanUndo())
          return say(encoding_warning_, true);
        model != nullptr ? say(tr("No errors"), false) : say(describe_problems({problems.at(0)}, {}), true);
      });
}

void Workbench::show_outline() {
  outline_steps_ = written_steps(editor_->text());
  std::erase_if(outline_steps_, [](const WrittenStep& step) { return step.kind == "sequence"; });
  wxArrayString titles;
  for (const WrittenStep& step : outline_steps_) titles.Add(wx(db::printable(step.title)));
  if (titles != outline_->GetStrings()) outline_->Set(titles);
  follow_caret();
}

void Workbench::follow_caret() {
  if (text_is_new_) return;
  form_->follow_caret();
  const WrittenStep* step = step_around(outline_steps_, editor_->caret());
  outline_->SetSelection(step != nullptr ? static_cast<int>(step - outline_steps_.data()) : wxNOT_FOUND);
  if (FindFocus() != nullptr && FindFocus()->GetParent() == form_) return;
  const std::string help = help_at(editor_->text(), editor_->caret());
  help_->ChangeValue(
      wx(help.empty() ? tr("Ctrl+Space completes a word. F4 goes to the step's form. F9 sets a breakpoint.")
                      : help));
}

void Workbench::find(bool replace_first) {
  if (!wanted_->IsShown() || FindFocus() == editor_) {
    find_bar_->ShowItems(true);
    editor_->GetParent()->Layout();
    wanted_->SetFocus();
    return wanted_->SelectAll();
  }
  if (replace_first && !wanted_->IsEmpty() && editor_->GetSelectedText() == wanted_->GetValue())
    editor_->ReplaceSelection(replacement_->GetValue());
  if (!editor_->find_next(utf8(wanted_->GetValue()))) say(tr("Not found"), true);
}

void Workbench::show_coverage() {
  say(tr("Working…"), false);
  background_.run([text = draft()] { return measure_coverage(*sound_draft(text).text); },
                  [this](const Coverage& coverage) {
                    say(coverage.headline(), !coverage.is_complete());
                    debugger_->show_text(coverage_text(coverage));
                  });
}

void Workbench::release_text() {
  say(tr("Working…"), false);
  background_.run(
      [this, text = draft()] { return consider_release(session_.store(), sound_draft(text)); },
      [this](const Candidate& candidate) {
        say("", false);
        const std::optional<std::string> note = confirm_release(this, candidate);
        if (!note) return;
        background_.run(
            [this, candidate, note] {
              const db::Release made = release(session_.store(), badge_, candidate, *note);
              const bool waits =
                  made.answer == db::LineAnswer::unanswered && session_.store().read(db::is_line_member);
              return waits ? tr("Release {} is in use here, and waits for the line's server to accept it",
                                made.number)
                           : tr("Released as release {}", made.number);
            },
            [this](const std::string& said) { say(said, false); });
      });
}

void Workbench::show_releases() {
  background_.run(
      [this] {
        return session_.store().read(
            [](db::Connection& connection) { return db::releases_after(connection); });
      },
      [this](const std::vector<db::Release>& releases) {
        const std::optional<std::int64_t> number = choose_release(this, releases);
        if (!number) return;
        background_.run(
            [this, number, path = path_] {
              const db::Release made = return_to_release(session_.store(), badge_, *number, "");
              return std::pair(made, draft_of_release(made.text, path));
            },
            [this, releases](const std::pair<db::Release, ReleaseDraft>& returned) {
              show_returned(returned.first, returned.second, is_released(editor_->text(), releases));
            });
      });
}

// A text that has been released is safe in the database, so only other unsaved work is asked about.
void Workbench::show_returned(const db::Release& made, const ReleaseDraft& returned, bool text_is_released) {
  std::vector<std::string> lines{tr("Released as release {}", made.number)};
  say(lines[0], false);
  if (text_is_released || may_discard()) {
    load(returned.draft);
    lines.push_back(tr("The editor now shows its text, version {}.", made.text.version));
    for (const std::string& file : returned.differing_files)
      lines.push_back(
          tr("{} on this computer is not as in the release. The editor's runs use the one on this computer.",
             file));
  } else {
    lines.push_back(tr("The editor keeps your unsaved text, which is not what production runs."));
  }
  debugger_->show_text(join(lines, "\n"));
}

}  // namespace firstpass::gui
