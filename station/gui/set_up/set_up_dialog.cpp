#include "station/gui/set_up/set_up_dialog.hpp"

#include <wx/notebook.h>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/gui/keyboard/dialog_scans.hpp"
#include "station/gui/set_up/set_up_pages.hpp"

namespace firstpass::gui {
namespace {

constexpr int set_up_width = 720;

class SetUpDialog final : public wxDialog, public ScanTaker {
 public:
  SetUpDialog(wxWindow* parent, BenchText text, std::shared_ptr<SetUp> work)
      : wxDialog(parent, wxID_ANY, wx(tr("Set up this bench"))),
        text_(std::move(text)),
        desk_{std::move(work), background_, [this] { return draft(); },
              [this](const std::string& said, bool is_complaint) { say(said, is_complaint); }} {}
  // A tab may have a thread that hands its results to this dialog's worker.
  ~SetUpDialog() override { DestroyChildren(); }

  std::optional<Bench> run() {
    auto* content = new wxBoxSizer(wxVERTICAL);
    tabs_ = new wxNotebook(this, wxID_ANY);
    content->Add(tabs_, 1, wxEXPAND);
    message_ = add_text(this, content, "");
    message_->SetMinSize({set_up_width, 3 * message_->GetCharHeight()});
    leave_out_ = add_button(this, content, tr("&Make that line a comment"), [this] { leave_line_out(); });
    for (const auto& [name, make] : {std::pair{tr("Slots"), &make_slots_page},
                                     {tr("Scanner"), make_scanner_page},
                                     {tr("Printer"), make_printer_page},
                                     {tr("Users"), make_users_page},
                                     {tr("Line"), make_line_page}})
      tabs_->AddPage(pages_.emplace_back(make(tabs_, desk_)), wx(name));
    tabs_->Bind(wxEVT_NOTEBOOK_PAGE_CHANGED,
                [this](wxBookCtrlEvent& turned) { pages_.at(turned.GetSelection())->come_forward(); });
    Bind(wxEVT_CHAR_HOOK, [this](wxKeyEvent& key) {
      const int tab = key.GetKeyCode() - '1';
      if (key.GetModifiers() != wxMOD_CONTROL || tab < 0 || tab >= std::ssize(pages_)) return key.Skip();
      tabs_->SetSelection(static_cast<std::size_t>(tab));
    });
    Bind(
        wxEVT_BUTTON, [this](wxCommandEvent&) { save(); }, wxID_OK);
    CallAfter([this] { show_text(); });
    return run_dialog(*this, content, tr("&Save and open")) ? saved_ : std::nullopt;
  }

  bool take_scan(const Scan& scan) override { return pages_.at(tabs_->GetSelection())->take_scan(scan); }

 private:
  void show_text() {
    say(tr("The bench file is {}", text_.path().string()), false);
    try {
      for (SetUpPage* page : pages_) page->read(text_);
      tabs_->Enable();
      pages_.at(tabs_->GetSelection())->come_forward();
    } catch (const BadInput& problem) {
      tabs_->Disable();
      say(translate_message(message_of(problem)), true);
    }
  }

  std::optional<BenchText> draft() {
    BenchText text = text_;
    try {
      for (SetUpPage* page : pages_) {
        if (tabs_->IsEnabled()) page->write(text);
      }
    } catch (const BadInput& problem) {
      say(translate_message(message_of(problem)), true);
      return std::nullopt;
    }
    return text;
  }

  /// A key that no tab shows can be wrong too, and must not need an editor.
  void leave_line_out() {
    std::optional<BenchText> text = draft();
    if (!text) return;
    text->make_comment_of(faulty_line_);
    text_ = std::move(*text);
    show_text();
  }

  /// The title says it too, for a screen reader.
  void say(const std::string& text, bool is_complaint) {
    const std::string file = text_.path().string() + ":";
    const std::string rest = text.starts_with(file) ? text.substr(file.size()) : "";
    const std::size_t colon = rest.find(':');
    faulty_line_ = static_cast<std::size_t>(parse_integer(rest.substr(0, colon)).value_or(0));
    const std::string shown =
        faulty_line_ == 0 ? text : tr("Line {} of the bench file:", faulty_line_) + rest.substr(colon + 1);
    leave_out_->Show(faulty_line_ != 0 &&
                     (!tabs_->IsEnabled() || rest.find("unknown key") != std::string::npos));
    SetTitle(wx(db::printable(tr("Set up this bench") + ": " + shown)));
    show_message(message_, shown, is_complaint, set_up_width);
  }

