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
  if (!run_dialog(dialog, grid, tr("&Add"))) return std::nullopt;
  return NoteRequest{std::array{"note", "rework", "scrap"}.at(kind->GetSelection()), utf8(text->GetValue())};
}

std::optional<WaiverRequest> ask_for_waiver(wxWindow* parent, const std::string& unit,
                                            const std::vector<std::string>& steps) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Waive a failure of {}", unit)));
  wxFlexGridSizer* grid = two_columns();
  const wxChoice* step = add_choice(dialog, grid, tr("Step"), steps);
  wxTextCtrl* reason = add_field(&dialog, grid, tr("Reason"), tr("It is printed on the certificate"));
  reason->SetMinSize({480, -1});
  dialog.Bind(
      wxEVT_UPDATE_UI, [=](wxUpdateUIEvent& button) { button.Enable(!reason->IsEmpty()); }, wxID_OK);
  reason->SetFocus();
  if (!run_dialog(dialog, grid, tr("&Waive"))) return std::nullopt;
  return WaiverRequest{steps.at(step->GetSelection()), utf8(reason->GetValue())};
}

std::optional<ResolutionRequest> ask_for_resolution(wxWindow* parent, const std::string& label) {
  using Cure = ResolutionRequest::Cure;
  wxDialog dialog(parent, wxID_ANY, wx(tr("Resolve the conflict of label {}", label)));
  wxFlexGridSizer* grid = two_columns();
  wxChoice* choice =
      add_choice(dialog, grid, tr("What happened"),
                 {tr("The board was given this label"), tr("The board's controller was replaced"),
                  tr("The board was changed into another part")});
  wxTextCtrl* name =
      add_field(&dialog, grid, tr("Serial or part number"), tr("The one that the board has now"));
  wxTextCtrl* reason = add_field(&dialog, grid, tr("Reason"));
  reason->SetMinSize({420, -1});
  const auto cure = [choice] { return static_cast<Cure>(choice->GetSelection()); };
  choice->Bind(wxEVT_CHOICE, [=](wxCommandEvent&) { name->Enable(cure() != Cure::controller_replaced); });
  dialog.Bind(
      wxEVT_UPDATE_UI,
      [=](wxUpdateUIEvent& button) {
        button.Enable(!reason->IsEmpty() && (cure() == Cure::controller_replaced || !name->IsEmpty()));
      },
      wxID_OK);
  name->SetFocus();
  if (!run_dialog(dialog, grid, tr("&Resolve"))) return std::nullopt;
  return ResolutionRequest{cure(), utf8(name->GetValue()), utf8(reason->GetValue())};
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
