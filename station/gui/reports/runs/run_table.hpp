// A table of any number of runs, which reads only the rows that are in view.
#pragma once

#include <wx/listctrl.h>

#include "station/gui/presenters/background_work.hpp"
#include "station/gui/widgets/widgets.hpp"
#include "station/quality/run_lists.hpp"

namespace firstpass::gui {

/// A list, and where its runs are. Only the worker uses the source.
struct OpenList {
  std::shared_ptr<ReportSource> source;
  reports::RunList list;
};

class RunTable : public wxListCtrl {
 public:
  struct Actions {
    std::function<void(reports::ListOrder)> sort;
    std::function<void(std::int64_t id)> open;
  };

  RunTable(wxWindow* parent, BackgroundWork& background, Actions actions);

  /// Null for an empty table.
  void show(std::shared_ptr<const OpenList> list);

 private:
  struct ShownRow {
    std::vector<std::string> texts;
    db::Outcome outcome;
  };
  using RowPage = std::vector<ShownRow>;

  wxString OnGetItemText(long item, long column) const override;
  wxItemAttr* OnGetItemAttr(long item) const override;
  /// Null until it has been read.
  const ShownRow* row_at(long item) const;
  void fetch(std::size_t page);
  void set_columns(const std::vector<reports::ListColumn>& columns);
  void sort_by(int column);
  void open(long item);
  long item_under(const wxMouseEvent& mouse) const;

  BackgroundWork& background_;
  Actions actions_;
  std::shared_ptr<const OpenList> list_;
  std::map<std::size_t, RowPage> pages_;
  /// One page is read at a time, so that dragging the scroll bar leaves no queue of pages that are out of
  /// view.
  mutable bool is_fetching_ = false;
  std::function<void(std::size_t)> ask_for_page_ = [this](std::size_t page) { fetch(page); };
  long pressed_item_ = wxNOT_FOUND;
  mutable wxItemAttr trouble_;
};

}  // namespace firstpass::gui
