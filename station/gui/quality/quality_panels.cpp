#include "station/gui/quality/quality_panels.hpp"

namespace firstpass::gui {

QualityPanel::QualityPanel(wxWindow* parent, ReportPane& pane)
    : wxScrolledWindow(parent), pane_(pane), column_(new wxBoxSizer(wxVERTICAL)) {
  SetScrollRate(0, 16);
  auto* padded = new wxBoxSizer(wxVERTICAL);
  padded->Add(column_, 1, wxEXPAND | wxLEFT | wxRIGHT, 8);
  SetSizer(padded);
}

wxFlexGridSizer* QualityPanel::add_section(const std::string& heading) {
  column_->AddSpacer(8);
  add_text(this, column_, heading, 1.1, true);
  wxFlexGridSizer* grid = two_columns();
  column_->Add(grid, 0, wxEXPAND | wxBOTTOM, 4);
  return grid;
}

wxSizer* QualityPanel::add_button_row() {
  auto* row = new wxGridSizer(2);
  column_->Add(row, 0, wxEXPAND);
  return row;
}

wxChoice* QualityPanel::add_list(wxSizer* grid, const std::string& label) {
  add_text(this, grid, label);
  auto* list = new wxChoice(this, wxID_ANY);
  list->SetMinSize({120, -1});  // A long item must not widen the column.
  grid->Add(list, 1, wxEXPAND);
  return list;
}

wxTextCtrl* QualityPanel::add_entry(wxSizer* grid, const std::string& label, const std::string& hint,
                                    std::function<void()> on_enter) {
  wxTextCtrl* field = add_field(this, grid, label, hint);
  field->Bind(wxEVT_TEXT_ENTER, [on_enter = std::move(on_enter)](wxCommandEvent&) { on_enter(); });
  return field;
}

}  // namespace firstpass::gui
