#include "station/gui/editor/release_dialogs.hpp"

#include "fixtures/base/text.hpp"
#include "station/engineering/difference.hpp"

namespace firstpass::gui {
namespace {

wxTextCtrl* add_difference_box(wxDialog& dialog, wxSizer* content, int height) {
  auto* box = new wxTextCtrl(&dialog, wxID_ANY, "", wxDefaultPosition, {860, height},
                             wxTE_MULTILINE | wxTE_READONLY | wxTE_DONTWRAP | wxTE_RICH);
  box->SetFont(monospace_font(0.9));
  content->Add(box, 1, wxEXPAND | wxTOP | wxBOTTOM, 6);
  return box;
}

void show_difference(wxTextCtrl* box, const std::string& text) {
  box->Clear();
  for (const std::string& line : split(text, '\n')) {
    const bool is_bad = line.starts_with('-') || line.starts_with("ESCAPED") || line.starts_with("ERROR") ||
                        line.starts_with("GOOD UNIT FAILS");
    box->SetDefaultStyle(wxTextAttr(is_bad ? palette().bad_ink
                                           : (line.starts_with('+') ? palette().good_ink : palette().ink)));
    box->AppendText(wx(db::printable(line) + "\n"));
  }
  box->SetInsertionPoint(0);
  box->ShowPosition(0);
}

}  // namespace

std::optional<std::string> confirm_release(wxWindow* parent, const Candidate& candidate) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Release")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  add_text(&dialog, content, tr("{}, version {}", candidate.text.name, candidate.text.version), 1.2, true);
  add_text(&dialog, content, candidate.coverage.headline())
      ->SetForegroundColour(candidate.coverage.is_complete() ? palette().good_ink : palette().bad_ink);
  show_difference(add_difference_box(dialog, content, 340), candidate.summary());
  wxFlexGridSizer* grid = two_columns();
  wxTextCtrl* note = add_field(&dialog, grid, tr("Note"), tr("What changed, and why"));
  content->Add(grid, 0, wxEXPAND);
  dialog.Bind(
      wxEVT_BUTTON,
      [note](wxCommandEvent& press) {
        trimmed(utf8(note->GetValue())).empty() ? note->SetFocus() : press.Skip();
      },
      wxID_OK);
  note->SetFocus();
  return run_dialog(dialog, content, tr("Release")) ? std::optional(utf8(note->GetValue())) : std::nullopt;
}

std::optional<std::int64_t> choose_release(wxWindow* parent, const std::vector<db::Release>& releases) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Releases")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  auto* list = new wxListBox(&dialog, wxID_ANY, wxDefaultPosition, {860, 170});
  const auto current_for = [&releases](const db::Release& one) {
    const db::Release* current = &one;
    for (const db::Release& other : releases) {
      if (std::tie(other.at, other.uuid) > std::tie(current->at, current->uuid) &&
          lower_case(other.text.name) == lower_case(one.text.name))
        current = &other;
    }
    return current;
  };
  for (const db::Release& one : releases) {
    list->Append(
        wx(db::printable(fmt::format("{}   {} {}{}   {}   {}: {}", one.number, one.text.name,
                                     one.text.version, current_for(one) == &one ? " " + tr("(current)") : "",
                                     db::minute_text(one.at), one.author, one.note))));
  }
  content->Add(list, 0, wxEXPAND);
  wxTextCtrl* box = add_difference_box(dialog, content, 240);
  const auto compare = [&] {
    if (list->GetSelection() == wxNOT_FOUND) return;
    const db::Release& chosen = releases.at(list->GetSelection());
    const std::string changes = difference(current_for(chosen)->text, chosen.text);
    show_difference(box, changes.empty() ? tr("This is the text of the current release.") : changes);
  };
  list->Bind(wxEVT_LISTBOX, [&compare](wxCommandEvent&) { compare(); });
  if (!releases.empty()) list->SetSelection(static_cast<int>(releases.size()) - 1);
  compare();
  const bool chosen =
      run_dialog(dialog, content, tr("Return to this release")) && list->GetSelection() != wxNOT_FOUND;
  return chosen ? std::optional(releases.at(list->GetSelection()).number) : std::nullopt;
}

}  // namespace firstpass::gui
