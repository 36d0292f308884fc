// Shapes and text on a Cairo surface.
#pragma once

#include <functional>
#include <memory>

#include "reports/layout/drawing.hpp"
#include "reports/layout/picture.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier): the libraries' own names.
struct _cairo;
struct _PangoLayout;
// NOLINTEND(bugprone-reserved-identifier)

namespace firstpass::reports {

struct TextStyle {
  double size = 9;
  Colour colour = Colour::ink;
  bool bold = false;
  bool monospace = false;
  Align align = Align::left;
};

/// Text is never taken for markup, and has the same size on every surface.
class Canvas {
 public:
  /// Without a context it only measures.
  explicit Canvas(_cairo* context = nullptr);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas();

  /// The size of the text when it is wrapped to `width`, or not wrapped if that is 0.
  Point measure(const std::string& text, const TextStyle& style, double width = 0);
  /// Whether the installed fonts have every character of it.
  bool can_draw(const std::string& text);
  void text(Point top_left, const std::string& text, const TextStyle& style, double width = 0);
  void draw(const Box& box);
  void draw(const Dot& dot);
  void draw(const Line& line);
  void draw(const Caption& caption);
  void draw(const Drawing& drawing, Point at);
  /// `scale` is the size of a pixel. The picture must outlive the PDF or the image that is being made.
  void draw(const Picture& picture, Point at, double scale);

  /// Does `work` with the origin moved, and scaled.
  void shifted(Point origin, double scale, const std::function<void()>& work);
  void end_page();

 private:
  void set_colour(Colour colour);

  _cairo* context_;
  _PangoLayout* layout_;
};

/// A PDF file's bytes; the size is in points.
std::string make_pdf(Point page_size, const std::string& title, const std::function<void(Canvas&)>& draw);

/// Rows of red, green and blue bytes, on white.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<unsigned char> rgb;
};
Image make_image(int width, int height, const std::function<void(Canvas&)>& draw);

}  // namespace firstpass::reports
