#include "station/gui/widgets/widgets.hpp"

#include <filesystem>

#include "db/values/text.hpp"

namespace firstpass::gui {

const Palette& palette() {
  static const Palette light{false,
                             {0xE4, 0xE8, 0xEE},
                             {0xFF, 0xFF, 0xFF},
                             {0xE4, 0xE8, 0xEE},
                             {0x1B, 0x24, 0x30},
                             {0x5F, 0x6B, 0x7A},
                             {0x1A, 0x66, 0xC2},
                             {0xDD, 0xEB, 0xFD},
                             {0x17, 0x75, 0x3B},
                             {0xB9, 0x20, 0x25}};
  static const Palette dark{true,
                            {0x10, 0x14, 0x1A},
                            {0x23, 0x2A, 0x34},
                            {0x38, 0x42, 0x50},
                            {0xEC, 0xF0, 0xF5},
                            {0x9F, 0xAB, 0xBA},
                            {0x5A, 0xA4, 0xF7},
                            {0x1A, 0x36, 0x58},
                            {0x6F, 0xD1, 0x92},
                            {0xFF, 0x8A, 0x8A}};
  return wxSystemSettings::GetAppearance().IsDark() ? dark : light;
}

wxButton* add_button(wxWindow* parent, wxSizer* sizer, const std::string& label, std::function<void()> action,
                     const std::string& tip) {
  auto* button = new wxButton(parent, wxID_ANY, wx(label), wxDefaultPosition, wxDefaultSize, wxBU_EXACTFIT);
  button->SetMinSize({button->GetBestSize().x + 14, 30});
  button->Bind(wxEVT_BUTTON, [action = std::move(action)](wxCommandEvent&) { action(); });
  if (!tip.empty()) button->SetToolTip(wx(tip));
  sizer->Add(button, 0, wxALL | wxEXPAND, 2);
  return button;
}

wxStaticText* add_text(wxWindow* parent, wxSizer* sizer, const std::string& text, double size, bool bold) {
  auto* label = new wxStaticText(parent, wxID_ANY, "");
  const wxFont font = label->GetFont().Scaled(static_cast<float>(size));
  label->SetFont(bold ? font.Bold() : font);
  label->SetLabelText(wx(text));
  const auto* box = dynamic_cast<wxBoxSizer*>(sizer);
  const bool is_stacked = box != nullptr && box->GetOrientation() == wxVERTICAL;
  sizer->Add(label, 0, is_stacked ? wxTOP | wxBOTTOM | wxEXPAND : wxALIGN_CENTER_VERTICAL | wxLEFT | wxRIGHT,
             is_stacked ? 4 : 3);
  return label;
}

wxTextCtrl* add_field(wxWindow* parent, wxSizer* grid, const std::string& label, const std::string& hint,
                      long style) {
  add_text(parent, grid, label);
  auto* field =
      new wxTextCtrl(parent, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, style | wxTE_PROCESS_ENTER);
  field->SetHint(wx(hint));
  grid->Add(field, 1, wxEXPAND);
  return field;
}

wxChoice* add_choice(wxWindow& parent, wxSizer* grid, const std::string& label,
                     const std::vector<std::string>& items) {
  add_text(&parent, grid, label);
  auto* choice = new wxChoice(&parent, wxID_ANY);
  for (const std::string& item : items) choice->Append(wx(item));
  choice->SetSelection(0);
  grid->Add(choice, 1, wxEXPAND);
  return choice;
}

wxComboBox* add_name_field(wxWindow* parent, wxSizer* grid, const std::string& label,
                           const std::string& hint) {
  add_text(parent, grid, label);
  auto* field =
      new wxComboBox(parent, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, 0, nullptr, wxTE_PROCESS_ENTER);
  field->SetHint(wx(hint));
  field->SetMinSize({110, -1});  // A long name must not widen the column.
  grid->Add(field, 1, wxEXPAND);
  return field;
}

void offer_names(wxComboBox* field, const std::vector<std::string>& names) {
  wxArrayString items;
  for (const std::string& name : names) items.Add(wx(db::printable(name)));
  if (items == field->GetStrings()) return;
  // Clearing the whole control would take away what is being typed.
  while (field->GetCount() > 0) field->Delete(field->GetCount() - 1);
  if (!items.empty()) field->Append(items);
}

wxFlexGridSizer* two_columns() {
  auto* grid = new wxFlexGridSizer(2, 4, 6);
  grid->AddGrowableCol(1);
  return grid;
}

void show_message(wxStaticText* label, const std::string& text, bool is_complaint, int width) {
  label->SetForegroundColour(is_complaint ? palette().bad_ink : palette().faint);
  label->SetLabelText(wx(text));
  label->Wrap(width);
  label->GetParent()->Layout();
}

wxFont monospace_font(double size) {
  return {wxFontInfo(wxNORMAL_FONT->GetFractionalPointSize() * size).Family(wxFONTFAMILY_TELETYPE)};
}

std::string choose_file(wxWindow* parent, const std::string& title, const std::string& kinds,
                        const std::string& suggestion, bool to_save) {
  const std::filesystem::path path(suggestion);
  wxFileDialog dialog(parent, wx(title), wx(path.parent_path()), to_save ? wx(path.filename()) : "",
                      wx(kinds),
                      to_save ? wxFD_SAVE | wxFD_OVERWRITE_PROMPT : wxFD_OPEN | wxFD_FILE_MUST_EXIST);
  return dialog.ShowModal() == wxID_OK ? utf8(dialog.GetPath()) : "";
}

bool run_dialog(wxDialog& dialog, wxSizer* content, const std::string& action) {
  auto* buttons = new wxBoxSizer(wxHORIZONTAL);
  auto* act = new wxButton(&dialog, wxID_OK, wx(action));
  buttons->AddStretchSpacer();
  buttons->Add(new wxButton(&dialog, wxID_CANCEL, wx(tr("Cancel"))), 0, wxRIGHT, 8);
  buttons->Add(act);
  act->SetDefault();
  auto* whole = new wxBoxSizer(wxVERTICAL);
  whole->Add(content, 1, wxALL | wxEXPAND, 16);
  whole->Add(buttons, 0, wxLEFT | wxRIGHT | wxBOTTOM | wxEXPAND, 16);
  whole->SetMinSize({420, -1});  // Room for the title.
  dialog.SetSizerAndFit(whole);
  dialog.CentreOnParent();
  return dialog.ShowModal() == wxID_OK;
}

}  // namespace firstpass::gui
