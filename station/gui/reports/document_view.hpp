// Shows a report as the PDF would, on one long page whose folds and links open with a click.
#pragma once

#include "reports/render/typesetting.hpp"
#include "station/gui/presenters/background_work.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class DocumentView : public wxScrolledCanvas {
 public:
  explicit DocumentView(wxWindow* parent);

  /// Null for an empty page.
  void show(std::shared_ptr<const reports::Document> document);
  /// Opens every fold or, if any is open, closes them all.
  void toggle_folds();
  /// Without it, a link leads nowhere.
  std::function<void(const reports::RunLink&)> follow_link;

 private:
  void lay_out();
  void fit_width();
  void paint();
  struct Hit {
    std::optional<int> fold;
    /// Its place is on the page, not in its strip.
    std::optional<reports::Hotspot> hotspot;
  };
  Hit hit_at(wxPoint in_window) const;
  void click(wxPoint in_window);
  void point_at(const Hit& hit);
  int left_edge() const;
  double zoom() const;

  std::shared_ptr<const reports::Document> document_;
  std::set<int> open_folds_;
  std::vector<reports::Strip> strips_;
  std::optional<reports::Hotspot> pointed_at_;
  BackgroundWork background_{[](const std::string& problem) { wxLogError("%s", wx(problem)); }};
};

}  // namespace firstpass::gui
