// The tab for calibrations, gauge studies and burn-in.
#include <wx/combobox.h>

#include "fixtures/base/text.hpp"
#include "station/gui/quality/quality_panels.hpp"
#include "station/quality/audit/calibration.hpp"
#include "station/quality/audit/studies.hpp"

namespace firstpass::gui {

AuditPanel::AuditPanel(wxWindow* parent, ReportPane& pane) : QualityPanel(parent, pane) {
  wxFlexGridSizer* grid = add_section(tr("Calibration"));
  instrument_ = add_name_field(this, grid, tr("Instrument"));
  certificate_ = add_entry(grid, tr("Certificate"), "", [this] { done_on_->SetFocus(); });
  done_on_ = add_entry(grid, tr("Done on"), "today", [this] { due_->SetFocus(); });
  due_ = add_entry(grid, tr("Valid until"), "2027-03-31", [this] { record_typed_calibration(); });
  as_found_ = add_choice(*this, grid, tr("As found"), {tr("Good"), tr("Out of tolerance")});
  wxSizer* buttons = add_button_row();
  add_button(this, buttons, tr("&Instruments"), [this] { show_overview(""); });
  add_button(this, buttons, tr("&Record it"), [this] { record_typed_calibration(); });

  grid = add_section(tr("Gauge studies"));
  study_ = add_name_field(this, grid, tr("Study"));
  buttons = add_button_row();
  add_button(this, buttons, tr("Its re&port"), [this] { show_study(""); });
  add_button(this, buttons, tr("&New study…"), [this] {
    const auto products = std::make_shared<std::vector<Product>>();
    pane_.change(
        [products](const QualityRecords& records) {
          *products = products_at(records.store, false);
          return Message();
        },
        [this, products](const std::string&) { CallAfter([this, products] { plan_new_study(*products); }); });
  });

  add_section(tr("Burn-in"));
  add_button(this, add_button_row(), tr("Failures by &hour"), [this] {
    pane_.show([](const QualityRecords& records) {
      ReportSource source = records.open();
      return ReportPane::Shown{burn_in_report(source, {})};
    });
  });
}

void AuditPanel::show_overview(const std::string& remark) {
  pane_.show(
      [this](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{calibration_report(source), nullptr,
                                 [this, instruments = names_of(source.read(db::known_instruments)),
                                  studies = source.read(db::study_names)] {
                                   offer_names(instrument_, instruments);
                                   offer_names(study_, studies);
                                   if (study_->IsTextEmpty() && !studies.empty())
                                     study_->ChangeValue(wx(studies.back()));
                                 }};
      },
      remark);
}

void AuditPanel::record_typed_calibration() {
  const CalibrationText text{utf8(instrument_->GetValue()), utf8(due_->GetValue()),
                             utf8(certificate_->GetValue()), utf8(done_on_->GetValue()),
                             as_found_->GetSelection() == 1};
  pane_.change(
      [text](const QualityRecords& records) {
        return record_calibration(records.store, records.badge, records.scope, text);
      },
      [this](const std::string& said) {
        certificate_->ChangeValue("");
        as_found_->SetSelection(0);
        show_overview(said);
      });
}

void AuditPanel::show_study(const std::string& remark) {
  pane_.show(
      [name = utf8(study_->GetValue())](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{gauge_report(source, name, "")};
      },
      remark);
}

void AuditPanel::plan_new_study(const std::vector<Product>& products) {
  pane_.say("", false);
  wxDialog dialog(this, wxID_ANY, wx(tr("A new gauge study")));
  wxFlexGridSizer* grid = two_columns();
  std::vector<std::string> titles(products.size());
  std::ranges::transform(products, titles.begin(), &Product::title);
  const wxTextCtrl* name = add_field(&dialog, grid, tr("Name"));
  const wxChoice* product = add_choice(dialog, grid, tr("Product"), titles);
  wxTextCtrl* units =
      add_field(&dialog, grid, tr("Units"), tr("Their labels or serials, with commas between"));
  units->SetMinSize({480, -1});
  const wxChoice* by = add_choice(dialog, grid, tr("Compare"), {tr("Operators"), tr("Slots")});
  const wxTextCtrl* appraisers =
      add_field(&dialog, grid, tr("Which"), tr("Their names or numbers, with commas between"));
  wxChoice* trials = add_choice(dialog, grid, tr("Trials"), {"2", "3", "4", "5"});
  trials->SetSelection(1);
  const auto typed = [&] {
    return db::StudyPlan{utf8(name->GetValue()),
                         "",
                         by->GetSelection() == 1,
                         split(utf8(units->GetValue()), ','),
                         split(utf8(appraisers->GetValue()), ','),
                         trials->GetSelection() + 2};
  };
  dialog.Bind(
      wxEVT_UPDATE_UI,
      [&](wxUpdateUIEvent& button) {
        button.Enable(!name->IsEmpty() && typed().units.size() > 1 && !appraisers->IsEmpty());
      },
      wxID_OK);
  if (!run_dialog(dialog, grid, tr("Save"))) return;
  db::StudyPlan plan = typed();
  plan.sequence = products.at(product->GetSelection()).sequence;
  study_->ChangeValue(wx(plan.name));
  pane_.change(
      [plan](const QualityRecords& records) { return plan_study(records.store, records.badge, plan); },
      [this](const std::string& said) { show_study(said); });
}

}  // namespace firstpass::gui
