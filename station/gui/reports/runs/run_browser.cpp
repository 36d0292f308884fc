#include "station/gui/reports/runs/run_browser.hpp"

#include "fixtures/base/text.hpp"
#include "reports/documents/charts.hpp"
#include "reports/render/output_file.hpp"
#include "reports/runs/run_search.hpp"

namespace firstpass::gui {
namespace {

/// Text, HTML and PDF of more would be of no use to a reader.
constexpr std::size_t most_runs_in_document = 1000;

std::string list_caption(const reports::RunList& list) {
  return tr("Found: {}", reports::count_text(static_cast<std::int64_t>(list.total))) + " · " +
         reports::describe(list.query);
}

}  // namespace

RunBrowser::RunBrowser(wxWindow* parent, NameLists& names, Actions actions)
    : wxPanel(parent), actions_(std::move(actions)) {
  auto* top = new wxBoxSizer(wxHORIZONTAL);
  add_button(this, top, tr("&Back"), [this] { go_back(); });
  message_ = add_text(this, top, "");

  listing_ = new wxPanel(this);
  auto* column = new wxBoxSizer(wxVERTICAL);
  add_fields(column, names);
  table_ = new RunTable(
      listing_, background_,
      {[this](reports::ListOrder order) { search(order); }, [this](std::int64_t id) { show_run(id); }});
  column->Add(table_, 1, wxEXPAND);
  listing_->SetSizer(column);
  page_ = new DocumentView(this);
  page_->Hide();

  auto* whole = new wxBoxSizer(wxVERTICAL);
  whole->Add(top, 0, wxEXPAND | wxLEFT | wxRIGHT, 4);
  whole->Add(listing_, 1, wxEXPAND);
  whole->Add(page_, 1, wxEXPAND);
  SetSizer(whole);
}

void RunBrowser::add_fields(wxSizer* column, NameLists& known) {
  constexpr int fields_in_row = 4;
  constexpr int narrowest_field = 60;
  auto* grid = new wxFlexGridSizer(2 * fields_in_row, 4, 4);
  for (int field = 0; field < fields_in_row; ++field) grid->AddGrowableCol(2 * field + 1, 1);
  const auto add_names = [&](const std::string& label, std::initializer_list<const char*> names) {
    add_text(listing_, grid, label);
    auto* choice = new wxChoice(listing_, wxID_ANY);
    choice->Append(wx(tr("any")));
    for (const char* name : names) choice->Append(name);
    choice->SetSelection(0);
    choice->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) { search_again(); });
    grid->Add(choice, 1, wxEXPAND);
    return choice;
  };
  const std::array labels{tr("Step"),        tr("Cause"),        tr("Released as"),
                          tr("Measurement"), tr("Lowest value"), tr("Highest value")};
  outcome_ = add_names(tr("Outcome"), {"pass", "fail", "error", "aborted"});
  const std::array lists{&KnownNames::steps, &KnownNames::causes, &KnownNames::releases,
                         &KnownNames::measurements};
  for (std::size_t i = 0; i < lists.size(); ++i)
    fields_.at(i) = known.add_filter(listing_, grid, labels.at(i), lists.at(i), [this] { search_again(); });
  for (std::size_t i = lists.size(); i < labels.size(); ++i) {
    wxTextCtrl* field = add_field(listing_, grid, labels.at(i), tr("any"));
    field->SetMinSize({narrowest_field, -1});
    field->Bind(wxEVT_TEXT_ENTER, [this](wxCommandEvent&) { search_again(); });
    fields_.at(i) = field;
  }
  purpose_ = add_names(tr("Purpose"), {"production", "engineering", "golden"});
  column->Add(grid, 0, wxEXPAND | wxALL, 4);
}

RunFilterText RunBrowser::field_text() const {
  const auto chosen = [](const wxChoice* choice) {
    return choice->GetSelection() > 0 ? utf8(choice->GetStringSelection()) : "";
  };
  const auto field = [this](std::size_t index) { return utf8(fields_.at(index)->GetValue()); };
  const std::string release = trimmed(field(2));  // The list gives its name after its number.
  return {chosen(outcome_), field(0), field(1), release.substr(0, release.find(' ')),
          field(3),         field(4), field(5), chosen(purpose_)};
}

