// The part of a page that shows a report and the runs behind it, and does the page's work in the background.
#pragma once

#include "reports/analysis/unit_lists.hpp"
#include "station/gui/reports/runs/run_browser.hpp"
#include "station/gui/widgets/name_lists.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass::gui {

/// What a task on the worker's thread needs.
struct QualityRecords {
  db::Store& store;
  Badge badge;
  Scope scope;

  ReportSource open() const { return {store.path(), badge, scope}; }
};

class ReportPane : public wxPanel {
 public:
  struct Shown {
    Report report;
    std::shared_ptr<const reports::UnitList> units = {};  ///< if the report lists some
    std::function<void()> once_shown = {};                ///< runs on the UI thread
  };
  using Making = std::function<Shown(const QualityRecords&)>;

  ReportPane(wxWindow* parent, db::Store& store, Badge badge);

  /// The row above the report, which starts with "Save as".
  wxSizer* tools() const { return tools_; }
  wxButton* add_tool(const std::string& label, std::function<void()> action);
  /// Makes the box that chooses between the station and the line, for the page to place. Call it once.
  wxCheckBox* make_line_choice(wxWindow* parent);
  const Badge& badge() const { return badge_; }
  /// They are filled again whenever the page returns, or its records change.
  NameLists& names() { return names_; }

  /// `remark` stands above the report.
  void show(Making make, const std::string& remark = {});
  /// Makes the report that is showing again, since the records may have changed.
  void renew();
  /// For a computer that has joined a line only to read its records.
  void choose_line() { whole_line_->SetValue(true); }
  void list_runs(const FilterText& filter);
  /// `then` gets what `work` has to say, translated. Without it, that is said above the report.
  void change(std::function<Message(const QualityRecords&)> work,
              std::function<void(const std::string&)> then = {});
  void say(const std::string& text, bool is_complaint);
  void focus_report() { page_->SetFocus(); }

  // These act on the report or on the runs, whichever is showing.
  void save();
  void toggle_folds();
  /// Empty if nothing is showing.
  std::string title() const;

  bool shows_runs() const { return runs_->IsShown(); }
  /// Null unless a list of units is showing.
  const reports::UnitList* units() const { return shown_ ? shown_->units.get() : nullptr; }
  void save_units();
  void wait_until_idle();

  /// Hears of the unit whose run a link has led to.
  std::function<void(const std::string&)> name_unit;

 private:
  QualityRecords records() const;
  RunBrowser::Opening opening(Scope scope) const;
  /// In the place of the report, or the other way round.
  void show_browser(bool is_shown);
  void make_and_show(const std::string& remark, std::function<void()> then);
  void write_shown(const std::string& path);
  void fill_names();
  void return_to_runs();

  db::Store& store_;
  Badge badge_;
  wxSizer* tools_ = nullptr;
  wxCheckBox* whole_line_ = nullptr;
  wxStaticText* message_ = nullptr;
  DocumentView* page_ = nullptr;
  RunBrowser* runs_ = nullptr;
  Scope shown_scope_ = Scope::station;  ///< where the report's links lead
  Making make_;
  std::optional<FilterText> listed_;  ///< if the runs that are showing came from no report
  std::shared_ptr<const Shown> shown_;
  /// What the pane had when another report took the place of its runs.
  struct Behind {
    Making make;
    std::optional<FilterText> listed;
    std::shared_ptr<const Shown> shown;
    Scope scope;
  };
  std::optional<Behind> behind_;
  wxButton* back_ = nullptr;
  NameLists names_;
  BackgroundWork names_work_{
      [](const std::string&) {}};  // The report meets the same problem, and tells of it.
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace firstpass::gui
