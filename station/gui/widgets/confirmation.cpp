#include "station/gui/widgets/confirmation.hpp"

namespace firstpass::gui {

bool confirm(wxWindow* parent, const Confirmation& asked) {
  wxDialog dialog(parent, wxID_ANY, wx(asked.question));
  auto* content = new wxBoxSizer(wxVERTICAL);
  add_text(&dialog, content, asked.question, 1.3, true)->Wrap(520);
  add_text(&dialog, content, asked.consequence)->Wrap(520);
  auto* buttons = new wxBoxSizer(wxHORIZONTAL);
  buttons->AddStretchSpacer();
  auto* stay = new wxButton(&dialog, wxID_CANCEL, wx(asked.no + " (N)"));
  buttons->Add(stay, 0, wxRIGHT, 8);
  buttons->Add(new wxButton(&dialog, wxID_OK, wx(asked.yes + " (" + tr("Y") + ")")));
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
