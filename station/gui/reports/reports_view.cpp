#include "station/gui/reports/reports_view.hpp"

#include "fixtures/base/text.hpp"
#include "reports/export/export.hpp"
#include "station/gui/reports/import_dialog.hpp"
#include "station/gui/reports/unit_dialogs.hpp"
#include "station/gui/widgets/confirmation.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/orders/order_list.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/unit_decisions.hpp"
#include "station/running/label_printer.hpp"

namespace firstpass::gui {

ReportsView::ReportsView(wxWindow* parent, db::Store& store, const Bench* bench, const Badge& badge)
    : wxPanel(parent), store_(store), bench_(bench) {
  constexpr int side_width = 270;
  auto* side = new wxScrolledWindow(this);
  pane_ = new ReportPane(this, store, badge);
  side->SetScrollRate(0, 16);
  auto* column = new wxBoxSizer(wxVERTICAL);
  add_filter(side, column);
  add_unit(side, column);
  auto* padded = new wxBoxSizer(wxVERTICAL);
  padded->Add(column, 1, wxEXPAND | wxLEFT | wxRIGHT | wxTOP, 8);
  side->SetSizer(padded);
  side->SetMinSize({std::max(side_width, padded->GetMinSize().x), -1});

  pane_->name_unit = [this](const std::string& name) { unit_->ChangeValue(wx(name)); };
  pane_->add_tool(tr("E&xport runs…"), [this] { pane_->shows_runs() ? pane_->save() : export_runs(); });
  pane_->add_tool(tr("Open &all details"), [this] { pane_->toggle_folds(); });
  pane_->add_tool(tr("&Orders"), [this] { show_orders(); });
  pane_->add_tool(tr("&Import orders…"), [this] { import_order_file(); });
  auto* whole = new wxBoxSizer(wxHORIZONTAL);
  whole->Add(side, 0, wxEXPAND);
  whole->Add(pane_, 1, wxEXPAND);
  SetSizer(whole);
}

void ReportsView::add_filter(wxWindow* side, wxSizer* column) {
  add_text(side, column, tr("Which runs"), 1.1, true);
  wxFlexGridSizer* grid = two_columns();
  const auto on_enter = [this] { pane_->shows_runs() ? pane_->list_runs(filter_text()) : show_summary(); };
  for (const auto& [label, names] : {std::pair<std::string, NameList>{tr("From"), nullptr},
                                     {tr("To"), nullptr},
                                     {tr("Model"), &KnownNames::models},
                                     {tr("Order"), &KnownNames::orders},
                                     {tr("Operator"), &KnownNames::operators},
                                     {tr("Station"), &KnownNames::stations},
                                     {tr("Slot"), &KnownNames::slots},
                                     {tr("Version"), &KnownNames::versions},
                                     {tr("Stage"), &KnownNames::stages},
                                     {tr("Lot"), &KnownNames::lots}})
    filter_.push_back(pane_->names().add_filter(side, grid, label, names, on_enter));
  filter_[0]->ChangeValue("30d");
  column->Add(grid, 0, wxEXPAND);
  column->Add(pane_->make_line_choice(side), 0, wxTOP | wxBOTTOM, 4);
  auto* buttons = new wxGridSizer(2);
  add_button(side, buttons, tr("&Summary"), [this] { show_summary(); });
  add_button(side, buttons, tr("Lis&t runs"), [this] { pane_->list_runs(filter_text()); });
  add_button(side, buttons, tr("O&rder certificate"), [this] {
    show([order = filter_text().order](ReportSource& source) { return order_certificate(source, order); });
  });
  column->Add(buttons, 0, wxEXPAND | wxBOTTOM, 8);
}

void ReportsView::add_unit(wxWindow* side, wxSizer* column) {
  add_text(side, column, tr("One unit"), 1.1, true);
  wxFlexGridSizer* grid = two_columns();
  unit_ = add_field(side, grid, tr("Serial"), tr("Scan it, or its board label"));
  unit_->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { show_unit(unit_name()); });
  column->Add(grid, 0, wxEXPAND | wxBOTTOM, 4);
  auto* buttons = new wxGridSizer(2);
  add_button(side, buttons, tr("&History"), [this] { show_unit(unit_name()); });
  add_button(side, buttons, tr("&Certificate"), [this] {
    show([name = unit_name()](ReportSource& source) { return unit_certificate(source, name); });
  });
  const bool may_judge = pane_->badge().may(Permission::judge_units);
  add_button(side, buttons, tr("&Note…"), [this] { add_note(); })->Enable(may_judge);
  add_button(side, buttons, tr("&Golden unit…"), [this] { change_golden(); });
  add_button(side, buttons, tr("Re&print label"), [this] { reprint(); })->Enable(bench_ != nullptr);
  add_button(side, buttons, tr("Resolve con&flict…"), [this] { resolve_conflict(); })->Enable(may_judge);
  add_button(side, buttons, tr("Save attach&ments…"), [this] { save_attachments(); });
  add_button(side, buttons, tr("&Waive a failure…"), [this] { waive(); })->Enable(may_judge);
  column->Add(buttons, 0, wxEXPAND);
}

