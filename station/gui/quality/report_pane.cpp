#include "station/gui/quality/report_pane.hpp"

#include "reports/render/output_file.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/run_lists.hpp"

namespace firstpass::gui {

ReportPane::ReportPane(wxWindow* parent, db::Store& store, Badge badge)
    : wxPanel(parent), store_(store), badge_(std::move(badge)) {
  auto* tools = new wxBoxSizer(wxHORIZONTAL);
  add_button(this, tools, tr("Sa&ve as…"), [this] {
    if (runs_->IsShown()) return runs_->save();
    save(tr("Save as PDF, HTML, JSON or text, by the name's ending"), "*.pdf;*.html;*.json;*.txt",
         "report.pdf");
  });
  export_ = add_button(this, tools, tr("E&xport the units…"), [this] {
    save(tr("Export as xlsx or CSV, by the name's ending"), "*.xlsx;*.csv", "units.xlsx");
  });
  export_->Disable();
  whole_line_ = new wxCheckBox(this, wxID_ANY, wx(tr("The whole &line, from its server")));
  whole_line_->Bind(wxEVT_CHECKBOX, [this](wxCommandEvent&) {
    if (last_made_) show(last_made_);
  });
  tools->Add(whole_line_, 0, wxALIGN_CENTER_VERTICAL | wxLEFT, 12);
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(tools, 0, wxALL, 4);
  message_ = add_text(this, column, "");
  page_ = new DocumentView(this);
  column->Add(page_, 1, wxEXPAND);
  runs_ = new RunBrowser(
      this, {[this] { show_browser(false); }, [this](const std::string& name) { name_unit(name); }});
  runs_->Hide();
  column->Add(runs_, 1, wxEXPAND);
  page_->follow_link = [this](const reports::RunLink& link) {
    show_browser(true);
    runs_->follow([path = store_.path(), badge = badge_,
                   scope = shown_scope_] { return std::make_shared<ReportSource>(path, badge, scope); },
                  link);
  };
  SetSizer(column);
}

void ReportPane::show_browser(bool is_shown) {
  runs_->Show(is_shown);
  page_->Show(!is_shown);
  say("", false);
}

void ReportPane::wait_until_idle() {
  background_.wait_until_idle();
  runs_->wait_until_idle();
}

void ReportPane::say(const std::string& text, bool is_complaint) {
  message_->Show(!text.empty());
  show_message(message_, text, is_complaint, std::max(300, page_->GetSize().x - 20));
}

void ReportPane::show(std::function<Shown(const QualityRecords&)> make, const std::string& remark) {
  show_browser(false);
  say(tr("Working…"), false);
  last_made_ = make;
  background_.run([records = QualityRecords{store_, badge_, scope()},
                   make = std::move(make)] { return std::make_shared<const Shown>(make(records)); },
                  [this, remark, scope = scope()](std::shared_ptr<const Shown> shown) {
                    shown_scope_ = scope;
                    shown_ = std::move(shown);
                    page_->show({shown_, &shown_->report.document});
                    export_->Enable(units() != nullptr);
                    say(remark, false);
                    if (shown_->once_shown) shown_->once_shown();
                  },
                  [this](const std::string& problem) {
                    shown_.reset();  // Another unit's diagnosis must not stay up beside this one's serial.
                    page_->show(nullptr);
                    export_->Disable();
                    say(problem, true);
                  });
}

void ReportPane::change(std::function<Message(const QualityRecords&)> work,
                        std::function<void(const std::string&)> then) {
  say(tr("Working…"), false);
  background_.run([records = QualityRecords{store_, badge_, scope()},
                   work = std::move(work)] { return translate_message(work(records)); },
                  std::move(then));
}

std::string ReportPane::title() const {
  if (runs_->IsShown()) return runs_->title();
  return shown_ ? shown_->report.document.title : "";
}

void ReportPane::save(const std::string& question, const std::string& kinds, const std::string& suggestion) {
  const std::shared_ptr<const Shown> shown = shown_;
  const std::string path = shown ? choose_file(this, question, kinds, suggestion, true) : "";
  if (path.empty()) return;
  change(
      [shown, path, scope = shown_scope_](const QualityRecords& records) {
        ReportSource source(records.store.path(), records.badge, scope);
        source.require_not_database(path);
        const std::string format = list_format_of(path);
        if (!shown->units || !export_units(*shown->units, format, path))
          reports::write_file(path, rendered(source, shown->report, format));
        return phrase("Saved {}", path);
      },
      [this](const std::string& said) { say(said, false); });
}

}  // namespace firstpass::gui
