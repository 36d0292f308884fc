// The pages that act in one person's name. Each is made when it is first shown.
#pragma once

#include <wx/simplebook.h>

#include "station/gui/editor/workbench.hpp"
#include "station/gui/presenters/scan_reader.hpp"
#include "station/gui/quality/packing_view.hpp"
#include "station/gui/quality/quality_view.hpp"
#include "station/gui/reports/reports_view.hpp"
#include "station/gui/shell/page.hpp"

namespace firstpass::gui {

/// It only points to them: their book owns them.
struct PersonalPages {
  struct Owner {
    db::Store& store;
    StationSession* session;  ///< null on a computer that has no bench
    Badge badge;
    std::string sequence;  ///< the one that the bench is set to
    bool prefers_line = false;
  };

  ReportsView* reports = nullptr;
  Workbench* workbench = nullptr;
  QualityView* quality = nullptr;
  PackingView* packing = nullptr;

  /// `is_returning`: another page was showing, so the records may have changed.
  wxWindow* open(Page page, wxSimplebook& book, const Owner& owner, bool is_returning);
  /// What the page shows, for the window's title; may be empty.
  std::string title_of(Page page) const;
  void take_scan(Page page, const Recognised& scan) const;
  /// Gives up those that lose nothing by being made again.
  PersonalPages take_those_without_work();

  void keep_work() const;
  /// Not for the UI thread.
  void wait_until_idle() const;
  void remove_from(wxSimplebook& book) const;

 private:
  ReportPane* pane_of(Page page) const;
};

}  // namespace firstpass::gui