FilterText ReportsView::filter_text() const {
  const auto field = [this](std::size_t index) { return utf8(filter_.at(index)->GetValue()); };
  return {field(0), field(1), field(2), field(3), field(4), field(5), field(6), field(7), field(8), field(9)};
}

void ReportsView::show(std::function<Report(ReportSource&)> make, const std::string& remark) {
  pane_->show(
      [this, make = std::move(make)](const QualityRecords& records) {
        ReportSource source = records.open();
        return ReportPane::Shown{make(source), nullptr, [this] { pane_->focus_report(); }};
      },
      remark);
}

void ReportsView::change_unit(std::function<Message(const QualityRecords&, const std::string&)> work) {
  pane_->change([name = unit_name(),
                 work = std::move(work)](const QualityRecords& records) { return work(records, name); },
                [this, name = unit_name()](const std::string& said) { show_unit(name, said); });
}

bool ReportsView::has_unit() {
  if (!trimmed(unit_name()).empty()) return true;
  pane_->say(tr("Scan or type a serial first."), true);
  unit_->SetFocus();
  return false;
}

void ReportsView::show_summary() {
  show([text = filter_text()](ReportSource& source) { return source.summary(parse_filter(text)); });
}

void ReportsView::show_order(const std::string& name) {
  constexpr std::size_t order_field = 3;
  for (wxTextEntry* field : filter_) field->ChangeValue("");
  filter_.at(order_field)->ChangeValue(wx(name));
  show_summary();
}

void ReportsView::show_unit(const std::string& name, const std::string& remark) {
  unit_->ChangeValue(wx(name));
  show([name](ReportSource& source) { return source.unit(name); }, remark);
}

void ReportsView::show_orders(const std::string& remark) { show(orders_report, remark); }

void ReportsView::export_runs() {
  const std::vector<reports::ExportFormat> formats = reports::offered_export_formats();
  std::vector<std::string> titles;
  titles.reserve(formats.size());
  for (const reports::ExportFormat& format : formats) titles.push_back(format.title);
  wxDialog dialog(this, wxID_ANY, wx(tr("Export the selected runs")));
  wxFlexGridSizer* grid = two_columns();
  const wxChoice* choice = add_choice(dialog, grid, tr("Format"), titles);
  if (!run_dialog(dialog, grid, tr("Export"))) return;
  const reports::ExportFormat& format = formats.at(choice->GetSelection());
  const std::string path =
      choose_file(this, tr("Export the selected runs"), "*", format.usual_file_name, true);
  if (path.empty()) return;
  pane_->change([format, path, text = filter_text()](const QualityRecords& records) {
    return phrase("{} runs exported to {}", records.open().export_runs(format.name, parse_filter(text), path),
                  path);
  });
}

void ReportsView::save_attachments() {
  if (!has_unit()) return;
  wxDirDialog dialog(this, wx(tr("Choose a folder for the attachments")), wxGetCwd());
  if (dialog.ShowModal() != wxID_OK) return;
  const std::string folder = utf8(dialog.GetPath());
  pane_->change([name = unit_name(), folder](const QualityRecords& records) {
    const std::size_t count = records.open().save_attachments(name, folder).size();
    return count == 0 ? phrase("{} has no attachments", name)
                      : phrase("Attachments saved in {}: {}", folder, count);
  });
}

