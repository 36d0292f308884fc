#include "station/gui/quality/quality_view.hpp"

#include "station/alerts/alerts.hpp"
#include "station/gui/quality/quality_panels.hpp"

namespace firstpass::gui {

QualityView::QualityView(wxWindow* parent, db::Store& store, const Badge& badge, bool prefers_line)
    : wxPanel(parent),
      tabs_(new wxNotebook(this, wxID_ANY)),
      pane_(new ReportPane(this, store, badge)),
      repairs_(new RepairPanel(tabs_, *pane_)),
      way_(new WayPanel(tabs_, *pane_)) {
  constexpr int tabs_width = 400;
  pane_->add_tool(tr("E&xport the units…"), [this] { pane_->save_units(); })
      ->Bind(wxEVT_UPDATE_UI, [this](wxUpdateUIEvent& button) { button.Enable(pane_->units() != nullptr); });
  pane_->add_tool(tr("Alerts"), [this] { show_alerts(); });
  pane_->tools()->Add(pane_->make_line_choice(pane_), 0, wxALIGN_CENTER_VERTICAL | wxLEFT, 12);
  const std::array<QualityPanel*, 5> panels{repairs_, new HoldPanel(tabs_, *pane_),
                                            new JigPanel(tabs_, *pane_), way_, new AuditPanel(tabs_, *pane_)};
  const std::array names{tr("Repairs"), tr("Holds"), tr("Jigs"), tr("Flow"), tr("Audit")};
  int width = tabs_width;
  for (std::size_t i = 0; i < panels.size(); ++i) {
    tabs_->AddPage(panels.at(i), wx(names.at(i)));
    width = std::max(width, panels.at(i)->GetSizer()->GetMinSize().x + 4);
  }
  tabs_->SetMinSize({width, -1});
  tabs_->Bind(wxEVT_NOTEBOOK_PAGE_CHANGED,
              [panels](wxBookCtrlEvent& turned) { panels.at(turned.GetSelection())->show_overview(""); });
  auto* whole = new wxBoxSizer(wxHORIZONTAL);
  whole->Add(tabs_, 0, wxEXPAND);
  whole->Add(pane_, 1, wxEXPAND | wxLEFT, 4);
  SetSizer(whole);
  if (prefers_line) pane_->choose_line();
  repairs_->show_overview("");
}

void QualityView::show_alerts() {
  pane_->show([](const QualityRecords& records) {
    ReportSource source = records.open();
    return ReportPane::Shown{alerts_report(source)};
  });
}

void QualityView::take_scan(const std::string& text) {
  if (tabs_->GetCurrentPage() == way_) return way_->take_scan(text);
  tabs_->ChangeSelection(0);
  repairs_->take_scan(text);
}

}  // namespace firstpass::gui
