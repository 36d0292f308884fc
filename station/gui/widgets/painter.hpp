// Drawing for the window's own surfaces, in logical pixels, with places that can be clicked.
#pragma once

#include <wx/graphics.h>

#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

struct Area {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  Area inset(double by) const { return {x + by, y + by, width - 2 * by, height - 2 * by}; }
  // Each cuts a strip, and the gap after it, off this area, and returns the strip.
  Area take_top(double size, double gap = 0);
  Area take_bottom(double size, double gap = 0);
  Area take_left(double size, double gap = 0);
  Area take_right(double size, double gap = 0);
  /// The largest part with this ratio of width to height, in the middle.
  Area fitted(double ratio) const;
};

struct Lettering {
  double size = 14;
  wxColour colour;
  bool bold = false;
  double across = 0;  ///< 0 is left, 0.5 the middle, 1 right
  double down = 0.5;
};

class Painter {
 public:
  using Clicks = std::vector<std::pair<Area, std::function<void()>>>;

  Painter(wxGraphicsContext& context, double pixel_ratio, Clicks& clicks)
      : context_(context), pixel_ratio_(pixel_ratio), clicks_(clicks) {}

  void fill(const Area& area, const wxColour& colour, double radius = 0);
  void outline(const Area& area, const wxColour& colour, double width, double radius);
  /// The points are shares of the area. A width of 0 fills the figure.
  void figure(const Area& area, const std::vector<wxPoint2DDouble>& points, const wxColour& colour,
              double width = 0);
  void image(const Area& area, const wxBitmap& bitmap) {
    context_.DrawBitmap(bitmap, area.x, area.y, area.width, area.height);
  }

  double width_of(const std::string& text, const Lettering& lettering);
  /// One line, made smaller and then cut short until it fits.
  void line(const Area& area, const std::string& text, Lettering lettering);
  /// Wrapped, and made smaller until it fits.
  void paragraph(const Area& area, const std::string& text, Lettering lettering);
  double width_of_key(const std::string& cap, const std::string& meaning, const Lettering& lettering) {
    return width_of(cap + meaning, lettering) + lettering.size * 2.7;
  }
  /// A key cap and what it does, taken off the left of `row`.
  void key(Area& row, const std::string& cap, const std::string& meaning, const Lettering& lettering,
           std::function<void()> action);

  void on_click(const Area& area, std::function<void()> action) {
    clicks_.emplace_back(area, std::move(action));
  }
  double pixel_ratio() const { return pixel_ratio_; }

 private:
  void use(const Lettering& lettering);
  double measure(const wxString& text) const;
  std::vector<wxString> wrapped(const wxString& text, double width) const;

  wxGraphicsContext& context_;
  double pixel_ratio_;
  Clicks& clicks_;
};

/// A window that draws itself with a Painter.
class Surface : public wxWindow {
 public:
  Surface(wxWindow* parent, std::function<void(Painter&, Area)> paint, bool takes_focus = false);
  bool AcceptsFocus() const override { return takes_focus_; }
  /// Draws everything so much larger.
  void set_zoom(double zoom) { zoom_ = zoom; }

 private:
  Painter::Clicks clicks_;
  bool takes_focus_;
  double zoom_ = 1;
};

}  // namespace firstpass::gui
