// The tab on which a unit is scanned, and its repair recorded.
#include "fixtures/base/text.hpp"
#include "station/gui/quality/quality_panels.hpp"
#include "station/quality/repair_work.hpp"

namespace firstpass::gui {

RepairPanel::RepairPanel(wxWindow* parent, ReportPane& pane) : QualityPanel(parent, pane) {
  const auto diagnose = [this] { show_unit(utf8(unit_->GetValue()), ""); };
  wxFlexGridSizer* grid = add_section(tr("Repair a unit"));
  unit_ = add_entry(grid, tr("Serial"), tr("Scan it, or its board label"), diagnose);
  pane.name_unit = [this](const std::string& name) { unit_->ChangeValue(wx(name)); };
  cure_ = add_list(grid, tr("As before"));
  cure_->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) {
    const reports::RepairTally& cure = cures_.at(cure_->GetSelection());
    action_->ChangeValue(wx(cure.action));
    part_->ChangeValue(wx(cure.part));
  });
  action_ = add_entry(grid, tr("Action"), tr("What was done"), [this] { part_->SetFocus(); });
  part_ = add_entry(grid, tr("Part"), tr("If there was one"), [this] { record(); });
  wxSizer* buttons = add_button_row();
  add_button(this, buttons, tr("&Diagnosis"), diagnose);
  add_button(this, buttons, tr("&Record the repair"), [this] {
    record();
  })->Bind(wxEVT_UPDATE_UI, [this](wxUpdateUIEvent& button) { button.Enable(!action_->IsEmpty()); });

  grid = add_section(tr("All repairs"));
  const std::array names{tr("From"), tr("To"), tr("Model"), tr("Order")};
  const std::array<NameList, 4> lists{nullptr, nullptr, &KnownNames::models, &KnownNames::orders};
  for (std::size_t i = 0; i < names.size(); ++i)
    filter_.at(i) =
        pane.names().add_filter(this, grid, names.at(i), lists.at(i), [this] { show_overview(""); });
  filter_[0]->ChangeValue("30d");
  add_button(this, add_button_row(), tr("Re&port"), [this] { show_overview(""); });
  offer_cures({});
}

void RepairPanel::show_overview(const std::string& remark) {
  const auto field = [this](std::size_t index) { return utf8(filter_.at(index)->GetValue()); };
  pane_.show(
      [text = FilterText{field(0), field(1), field(2), field(3)}](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{repairs_report(source, parse_filter(text))};
      },
      remark);
}

void RepairPanel::take_scan(const std::string& text) {
  if (part_->HasFocus()) return part_->ChangeValue(wx(text));
  // What was typed for another unit must not be recorded for this one.
  for (wxTextCtrl* field : {action_, part_}) field->ChangeValue("");
  show_unit(text, "");
  action_->SetFocus();
}

void RepairPanel::show_unit(const std::string& name, const std::string& remark) {
  unit_->ChangeValue(wx(name));
  offer_cures({});
  pane_.show(
      [this, name](const QualityRecords& records) {
        const reports::RepairAdvice advice =
            advise_on_repair(records.store, records.badge, records.scope, name);
        return ReportPane::Shown{advice_report(advice), nullptr,
                                 [this, cures = advice.cures] { offer_cures(cures); }};
      },
      remark);
}

void RepairPanel::offer_cures(std::vector<reports::RepairTally> cures) {
  cures_ = std::move(cures);
  cure_->Clear();
  for (const reports::RepairTally& cure : cures_)
    cure_->Append(wx(cure.part.empty() ? cure.action : cure.action + " · " + cure.part));
  cure_->Enable(!cures_.empty());
}

void RepairPanel::record() {
  const std::string unit = utf8(unit_->GetValue());
  pane_.change(
      [unit, action = utf8(action_->GetValue()),
       part = utf8(part_->GetValue())](const QualityRecords& records) {
        return record_repair(records.store, records.badge, records.scope, unit, action, part);
      },
      [this, unit](const std::string& said) {
        for (wxTextCtrl* field : {action_, part_}) field->ChangeValue("");
        show_unit(unit, said);
        unit_->SetFocus();  // The next scan is a unit.
      });
}

}  // namespace firstpass::gui
