// The tab that shows the wear of the jigs, and records a service.
#include "station/gui/quality/quality_panels.hpp"
#include "station/quality/repair_work.hpp"

namespace firstpass::gui {

JigPanel::JigPanel(wxWindow* parent, ReportPane& pane) : QualityPanel(parent, pane) {
  wxFlexGridSizer* grid = add_section(tr("Service of a jig"));
  slot_ = add_list(grid, tr("Slot"));
  note_ = add_entry(grid, tr("Note"), tr("What was done"), [this] { record(); });
  wxSizer* buttons = add_button_row();
  add_button(this, buttons, tr("Jig &wear"), [this] { show_overview(""); });
  add_button(this, buttons, tr("&Record the service"), [this] {
    record();
  })->Bind(wxEVT_UPDATE_UI, [this](wxUpdateUIEvent& button) {
    button.Enable(slot_->GetSelection() != wxNOT_FOUND);
  });
}

void JigPanel::show_overview(const std::string& remark) {
  pane_.show(
      [this](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{wear_report(source), nullptr,
                                 [this, places = source.read(db::slots_in_use)] { offer_slots(places); }};
      },
      remark);
}

void JigPanel::offer_slots(std::vector<db::SlotPlace> places) {
  places_ = std::move(places);
  slot_->Clear();
  for (const db::SlotPlace& place : places_)
    slot_->Append(wx(tr("Slot {} of {}", place.slot, place.station)));
}

void JigPanel::record() {
  if (slot_->GetSelection() == wxNOT_FOUND) return slot_->SetFocus();
  pane_.change(
      [place = places_.at(slot_->GetSelection()),
       note = utf8(note_->GetValue())](const QualityRecords& records) {
        return record_service(records.store, records.badge, records.scope, place.station,
                              std::to_string(place.slot), note);
      },
      [this](const std::string& said) {
        note_->ChangeValue("");
        show_overview(said);
      });
}

}  // namespace firstpass::gui
