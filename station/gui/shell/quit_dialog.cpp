#include "station/gui/shell/quit_dialog.hpp"

namespace firstpass::gui {

bool confirm_quit(wxWindow* parent) {
  wxDialog dialog(parent, wxID_ANY, wx(tr("Quit?")));
  auto* content = new wxBoxSizer(wxVERTICAL);
  add_text(&dialog, content, tr("A test is still running."), 1.3, true);
  add_text(&dialog, content, tr("If you quit now, it is stopped, and the unit must be tested again."));
  auto* buttons = new wxBoxSizer(wxHORIZONTAL);
  buttons->AddStretchSpacer();
  auto* stay = new wxButton(&dialog, wxID_CANCEL, wx(tr("Go on testing (N)")));
  buttons->Add(stay, 0, wxRIGHT, 8);
  buttons->Add(new wxButton(&dialog, wxID_OK, wx(tr("Stop and quit ({})", tr("Y")))));
  content->Add(buttons, 0, wxEXPAND | wxTOP, 16);
  auto* whole = new wxBoxSizer(wxVERTICAL);
  whole->Add(content, 1, wxALL | wxEXPAND, 16);
  dialog.SetSizerAndFit(whole);
  dialog.Bind(wxEVT_CHAR_HOOK, [&dialog](wxKeyEvent& key) {
    const wxString letter(key.GetUnicodeKey());
    if (letter == "Y" || letter == wx(tr("Y"))) return dialog.EndModal(wxID_OK);
    letter == "N" ? dialog.EndModal(wxID_CANCEL) : key.Skip();
  });
  stay->SetDefault();
  stay->SetFocus();
  dialog.CentreOnParent();
  return dialog.ShowModal() == wxID_OK;
}

}  // namespace firstpass::gui
