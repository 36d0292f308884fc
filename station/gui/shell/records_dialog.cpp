#include "station/gui/shell/records_dialog.hpp"

#include "station/files/folders.hpp"
#include "station/gui/set_up/line_fields.hpp"

namespace firstpass::gui {

std::optional<WantedRecords> ask_for_records(wxWindow* parent, const std::filesystem::path& own) {
  enum Source { this_computer, simulated, file, line };
  const std::filesystem::path demonstration = default_database(db::Kind::simulated);
  wxDialog dialog(parent, wxID_ANY, wx(tr("Which records?")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  const std::array titles{wx(tr("This computer's, or those of the line that it has joined")),
                          wx(tr("The simulated ones")), wx(tr("A database file, such as a station's backup")),
                          wx(tr("A line that this computer has yet to join"))};
  auto* source = new wxRadioBox(&dialog, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                                static_cast<int>(titles.size()), titles.data(), 1);
  std::error_code ignored;
  const std::array is_there{std::filesystem::exists(own, ignored),
                            std::filesystem::exists(demonstration, ignored)};
  for (const Source kept : {this_computer, simulated}) source->Enable(kept, is_there.at(kept));
  source->SetSelection(is_there[this_computer] ? this_computer : (is_there[simulated] ? simulated : file));
  content->Add(source, 0, wxEXPAND | wxBOTTOM, 8);
  auto* panel = new wxPanel(&dialog);
  panel->SetSizer(two_columns());
  LineFields fields(panel, panel->GetSizer());
  panel->Bind(
      wxEVT_UPDATE_UI, [source](wxUpdateUIEvent& state) { state.Enable(source->GetSelection() == line); },
      panel->GetId());
  content->Add(panel, 0, wxEXPAND);
  source->SetFocus();
  if (!run_dialog(dialog, content, tr("&Open"))) return std::nullopt;
  switch (source->GetSelection()) {
    case this_computer: return WantedRecords{own};
    case simulated: return WantedRecords{demonstration};
    case line:
      return fields.confirm_joining() ? std::optional(WantedRecords{own, fields.address(), fields.password()})
                                      : std::nullopt;
    default: break;
  }
  const std::string chosen = choose_file(parent, tr("Which records?"), "*.db|*.db|*|*", "", false);
  return chosen.empty() ? std::nullopt : std::optional(WantedRecords{chosen});
}

}  // namespace firstpass::gui
