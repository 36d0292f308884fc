// QA's page: the summary, a unit's history, certificates, exports, orders, notes and golden units.
#pragma once

#include "station/bench/bench.hpp"
#include "station/gui/reports/report_pane.hpp"

namespace firstpass::gui {

class ReportsView : public wxPanel {
 public:
  /// `bench` is null on a computer that has none.
  ReportsView(wxWindow* parent, db::Store& store, const Bench* bench, const Badge& badge);

  void show_summary();
  void show_unit(const std::string& name, const std::string& remark = {});
  /// The summary of all the order's runs.
  void show_order(const std::string& name);
  ReportPane& pane() const { return *pane_; }

 private:
  void add_filter(wxWindow* side, wxSizer* column);
  void add_unit(wxWindow* side, wxSizer* column);
  FilterText filter_text() const;
  std::string unit_name() const { return utf8(unit_->GetValue()); }
  /// `remark` stands above the report.
  void show(std::function<Report(ReportSource&)> make, const std::string& remark = {});
  /// Shows the unit's history afterwards, under what `work` has to say.
  void change_unit(std::function<Message(const QualityRecords&, const std::string&)> work);
  /// False, with a complaint, if no unit is named.
  bool has_unit();

  void show_orders(const std::string& remark = {});
  void export_runs();
  void save_attachments();
  void import_order_file();
  void reprint();
  void add_note();
  void change_golden();
  void waive();
  void resolve_conflict();

  db::Store& store_;
  const Bench* bench_;
  ReportPane* pane_ = nullptr;
  std::vector<wxTextEntry*> filter_;
  wxTextCtrl* unit_ = nullptr;
};

}  // namespace firstpass::gui
