#include "station/gui/widgets/name_lists.hpp"

namespace firstpass::gui {

wxComboBox* NameLists::add(wxWindow* parent, wxSizer* grid, const std::string& label, const std::string& hint,
                           NameList list, const std::function<void()>& on_enter) {
  wxComboBox* field = fields_.emplace_back(add_name_field(parent, grid, label, hint), list).first;
  field->Bind(wxEVT_TEXT_ENTER, [on_enter](wxCommandEvent&) { on_enter(); });
  return field;
}

wxTextEntry* NameLists::add_filter(wxWindow* parent, wxSizer* grid, const std::string& label, NameList list,
                                   const std::function<void()>& on_enter) {
  if (list != nullptr) {
    wxComboBox* field = add(parent, grid, label, tr("any"), list, on_enter);
    field->Bind(wxEVT_COMBOBOX, [on_enter](wxCommandEvent&) { on_enter(); });
    return field;
  }
  wxTextCtrl* field = add_field(parent, grid, label, date_hint);
  field->Bind(wxEVT_TEXT_ENTER, [on_enter](wxCommandEvent&) { on_enter(); });
  return field;
}

void NameLists::offer(const KnownNames& names) const {
  for (const auto& [field, list] : fields_) offer_names(field, names.*list);
}

}  // namespace firstpass::gui
