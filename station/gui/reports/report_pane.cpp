#include "station/gui/reports/report_pane.hpp"

#include "db/production/releases.hpp"
#include "reports/render/output_file.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/run_lists.hpp"

namespace firstpass::gui {

ReportPane::ReportPane(wxWindow* parent, db::Store& store, Badge badge)
    : wxPanel(parent), store_(store), badge_(std::move(badge)), tools_(new wxBoxSizer(wxHORIZONTAL)) {
  back_ = add_button(this, tools_, tr("&Back"), [this] { return_to_runs(); });
  back_->Hide();
  add_button(this, tools_, tr("Sa&ve as…"), [this] { save(); });
  auto* column = new wxBoxSizer(wxVERTICAL);
  column->Add(tools_, 0, wxALL, 4);
  message_ = add_text(this, column, "");
  page_ = new DocumentView(this);
  column->Add(page_, 1, wxEXPAND);
  runs_ = new RunBrowser(this, names_,
                         {[this] {
                            show_browser(false);
                            page_->SetFocus();
                          },
                          [this](const std::string& name) { name_unit(name); }});
  runs_->Hide();
  column->Add(runs_, 1, wxEXPAND);
  page_->follow_link = [this](const reports::RunLink& link) {
    show_browser(true);
    runs_->follow(opening(shown_scope_), link);
  };
  SetSizer(column);
  CallAfter([this] { fill_names(); });
}

wxButton* ReportPane::add_tool(const std::string& label, std::function<void()> action) {
  wxButton* button = add_button(this, tools_, label, std::move(action));
  button->MoveBeforeInTabOrder(message_);
  return button;
}

wxCheckBox* ReportPane::make_line_choice(wxWindow* parent) {
  whole_line_ = new wxCheckBox(parent, wxID_ANY, wx(tr("The whole &line, from its server")));
  whole_line_->Bind(wxEVT_CHECKBOX, [this](wxCommandEvent&) {
    fill_names();
    if (listed_) return list_runs(FilterText(*listed_));
    if (make_) show(make_);
  });

  return whole_line_;
}

QualityRecords ReportPane::records() const {
  return {store_, badge_, whole_line_->GetValue() ? Scope::line : Scope::station};
}

RunBrowser::Opening ReportPane::opening(Scope scope) const {
  return [path = store_.path(), badge = badge_, scope] {
    return std::make_shared<ReportSource>(path, badge, scope);
  };
}

void ReportPane::show_browser(bool is_shown) {
  listed_.reset();
  behind_.reset();
  back_->Hide();
  runs_->Show(is_shown);
  page_->Show(!is_shown);
  say("", false);
}

void ReportPane::wait_until_idle() {
  background_.wait_until_idle();
  names_work_.wait_until_idle();
  runs_->wait_until_idle();
}

void ReportPane::say(const std::string& text, bool is_complaint) {
  message_->Show(!text.empty());
  show_message(message_, text, is_complaint, std::max(300, page_->GetSize().x - 20));
}

void ReportPane::fill_names() {
  names_work_.run(
      [from = records()] {
        KnownNames names = from.open().read(known_names);
        for (const db::Release& release : from.store.read(db::all_releases))
          names.releases.insert(names.releases.begin(), fmt::format("{} {} {}", release.number,
                                                                    release.text.name, release.text.version));
        return names;
      },
      [this](const KnownNames& names) { names_.offer(names); });
}

void ReportPane::return_to_runs() {
  if (!behind_) return;
  const Behind behind = *behind_;
  show_browser(true);
  std::tie(make_, listed_, shown_, shown_scope_) =
      std::tie(behind.make, behind.listed, behind.shown, behind.scope);
  page_->show(shown_ ? std::shared_ptr<const reports::Document>(shown_, &shown_->report.document) : nullptr);
  runs_->SetFocus();
}

void ReportPane::show(Making make, const std::string& remark) {
  std::optional<Behind> behind =
      shows_runs() ? std::optional(Behind{make_, listed_, shown_, shown_scope_}) : behind_;
  show_browser(false);
  behind_ = std::move(behind);
  back_->Show(behind_.has_value());
  make_ = std::move(make);
  make_and_show(remark, [this] {
    if (shown_->once_shown) shown_->once_shown();
  });
}

void ReportPane::renew() {
  fill_names();
  if (make_) make_and_show("", [] {});
}

void ReportPane::make_and_show(const std::string& remark, std::function<void()> then) {
  say(tr("Working…"), false);
  background_.run([make = make_, from = records()] { return std::make_shared<const Shown>(make(from)); },
                  [this, remark, scope = records().scope, then = std::move(then)](auto shown) {
                    shown_scope_ = scope;
                    shown_ = std::move(shown);
                    page_->show({shown_, &shown_->report.document});
                    const Message& doubt = shown_->report.doubt;
                    say(remark.empty() ? translate_message(doubt) : remark, remark.empty());
                    then();
                  },
                  [this](const std::string& problem) {
                    shown_.reset();  // Another unit's PASS must not stay up beside this one's serial.
                    page_->show(nullptr);
                    say(problem, true);
                  });
}

void ReportPane::list_runs(const FilterText& filter) {
  show_browser(true);
  listed_ = filter;
  runs_->list(opening(records().scope), filter);
}

void ReportPane::change(std::function<Message(const QualityRecords&)> work,
                        std::function<void(const std::string&)> then) {
  say(tr("Working…"), false);
  background_.run([from = records(), work = std::move(work)] { return translate_message(work(from)); },
                  [this, then = std::move(then)](const std::string& said) {
                    fill_names();
                    then ? then(said) : say(said, false);
                  });
}

void ReportPane::toggle_folds() { shows_runs() ? runs_->toggle_folds() : page_->toggle_folds(); }

std::string ReportPane::title() const {
  if (shows_runs()) return runs_->title();
  if (!shown_) return {};
  const reports::Document& document = shown_->report.document;
  return document.subtitle.empty() ? document.title : document.title + ", " + document.subtitle;
}

void ReportPane::save() {
  if (shows_runs()) return runs_->save();
  if (!shown_) return;
  const std::string path = choose_file(this, tr("Save as PDF, HTML, JSON or text, by the name's ending"),
                                       "*.pdf;*.html;*.json;*.txt", "report.pdf", true);
  if (path.empty() || !shown_) return;
  // A unit may have been held or scrapped, here or at another station, since its certificate was shown.
  if (shown_->report.is_certificate) return make_and_show("", [this, path] { write_shown(path); });
  write_shown(path);
}

void ReportPane::save_units() {
  const std::string path = choose_file(this, tr("Export as xlsx or CSV, by the name's ending"),
                                       "*.xlsx;*.csv", "units.xlsx", true);
  if (!path.empty() && shown_) write_shown(path);
}

void ReportPane::write_shown(const std::string& path) {
  change([shown = shown_, path, scope = shown_scope_](const QualityRecords& records) {
    ReportSource source(records.store.path(), records.badge, scope);
    source.require_not_database(path);
    const std::string format = list_format_of(path);
    if (shown->units && export_units(*shown->units, format, path)) return phrase("Saved {}", path);
    reports::write_file(path, rendered(source, shown->report, format));
    const Message doubt = shown->report.doubt_as(format);
    return doubt.empty() ? phrase("Saved {}", path) : phrase("Saved {}", path) + "; " + doubt;
  });
}

}  // namespace firstpass::gui
