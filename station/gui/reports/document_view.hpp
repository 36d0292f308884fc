// Shows a report as the PDF would, on one long page whose folds open with a click.
#pragma once

#include "reports/render/typesetting.hpp"
#include "station/gui/widgets/background_work.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class DocumentView : public wxScrolledCanvas {
 public:
  explicit DocumentView(wxWindow* parent);

  /// Null for an empty page.
  void show(std::shared_ptr<const reports::Document> document);
  /// Opens every fold or, if any is open, closes them all.
  void toggle_folds();

 private:
  void lay_out();
  void fit_width();
  void paint();
  void click(int y);
  double zoom() const;

  std::shared_ptr<const reports::Document> document_;
  std::set<int> open_folds_;
  std::vector<reports::Strip> strips_;
  BackgroundWork background_{[](const std::string& problem) { wxLogError("%s", wx(problem)); }};
};

}  // namespace firstpass::gui