void RunBrowser::follow(Opening open, const reports::RunLink& link) {
  open_ = std::move(open);
  for (wxTextEntry* field : fields_) field->ChangeValue("");
  for (wxChoice* choice : {outcome_, purpose_}) choice->SetSelection(0);
  list_.reset();
  show_list();
  if (const auto id = reports::single_run_of(link)) {
    query_ = nullptr;
    listing_->Hide();
    return show_run(*id);
  }
  query_ = [link] { return *link; };
  search({});
}

void RunBrowser::list(Opening open, const FilterText& filter) {
  open_ = std::move(open);
  query_ = [filter] { return db::RunQuery{parse_filter(filter)}; };
  const reports::ListOrder order = list_ ? list_->list.order : reports::ListOrder();
  list_.reset();
  show_list();
  search(order);
}

void RunBrowser::search_again() { search(list_ ? list_->list.order : reports::ListOrder()); }

void RunBrowser::search(reports::ListOrder order) {
  if (!query_) return;
  say(tr("Working…"), false);
  background_.run(
      [open = open_, base = query_, text = field_text(), order] {
        const std::shared_ptr<ReportSource> source = open();
        const db::RunQuery query = narrowed(base(), text, *source);
        const bool has_column = query.measured || order.column != db::RunColumn::measurements;
        return std::make_shared<const OpenList>(
            OpenList{source, list_runs(*source, query, has_column ? order : reports::ListOrder())});
      },
      [this](std::shared_ptr<const OpenList> list) {
        list_ = std::move(list);
        table_->show(list_);
        show_list();
      },
      [this](const std::string& problem) {
        list_.reset();  // The rows must not seem to answer what was typed.
        show_list();
        say(problem, true);
      });
}

void RunBrowser::show_list() {
  run_.reset();
  if (!list_) table_->show(nullptr);
  page_->Hide();
  page_->show(nullptr);
  listing_->Show();
  // Someone who has typed in a field may want to go on there.
  const wxWindow* focused = FindFocus();
  if (focused == nullptr || focused->GetParent() != listing_) table_->SetFocus();
  say(list_ ? list_caption(list_->list) : "", false);
}

void RunBrowser::show_run(std::int64_t id) {
  say(tr("Working…"), false);
  background_.run([open = open_, id] { return run_page(*open(), id); },
                  [this](RunPage run) {
                    run_ = std::make_shared<const Report>(std::move(run.report));
                    listing_->Hide();
                    page_->Show();
                    page_->show({run_, &run_->document});
                    page_->SetFocus();
                    say("", false);
                    actions_.name_unit(run.unit);
                  });
}

void RunBrowser::go_back() { run_&& query_ ? show_list() : actions_.return_to_report(); }

void RunBrowser::say(const std::string& text, bool is_complaint) {
  constexpr int room_for_button = 130;
  show_message(message_, text, is_complaint, std::max(300, GetSize().x - room_for_button));
}

std::string RunBrowser::title() const {
  if (run_) return run_->document.title + ", " + run_->document.subtitle;
  if (!list_) return tr("List of runs");
  return tr("List of runs") + ", " + list_caption(list_->list);
}

void RunBrowser::save() {
  if (!run_ && !list_) return;
  const std::string path =
      run_
          ? choose_file(this, tr("Save as PDF, HTML, JSON or text, by the name's ending"),
                        "*.pdf;*.html;*.json;*.txt", "run.pdf", true)
          : choose_file(this, tr("Save the list as xlsx, CSV, JSON, HTML, PDF or text, by the name's ending"),
                        "*.xlsx;*.csv;*.json;*.html;*.pdf;*.txt", "runs.xlsx", true);
  if (path.empty()) return;
  say(tr("Working…"), false);
  background_.run(
      [open = open_, run = run_, shown = list_, path] {
        const std::shared_ptr<ReportSource> source = open();
        const std::string format = list_format_of(path);
        source->require_not_database(path);
        if (run) {
          reports::write_file(path, run->as(format));
          return tr("Saved {}", path);
        }
        reports::RunList list = shown->list;
        if (!holds_any_list(format))
          list.entries.resize(std::min(list.entries.size(), most_runs_in_document));
        write_list(*source, list, format, path);
        return tr("{} runs exported to {}", list.entries.size(), path);
      },
      [this](const std::string& said) { say(said, false); });
}

}  // namespace firstpass::gui
