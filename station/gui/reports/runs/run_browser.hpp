// Where a report's links lead: a list of runs that can be narrowed and sorted, and from there to one run.
#pragma once

#include "station/gui/reports/document_view.hpp"
#include "station/gui/reports/runs/run_table.hpp"
#include "station/gui/widgets/name_lists.hpp"

namespace firstpass::gui {

class RunBrowser : public wxPanel {
 public:
  /// Called on the worker.
  using Opening = std::function<std::shared_ptr<ReportSource>()>;
  struct Actions {
    std::function<void()> return_to_report;
    /// With the serial or the label of the run that is now showing.
    std::function<void(const std::string&)> name_unit;
  };

  RunBrowser(wxWindow* parent, NameLists& names, Actions actions);

  /// Shows the link's runs, with the list's own fields emptied.
  void follow(Opening open, const reports::RunLink& link);
  /// Shows the runs that these filters and the list's own fields select.
  void list(Opening open, const FilterText& filter);

  /// These act on the list or the run, whichever is showing.
  void save();
  std::string title() const;
  void toggle_folds() { page_->toggle_folds(); }
  void wait_until_idle() { background_.wait_until_idle(); }

 private:
  void add_fields(wxSizer* column, NameLists& known);
  RunFilterText field_text() const;
  void search(reports::ListOrder order);
  void search_again();
  void show_list();
  void show_run(std::int64_t id);
  void go_back();
  void say(const std::string& text, bool is_complaint);

  Actions actions_;
  Opening open_;
  /// Called on the worker, before the fields narrow it. Null if a link led straight to a run.
  std::function<db::RunQuery()> query_;
  std::shared_ptr<const OpenList> list_;
  std::shared_ptr<const Report> run_;

  wxStaticText* message_ = nullptr;
  wxPanel* listing_ = nullptr;
  wxChoice* outcome_ = nullptr;
  wxChoice* purpose_ = nullptr;
  std::array<wxTextEntry*, 6> fields_{};
  RunTable* table_ = nullptr;
  DocumentView* page_ = nullptr;
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace firstpass::gui
