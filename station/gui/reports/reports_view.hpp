// QA's page: the summary, a unit's history, certificates, exports, orders, notes and golden units.
#pragma once

#include "station/gui/presenters/station_session.hpp"
#include "station/gui/reports/document_view.hpp"
#include "station/gui/reports/runs/run_browser.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass::gui {

class ReportsView : public wxPanel {
 public:
  ReportsView(wxWindow* parent, StationSession& session, Badge badge);

  void show_summary();
  void show_unit(const std::string& name, const std::string& remark = {});
  /// The summary of all the order's runs.
  void show_order(const std::string& name);
  /// Of the report that is showing; empty if there is none.
  std::string title() const;
  void wait_until_idle() {
    background_.wait_until_idle();
    runs_->wait_until_idle();
  }

 private:
  using Making = std::function<Report(ReportSource&)>;

  void add_filter(wxWindow* side, wxSizer* column);
  void add_unit(wxWindow* side, wxSizer* column);
  FilterText filter_text() const;
  std::string unit_name() const { return utf8(unit_->GetValue()); }
  /// Opens the source on the worker, when its task runs.
  struct SourceOpener {
    std::filesystem::path database;
    Badge badge;
    Scope scope;
    ReportSource operator()() const { return {database, badge, scope}; }
    RunBrowser::Opening shared() const {
      return [open = *this] { return std::make_shared<ReportSource>(open.database, open.badge, open.scope); };
    }
  };
  SourceOpener source() const;
  /// `remark` stands above the report.
  void show(Making make, const std::string& remark = {});
  /// `work` returns what to say. `then` gets that instead, to say it above another report.
  void change(std::function<std::string()> work, std::function<void(const std::string&)> then = {});
  /// False, with a complaint, if no unit is named.
  bool has_unit();
  void say(const std::string& text, bool is_complaint);

  void add_run_browser(wxSizer* main);
  /// In the place of the report, or the other way round.
  void show_browser(bool is_shown);
  void list_runs();
  void show_orders(const std::string& remark = {});
  void save();
  void export_runs();
  void save_attachments();
  void import_order_file();
  void add_note();
  void change_golden();
  void resolve_conflict();

  StationSession& session_;
  Badge badge_;
  std::array<wxTextCtrl*, 8> filter_{};
  wxCheckBox* whole_line_ = nullptr;
  wxTextCtrl* unit_ = nullptr;
  wxStaticText* message_ = nullptr;
  DocumentView* page_ = nullptr;
  RunBrowser* runs_ = nullptr;
  std::shared_ptr<const Report> report_;
  /// Where the report's links lead, even if the choice of the line has changed since.
  RunBrowser::Opening report_source_;
  BackgroundWork background_{[this](const std::string& problem) { say(problem, true); }};
};

}  // namespace firstpass::gui
