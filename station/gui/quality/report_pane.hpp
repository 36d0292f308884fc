// The part of the quality page that shows a report, and does the panels' work in the background.
#pragma once

#include "reports/analysis/unit_lists.hpp"
#include "station/gui/reports/runs/run_browser.hpp"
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

  ReportPane(wxWindow* parent, db::Store& store, Badge badge);

  const Badge& badge() const { return badge_; }
  Scope scope() const { return whole_line_->GetValue() ? Scope::line : Scope::station; }
  /// `remark` stands above the report.
  void show(std::function<Shown(const QualityRecords&)> make, const std::string& remark = {});
  /// `then` gets what `work` has to say, translated.
  void change(std::function<Message(const QualityRecords&)> work,
              std::function<void(const std::string&)> then);
  /// Null unless a list of units is showing.
  const reports::UnitList* units() const { return shown_ ? shown_->units.get() : nullptr; }
  /// Of the report that is showing; empty if there is none.
  std::string title() const;
  void wait_until_idle();

  /// Hears of the unit whose run a link has led to.
  std::function<void(const std::string&)> name_unit;

 private:
  /// In the place of the report, or the other way round.
  void show_browser(bool is_shown);
  void say(const std::string& text, bool is_complaint);
  void save(const std::string& question, const std::string& kinds, const std::string& suggestion);

  db::Store& store_;
  Badge badge_;
  wxCheckBox* whole_line_ = nullptr;
  wxButton* export_ = nullptr;
  wxStaticText* message_ = nullptr;
  DocumentView* page_ = nullptr;
  RunBrowser* runs_ = nullptr;
  Scope shown_scope_ = Scope::station;  ///< where the report's links lead
  std::function<Shown(const QualityRecords&)> last_made_;
  std::shared_ptr<const Shown> shown_;
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace firstpass::gui
