// The page for repairs, holds, jigs, the flow of units, and audits.
#pragma once

#include <wx/notebook.h>

#include "station/base/access.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class ReportPane;
class RepairPanel;
class WayPanel;

class QualityView : public wxPanel {
 public:
  QualityView(wxWindow* parent, db::Store& store, const Badge& badge, bool prefers_line);

  /// Turns to the repair of that unit.
  void take_scan(const std::string& text);
  void show_alerts();
  ReportPane& pane() const { return *pane_; }

 private:
  wxNotebook* tabs_ = nullptr;
  ReportPane* pane_ = nullptr;
  RepairPanel* repairs_ = nullptr;
  WayPanel* way_ = nullptr;
};

}  // namespace firstpass::gui
