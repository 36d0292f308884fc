#include "station/gui/reports/reports_view.hpp"

#include "db/values/part_numbers.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/graphics/charts.hpp"
#include "reports/export/export.hpp"
#include "reports/render/output_file.hpp"
#include "station/gui/reports/import_dialog.hpp"
#include "station/gui/reports/unit_dialogs.hpp"
#include "station/quality/qa_actions.hpp"

namespace firstpass::gui {
namespace {

constexpr int side_width = 270;

reports::Document orders_document(db::Connection& connection) {
  reports::Document document =
      reports::new_document("Orders and golden units", "", reports::holds_simulated_runs(connection));
  reports::Table table{{{"Order", 2},
                        {"Model", 2},
                        {"Passed", 1, reports::Align::right},
                        {"Ordered", 1, reports::Align::right},
                        {"Parameters", 4}}};
  for (const db::Order& order : db::all_orders(connection)) {
    const std::int64_t passed = db::units_passed(connection, order.name);
    table.rows.push_back(
        {order.name,
         db::part_number_in(order.params, order.model),
         {reports::count_text(passed), passed >= order.quantity ? reports::Tone::good : reports::Tone::plain},
         reports::count_text(order.quantity),
         parameters_text(order)});
  }
  document.add(std::move(table));
  return document;
}

reports::Table golden_table(db::Connection& connection) {
  reports::Table table{{{"Golden unit", 2}, {"Model", 2}, {"It must", 3}}};
  for (const db::GoldenUnit& unit : db::golden_units(connection))
    table.rows.push_back(
        {unit.name, unit.model, unit.fails_at.empty() ? "pass" : "fail at " + unit.fails_at});
  return table;
}

}  // namespace

ReportsView::ReportsView(wxWindow* parent, StationSession& session, Badge badge)
    : wxPanel(parent), session_(session), badge_(std::move(badge)) {
  auto* side = new wxScrolledWindow(this);
  side->SetScrollRate(0, 16);
  auto* column = new wxBoxSizer(wxVERTICAL);
  add_filter(side, column);
  add_unit(side, column);
  auto* padded = new wxBoxSizer(wxVERTICAL);
  padded->Add(column, 1, wxEXPAND | wxLEFT | wxRIGHT | wxTOP, 8);
  side->SetSizer(padded);
  side->SetMinSize({std::max(side_width, padded->GetMinSize().x), -1});

  auto* tools = new wxBoxSizer(wxHORIZONTAL);
  add_button(this, tools, tr("Sa&ve as…"), [this] { save(); });
  add_button(this, tools, tr("E&xport runs…"), [this] { runs_->IsShown() ? runs_->save() : export_runs(); });
  add_button(this, tools, tr("Open &all details"),
             [this] { runs_->IsShown() ? runs_->toggle_folds() : page_->toggle_folds(); });
  add_button(this, tools, tr("&Orders"), [this] { show_orders(); });
  add_button(this, tools, tr("&Import orders…"), [this] { import_order_file(); });
  auto* main = new wxBoxSizer(wxVERTICAL);
  main->Add(tools, 0, wxALL, 4);
  message_ = add_text(this, main, "");
  page_ = new DocumentView(this);
  main->Add(page_, 1, wxEXPAND);
  add_run_browser(main);
  auto* whole = new wxBoxSizer(wxHORIZONTAL);
  whole->Add(side, 0, wxEXPAND);
  whole->Add(main, 1, wxEXPAND);
  SetSizer(whole);
}

void ReportsView::add_run_browser(wxSizer* main) {
  runs_ = new RunBrowser(this, {[this] { show_browser(false); },
                                [this](const std::string& name) { unit_->ChangeValue(wx(name)); }});
  runs_->Hide();
  main->Add(runs_, 1, wxEXPAND);
  page_->follow_link = [this](const reports::RunLink& link) {
    show_browser(true);
    runs_->follow(report_source_, link);
  };
}

void ReportsView::show_browser(bool is_shown) {
  runs_->Show(is_shown);
  page_->Show(!is_shown);
  say("", false);
  if (!is_shown) page_->SetFocus();
}

void ReportsView::list_runs() {
  show_browser(true);
  runs_->list(source().shared(), filter_text());
}

void ReportsView::add_filter(wxWindow* side, wxSizer* column) {
  add_text(side, column, tr("Which runs"), 1.1, true);
  wxFlexGridSizer* grid = two_columns();
  const std::array names{tr("From"),     tr("To"),      tr("Model"), tr("Order"),
                         tr("Operator"), tr("Station"), tr("Slot"),  tr("Version")};
  for (std::size_t i = 0; i < names.size(); ++i) {
    filter_.at(i) = add_field(side, grid, names.at(i), i < 2 ? "2026-03-31, today, 7d" : tr("any"));
    filter_.at(i)->Bind(wxEVT_TEXT_ENTER,
                        [this](wxCommandEvent&) { runs_->IsShown() ? list_runs() : show_summary(); });
  }
  filter_[0]->ChangeValue("30d");
  column->Add(grid, 0, wxEXPAND);
  whole_line_ = new wxCheckBox(side, wxID_ANY, wx(tr("The whole &line, from its server")));
  column->Add(whole_line_, 0, wxTOP | wxBOTTOM, 4);
  auto* buttons = new wxGridSizer(2);
  add_button(side, buttons, tr("&Summary"), [this] { show_summary(); });
  add_button(side, buttons, tr("Lis&t runs"), [this] { list_runs(); });
  add_button(side, buttons, tr("O&rder certificate"), [this] {
    show([order = filter_text().order](ReportSource& source) { return source.order_certificate(order); });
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
    show([name = unit_name()](ReportSource& source) { return source.unit_certificate(name); });
  });
  add_button(side, buttons, tr("&Note…"), [this] {
    add_note();
  })->Enable(badge_.may(Permission::judge_units));
  add_button(side, buttons, tr("&Golden unit…"), [this] { change_golden(); });
  add_button(side, buttons, tr("Re&print label"), [this] {
    if (!has_unit()) return;
    change(
        [this, name = unit_name()] {
          const Message doubt =
              reprint_label(session_.station().bench(), session_.store(), name, badge_).doubt;
          return tr("Label sent to the printer") + (doubt.empty() ? "" : "; " + translate_message(doubt));
        },
        [this](const std::string& said) { show_unit(unit_name(), said); });
  });
  add_button(side, buttons, tr("Resolve con&flict…"), [this] {
    resolve_conflict();
  })->Enable(badge_.may(Permission::judge_units));
  column->Add(buttons, 0, wxEXPAND);
  add_button(side, column, tr("Save attach&ments…"), [this] { save_attachments(); });
}

FilterText ReportsView::filter_text() const {
  const auto field = [this](std::size_t index) { return utf8(filter_.at(index)->GetValue()); };
  return {field(0), field(1), field(2), field(3), field(4), field(5), field(6), field(7)};
}

ReportsView::SourceOpener ReportsView::source() const {
  return {session_.store().path(), badge_, whole_line_->GetValue() ? Scope::line : Scope::station};
}

void ReportsView::say(const std::string& text, bool is_complaint) {
  message_->Show(!text.empty());
  show_message(message_, text, is_complaint, std::max(300, page_->GetSize().x - 20));
}

void ReportsView::show(Making make, const std::string& remark) {
  if (runs_->IsShown()) show_browser(false);
  say(tr("Working…"), false);
  background_.run(
      [open = source(), make = std::move(make)] {
        ReportSource opened = open();
        return std::make_shared<const Report>(make(opened));
      },
      [this, remark, open = source()](std::shared_ptr<const Report> report) {
        report_source_ = open.shared();
        report_ = std::move(report);
        page_->show({report_, &report_->document});
        page_->SetFocus();
        say(remark, false);
      },
      [this](const std::string& problem) {
        report_.reset();  // Another unit's PASS must not stay up beside this one's serial.
        page_->show(nullptr);
        say(problem, true);
      });
}

void ReportsView::change(std::function<std::string()> work, std::function<void(const std::string&)> then) {
  say(tr("Working…"), false);
  background_.run(std::move(work), [this, then = std::move(then)](const std::string& result) {
    then ? then(result) : say(result, false);
  });
}

bool ReportsView::has_unit() {
  if (!trimmed(unit_name()).empty()) return true;
  say(tr("Scan or type a serial first."), true);
  unit_->SetFocus();
  return false;
}

void ReportsView::show_summary() {
  show([text = filter_text()](ReportSource& source) { return source.summary(parse_filter(text)); });
}

std::string ReportsView::title() const {
  if (runs_->IsShown()) return runs_->title();
  if (!report_) return {};
  const reports::Document& document = report_->document;
  return document.subtitle.empty() ? document.title : document.title + ", " + document.subtitle;
}

void ReportsView::show_order(const std::string& name) {
  constexpr std::size_t order_field = 3;
  for (wxTextCtrl* field : filter_) field->ChangeValue("");
  filter_.at(order_field)->ChangeValue(wx(name));
  show_summary();
}

void ReportsView::show_unit(const std::string& name, const std::string& remark) {
  unit_->ChangeValue(wx(name));
  show([name](ReportSource& source) { return source.unit(name); }, remark);
}

void ReportsView::show_orders(const std::string& remark) {
  show(
      [this](ReportSource& source) {
        reports::Document document = source.read(orders_document);
        document.add(reports::Heading{"Golden units of this station"});
        document.add(session_.store().read(golden_table));
        return Report{std::move(document)};
      },
      remark);
}

void ReportsView::save() {
  if (runs_->IsShown()) return runs_->save();
  if (!report_) return;
  const std::string path = choose_file(this, tr("Save as PDF, HTML, JSON or text, by the name's ending"),
                                       "*.pdf;*.html;*.json;*.txt", "report.pdf", true);
  if (path.empty()) return;
  change([open = report_source_, report = report_, path] {
    const std::string ending = lower_case(std::filesystem::path(path).extension().string());
    const std::shared_ptr<ReportSource> opened = open();
    opened->require_not_database(path);
    const std::string format = ending.size() < 2 || ending == ".txt" ? "text" : ending.substr(1);
    reports::write_file(path, rendered(*opened, *report, format));
    const Message doubt = report->doubt_as(format);
    return tr("Saved {}", path) + (doubt.empty() ? "" : "; " + translate_message(doubt));
  });
}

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
  if (!path.empty())
    change([open = source(), format, path, text = filter_text()] {
      return tr("{} runs exported to {}", open().export_runs(format.name, parse_filter(text), path), path);
    });
}

