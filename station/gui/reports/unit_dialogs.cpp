#include "station/gui/reports/unit_dialogs.hpp"

#include <array>

#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass::gui {

std::optional<NoteRequest> ask_for_note(wxWindow* parent, const std::string& unit) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Add to the history of {}", unit)));
  wxFlexGridSizer* grid = two_columns();
  wxTextCtrl* text = add_field(&dialog, grid, tr("Text"));
  text->SetMinSize({420, -1});
  const wxChoice* kind = add_choice(dialog, grid, tr("Kind"), {tr("Note"), tr("Rework"), tr("Scrap")});
  text->SetFocus();
  if (!run_dialog(dialog, grid, tr("Add"))) return std::nullopt;
  return NoteRequest{std::array{"note", "rework", "scrap"}.at(kind->GetSelection()), utf8(text->GetValue())};
}

std::optional<ResolutionRequest> ask_for_resolution(wxWindow* parent, const std::string& label) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Resolve the conflict of label {}", label)));
  wxFlexGridSizer* grid = two_columns();
  wxChoice* cure =
      add_choice(dialog, grid, tr("What happened"),
                 {tr("The board was given this label"), tr("The board's controller was replaced")});
  wxTextCtrl* serial = add_field(&dialog, grid, tr("Serial"), tr("The one that the board holds"));
  wxTextCtrl* reason = add_field(&dialog, grid, tr("Reason"));
  reason->SetMinSize({420, -1});
  const auto is_relabelled = [cure] { return cure->GetSelection() == 0; };
  cure->Bind(wxEVT_CHOICE, [=](wxCommandEvent&) { serial->Enable(is_relabelled()); });
  dialog.Bind(
      wxEVT_UPDATE_UI,
      [=](wxUpdateUIEvent& button) {
        button.Enable(!reason->IsEmpty() && !(is_relabelled() && serial->IsEmpty()));
      },
      wxID_OK);
  serial->SetFocus();
  if (!run_dialog(dialog, grid, tr("&Resolve"))) return std::nullopt;
  ResolutionRequest request{.reason = utf8(reason->GetValue())};
  if (is_relabelled()) request.serial = utf8(serial->GetValue());
  return request;
}

std::optional<GoldenRequest> ask_about_golden(wxWindow* parent, const std::string& unit) {
  std::vector<std::string> kinds = names_of(standard_steps());
  kinds.emplace_back("step");
  std::vector<std::string> choices{tr("is known to be good"), tr("is no longer a golden unit")};
  for (const std::string& kind : kinds) choices.push_back(tr("is known to fail at {}", kind));
  wxDialog dialog(parent, wxID_ANY, wx(tr("Golden unit")));
  wxFlexGridSizer* grid = two_columns();
  const wxChoice* choice = add_choice(dialog, grid, unit, choices);
  if (!run_dialog(dialog, grid, tr("Save"))) return std::nullopt;
  const int chosen = choice->GetSelection();
  return GoldenRequest{chosen == 1, chosen > 1 ? kinds.at(chosen - 2) : ""};
}

}  // namespace firstpass::gui
