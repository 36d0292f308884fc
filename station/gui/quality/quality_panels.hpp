// The tabs of the quality page. Each puts its reports in the pane beside it.
#pragma once

#include "reports/analysis/repair_figures.hpp"
#include "station/gui/presenters/station_session.hpp"
#include "station/gui/reports/report_pane.hpp"
#include "station/quality/containment.hpp"

namespace firstpass::gui {

/// A column of controls, which scrolls on a small screen.
class QualityPanel : public wxScrolledWindow {
 public:
  /// What the pane shows when the tab is chosen.
  virtual void show_overview(const std::string& remark) = 0;

 protected:
  QualityPanel(wxWindow* parent, ReportPane& pane);
  /// A heading, and below it a grid for fields.
  wxFlexGridSizer* add_section(const std::string& heading);
  wxSizer* add_button_row();
  wxChoice* add_list(wxSizer* grid, const std::string& label);
  wxTextCtrl* add_entry(wxSizer* grid, const std::string& label, const std::string& hint,
                        std::function<void()> on_enter);

  ReportPane& pane_;

 private:
  wxSizer* column_;
};

class RepairPanel final : public QualityPanel {
 public:
  RepairPanel(wxWindow* parent, ReportPane& pane);
  void show_overview(const std::string& remark) override;
  /// The scan names a unit or, while that field has the keys, a part.
  void take_scan(const std::string& text);

 private:
  void show_unit(const std::string& name, const std::string& remark);
  void offer_cures(std::vector<reports::RepairTally> cures);
  void record();

  wxTextCtrl* unit_ = nullptr;
  wxChoice* cure_ = nullptr;
  wxTextCtrl* action_ = nullptr;
  wxTextCtrl* part_ = nullptr;
  std::array<wxTextEntry*, 4> filter_{};
  std::vector<reports::RepairTally> cures_;
};

class HoldPanel final : public QualityPanel {
 public:
  HoldPanel(wxWindow* parent, ReportPane& pane);
  void show_overview(const std::string& remark) override;

  /// A suspicion that the records suggest.
  struct Offer {
    std::string title;
    SuspicionText suspicion;
  };

 private:
  std::array<std::string*, 8> fields_of(SuspicionText& suspicion) const;
  void offer(std::vector<Offer> offers);
  void take_offer();
  /// A date or a place that is typed takes over from a suspicion that had decided them.
  void drop_offer();
  void explain_empty_dates();
  void list(const SuspicionText& suspicion, const std::string& remark);
  SuspicionText typed_suspicion() const;
  void list_as_typed();
  void hold_listed();
  void hold_one();
  void release();

  wxChoice* offered_ = nullptr;
  std::array<wxTextEntry*, 8> filter_{};
  std::vector<Offer> offers_;
  /// The list in the pane was made for this. It can be held only while the fields say the same.
  SuspicionText listed_;
};

class WayPanel final : public QualityPanel {
 public:
  WayPanel(wxWindow* parent, ReportPane& pane);
  void show_overview(const std::string& remark) override;
  /// The scan names a unit that has come back.
  void take_scan(const std::string& text);

 private:
  void show(Report (*make)(ReportSource&, const db::Filter&), const std::string& remark);
  void record_return();
  void name_maker();

  wxTextCtrl* from_ = nullptr;
  wxTextCtrl* unit_ = nullptr;
  wxTextCtrl* reason_ = nullptr;
  wxComboBox* order_ = nullptr;
};

class AuditPanel final : public QualityPanel {
 public:
  AuditPanel(wxWindow* parent, ReportPane& pane);
  void show_overview(const std::string& remark) override;

 private:
  void record_typed_calibration();
  void show_study(const std::string& remark);
  void plan_new_study(const std::vector<Product>& products);

  wxComboBox* instrument_ = nullptr;
  wxTextCtrl* certificate_ = nullptr;
  wxTextCtrl* done_on_ = nullptr;
  wxTextCtrl* due_ = nullptr;
  wxChoice* as_found_ = nullptr;
  wxComboBox* study_ = nullptr;
};

class JigPanel final : public QualityPanel {
 public:
  JigPanel(wxWindow* parent, ReportPane& pane);
  void show_overview(const std::string& remark) override;

 private:
  void offer_slots(std::vector<db::SlotPlace> places);
  void record();

  wxChoice* slot_ = nullptr;
  wxTextCtrl* note_ = nullptr;
  std::vector<db::SlotPlace> places_;
};

}  // namespace firstpass::gui