  void save() {
    const std::optional<BenchText> text = draft();
    if (!text) return;
    background_.run([work = desk_.work, text = *text] { return work->save(text); },
                    [this](Bench bench) {
                      saved_ = std::move(bench);
                      if (IsModal()) EndModal(wxID_OK);
                    });
  }

  BenchText text_;
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
  SetUpDesk desk_;
  std::vector<SetUpPage*> pages_;
  std::optional<Bench> saved_;
  std::size_t faulty_line_ = 0;
  wxNotebook* tabs_ = nullptr;
  wxStaticText* message_ = nullptr;
  wxButton* leave_out_ = nullptr;
};

/// A badge gives the name, and the PIN that follows must not land beside it.
class EngineerDialog final : public wxDialog, public ScanTaker {
 public:
  using wxDialog::wxDialog;

  bool take_scan(const Scan& scan) override {
    if (pin->HasFocus()) return false;
    name->ChangeValue(wx(scan.as_desktop));
    pin->SetFocus();
    return true;
  }

  wxTextCtrl* name = nullptr;
  wxTextCtrl* pin = nullptr;
};

}  // namespace

SetUpPage::SetUpPage(wxWindow* parent, const SetUpDesk& desk, const std::string& explanation)
    : wxPanel(parent), desk_(desk), column_(new wxBoxSizer(wxVERTICAL)) {
  auto* padded = new wxBoxSizer(wxVERTICAL);
  padded->Add(column_, 1, wxEXPAND | wxALL, 10);
  SetSizer(padded);
  add_text(this, column_, explanation)->Wrap(set_up_width - 30);
}

wxFlexGridSizer* SetUpPage::add_fields() {
  wxFlexGridSizer* grid = two_columns();
  column_->Add(grid, 0, wxEXPAND | wxTOP | wxBOTTOM, 4);
  return grid;
}

wxSizer* SetUpPage::add_buttons() {
  auto* row = new wxBoxSizer(wxHORIZONTAL);
  column_->Add(row, 0, wxTOP | wxBOTTOM, 2);
  return row;
}

void SetUpPage::attempt(std::function<std::string(const BenchText&)> work, std::function<void()> then) {
  const std::optional<BenchText> text = desk_.draft();
  if (!text) return;
  desk_.say(tr("Working…"), false);
  desk_.background.run([work = std::move(work), text = *text] { return work(text); },
                       [this, then = std::move(then)](const std::string& said) {
                         desk_.say(said, false);
                         then();
                       });
}

std::optional<Bench> run_set_up(wxWindow* parent, BenchText text, std::shared_ptr<SetUp> work) {
  return SetUpDialog(parent, std::move(text), std::move(work)).run();
}

std::optional<Credentials> ask_for_engineer(wxWindow* parent, const std::string& problem) {
  EngineerDialog dialog(parent, wxID_ANY, wx(tr("An engineer must sign in")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  wxStaticText* why =
      add_text(&dialog, content, problem.empty() ? tr("Only an engineer may set up this bench.") : problem);
  if (!problem.empty()) why->SetForegroundColour(palette().bad_ink);
  wxFlexGridSizer* grid = two_columns();
  wxTextCtrl* name = dialog.name = add_field(&dialog, grid, tr("Name"));
  wxTextCtrl* pin = dialog.pin = add_field(&dialog, grid, tr("PIN"), "", wxTE_PASSWORD);
  name->Bind(wxEVT_TEXT_ENTER, [pin](wxCommandEvent&) { pin->SetFocus(); });
  content->Add(grid, 0, wxEXPAND);
  name->SetFocus();
  if (!run_dialog(dialog, content, tr("Sign in"))) return std::nullopt;
  return Credentials{utf8(name->GetValue()), utf8(pin->GetValue())};
}

}  // namespace firstpass::gui
