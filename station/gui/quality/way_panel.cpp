// The tab for waiting units, lots, shipments and returns.
#include "station/gui/quality/quality_panels.hpp"
#include "station/gui/widgets/confirmation.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/shipping/packing.hpp"
#include "station/quality/shipping/shipping_reports.hpp"

namespace firstpass::gui {

WayPanel::WayPanel(wxWindow* parent, ReportPane& pane) : QualityPanel(parent, pane) {
  wxFlexGridSizer* grid = add_section(tr("Stages, lots and shipments"));
  from_ = add_entry(grid, tr("From"), date_hint, [this] { show(lots_report, ""); });
  from_->ChangeValue("90d");
  wxSizer* buttons = add_button_row();
  add_button(this, buttons, tr("&Waiting units"), [this] { show_overview(""); });
  add_button(this, buttons, tr("&Lots"), [this] { show(lots_report, ""); });
  buttons = add_button_row();
  add_button(this, buttons, tr("&Shipments"), [this] {
    show([](ReportSource& source, const db::Filter&) { return shipments_report(source); }, "");
  });
  add_button(this, buttons, tr("R&eturns"), [this] { show(returns_report, ""); });

  grid = add_section(tr("A unit has come back"));
  unit_ = add_entry(grid, tr("Serial"), tr("Scan it, or its board label"), [this] { reason_->SetFocus(); });
  reason_ = add_entry(grid, tr("Reason"), tr("What the customer says"), [this] { record_return(); });
  order_ = pane.names().add(this, grid, tr("Order"), tr("Only to change its settings"), &KnownNames::orders,
                            [this] { record_return(); });
  add_button(this, add_button_row(), tr("&Record the return"), [this] {
    record_return();
  })->Enable(pane.badge().may(Permission::judge_units));
  add_button(this, add_button_row(), tr("The &maker on certificates…"), [this] { name_maker(); });
}

void WayPanel::show(Report (*make)(ReportSource&, const db::Filter&), const std::string& remark) {
  pane_.show(
      [make, text = FilterText{utf8(from_->GetValue())}](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{make(source, parse_filter(text))};
      },
      remark);
}

void WayPanel::show_overview(const std::string& remark) {
  show([](ReportSource& source, const db::Filter&) { return waiting_report(source); }, remark);
}

void WayPanel::take_scan(const std::string& text) {
  unit_->ChangeValue(wx(text));
  reason_->ChangeValue("");
  reason_->SetFocus();
}

void WayPanel::record_return() {
  if (unit_->IsEmpty() || reason_->IsEmpty()) return (unit_->IsEmpty() ? unit_ : reason_)->SetFocus();
  if (!confirm(this,
               {tr("Has {} come back?", utf8(unit_->GetValue())),
                tr("This cannot be undone. The unit must pass again before it ships."), tr("Record it")}))
    return;
  pane_.change(
      [unit = utf8(unit_->GetValue()), reason = utf8(reason_->GetValue()),
       order = utf8(order_->GetValue())](const QualityRecords& records) {
        return return_unit(records.store, records.badge, unit, reason, order);
      },
      [this](const std::string& said) {
        for (wxTextEntry* field : std::array<wxTextEntry*, 3>{unit_, reason_, order_}) field->ChangeValue("");
        show(returns_report, said);
      });
}

void WayPanel::name_maker() {
  wxDialog dialog(this, wxID_ANY, wx(tr("The maker on certificates")));
  wxFlexGridSizer* grid = two_columns();
  wxTextCtrl* name = add_field(&dialog, grid, tr("Name"));
  wxTextCtrl* address = add_field(&dialog, grid, tr("Address"));
  address->SetMinSize({420, -1});
  wxTextCtrl* logo = add_field(&dialog, grid, tr("Logo"), tr("A PNG or JPEG file"));
  grid->AddSpacer(0);
  add_button(&dialog, grid, tr("Choose the logo…"), [&] {
    logo->ChangeValue(wx(choose_file(&dialog, tr("Logo"), "PNG, JPEG|*.png;*.jpg;*.jpeg", "", false)));
  });
  if (!run_dialog(dialog, grid, tr("Save"))) return;
  pane_.change([typed = std::array{utf8(name->GetValue()), utf8(address->GetValue()),
                                   utf8(logo->GetValue())}](const QualityRecords& records) {
    return set_maker(records.store, records.badge, typed[0], typed[1], typed[2]);
  });
}

}  // namespace firstpass::gui