void ReportsView::save_attachments() {
  if (!has_unit()) return;
  wxDirDialog dialog(this, wx(tr("Choose a folder for the attachments")), wxGetCwd());
  if (dialog.ShowModal() != wxID_OK) return;
  const std::string folder = utf8(dialog.GetPath());
  change([open = source(), name = unit_name(), folder] {
    const std::size_t count = open().save_attachments(name, folder).size();
    return count == 0 ? tr("{} has no attachments", name) : tr("Attachments saved in {}: {}", folder, count);
  });
}

void ReportsView::import_order_file() {
  const std::string path = choose_file(
      this, tr("Import orders"), "xlsx, CSV|*.xlsx;*.XLSX;*.xlsm;*.csv;*.CSV;*.txt;*.tsv|*|*", "", false);
  auto orders = path.empty() ? std::nullopt : ask_to_import(this, path, session_.store());
  if (!orders) return;
  change(
      [this, orders = std::move(*orders)] {
        return translate_message(import_orders(session_.store(), badge_, orders).text());
      },
      [this](const std::string& said) { show_orders(said); });
}

void ReportsView::add_note() {
  const auto note = has_unit() ? ask_for_note(this, unit_name()) : std::nullopt;
  if (!note) return;
  change(
      [this, unit = unit_name(), note] {
        note_unit(session_.store(), badge_, unit, note->kind, note->text);
        return std::string();
      },
      [this](const std::string& said) { show_unit(unit_name(), said); });
}

void ReportsView::resolve_conflict() {
  const auto cure = has_unit() ? ask_for_resolution(this, unit_name()) : std::nullopt;
  if (!cure) return;
  change(
      [this, label = unit_name(), cure] {
        return translate_message(
            cure->serial ? resolve_as_relabelled(session_.store(), badge_, label, *cure->serial, cure->reason)
                         : resolve_as_controller_replaced(session_.store(), badge_, label, cure->reason));
      },
      [this](const std::string& said) { show_unit(unit_name(), said); });
}

void ReportsView::change_golden() {
  const auto request = has_unit() ? ask_about_golden(this, unit_name()) : std::nullopt;
  if (!request) return;
  change(
      [this, unit = unit_name(), request] {
        if (request->withdraws) {
          remove_golden(session_.store(), badge_, unit);
        } else {
          add_golden(session_.store(), badge_, {unit, "", request->fails_at});
        }
        return std::string();
      },
      [this](const std::string& said) { show_orders(said); });
}

}  // namespace firstpass::gui