void ReportsView::import_order_file() {
  const std::string path = choose_file(
      this, tr("Import orders"), "xlsx, CSV|*.xlsx;*.XLSX;*.xlsm;*.csv;*.CSV;*.txt;*.tsv|*|*", "", false);
  auto orders = path.empty() ? std::nullopt : ask_to_import(this, path, store_);
  if (!orders) return;
  pane_->change(
      [orders = std::move(*orders)](const QualityRecords& records) {
        return import_orders(records.store, records.badge, orders).text();
      },
      [this](const std::string& said) { show_orders(said); });
}

void ReportsView::reprint() {
  if (!has_unit()) return;
  change_unit([&bench = *bench_](const QualityRecords& records, const std::string& name) {
    const Message doubt = reprint_label(bench, records.store, name, records.badge).doubt;
    const Message sent = phrase("Label sent to the printer");
    return doubt.empty() ? sent : sent + "; " + doubt;
  });
}

void ReportsView::add_note() {
  const auto note = has_unit() ? ask_for_note(this, unit_name()) : std::nullopt;
  if (!note) return;
  if (note->kind == "scrap" &&
      !confirm(this,
               {tr("Scrap {}?", unit_name()),
                tr("This is final. No test and no decision lets a scrapped unit ship."), tr("Scrap it")}))
    return;
  change_unit([note = *note](const QualityRecords& records, const std::string& name) {
    return note_unit(records.store, records.badge, name, note.kind, note.text);
  });
}

void ReportsView::waive() {
  if (!has_unit()) return;
  const auto ask = [this](const std::vector<std::string>& steps) {
    if (steps.empty()) return pane_->say(tr("{} has no open failure", unit_name()), true);
    const std::optional<WaiverRequest> waiver = ask_for_waiver(this, unit_name(), steps);
    if (!waiver ||
        !confirm(this, {tr("Let {} ship without passing {}?", unit_name(), waiver->step),
                        tr("This cannot be undone. The waiver is printed on the unit's certificate."),
                        tr("Waive it")}))
      return;
    change_unit([waiver = *waiver](const QualityRecords& records, const std::string& name) {
      return waive_failures(records.store, records.badge, records.scope, {name}, waiver.step, waiver.reason);
    });
  };
  pane_->show(
      [this, ask, name = unit_name()](const QualityRecords& records) {
        const db::Standing unit = UnitFinder(records.store, records.scope).find(name);
        const std::vector<std::string> steps = open_failure_names(unit);
        return ReportPane::Shown{records.open().unit(name), nullptr,
                                 [this, ask, steps] { CallAfter([ask, steps] { ask(steps); }); }};
      },
      "");
}

void ReportsView::resolve_conflict() {
  const auto cure = has_unit() ? ask_for_resolution(this, unit_name()) : std::nullopt;
  if (!cure ||
      !confirm(this, {tr("Record this for {}?", unit_name()),
                      tr("This cannot be undone. It changes what the records say that this board is."),
                      tr("Record it")}))
    return;
  change_unit([cure = *cure](const QualityRecords& records, const std::string& label) {
    if (cure.cure == ResolutionRequest::Cure::controller_replaced)
      return resolve_as_controller_replaced(records.store, records.badge, label, cure.reason);
    const auto resolve =
        cure.cure == ResolutionRequest::Cure::relabelled ? resolve_as_relabelled : resolve_as_other_part;
    return resolve(records.store, records.badge, label, cure.serial_or_part, cure.reason);
  });
}

void ReportsView::change_golden() {
  const auto request = has_unit() ? ask_about_golden(this, unit_name()) : std::nullopt;
  if (!request) return;
  pane_->change(
      [unit = unit_name(), request = *request](const QualityRecords& records) {
        if (request.withdraws) {
          remove_golden(records.store, records.badge, unit);
        } else {
          add_golden(records.store, records.badge, {unit, "", request.fails_at});
        }
        return Message();
      },
      [this](const std::string& said) { show_orders(said); });
}

}  // namespace firstpass::gui
