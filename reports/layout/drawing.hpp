// A picture as a list of shapes, so that one chart serves SVG, PDF and the window.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "reports/layout/run_link.hpp"

namespace firstpass::reports {

/// 0xRRGGBB
enum class Colour : std::uint32_t {
  ink = 0x1B2430,
  faint = 0x5F6B7A,
  rule = 0xD9DEE5,
  panel = 0xF3F5F8,
  paper = 0xFFFFFF,
  accent = 0x1F5FA8,
  accent_wash = 0xE1ECF8,
  good = 0x17753B,
  good_wash = 0xE3F4E9,
  bad = 0xB92025,
  bad_wash = 0xFBE7E7,
  warning = 0x9A5B00,
  warning_wash = 0xFFF2D9,
  black = 0x000000,
};

/// `share` of the way from one colour to the other.
Colour blend(Colour from, Colour to, double share);

struct Point {
  double x = 0;
  double y = 0;
};

/// Of a page, in points.
constexpr double text_width = 510;

/// Issued certificates store these by number, so a new one goes last.
enum class Align { left, centre, right };

struct Box {
  Point at;
  double width = 0;
  double height = 0;
  Colour colour = Colour::accent;
};
struct Dot {
  Point at;
  double radius = 0;
  Colour colour = Colour::accent;
};
struct Line {
  std::vector<Point> points;
  Colour colour = Colour::rule;
  double width = 1;
  bool dashed = false;
};
/// One line of text; `at.y` is its middle.
struct Caption {
  Point at;
  std::string text;
  Align align = Align::left;
  Colour colour = Colour::faint;
  double size = 8;
  bool bold = false;
};

/// An area that leads to runs.
struct Hotspot {
  Point at;
  double width = 0;
  double height = 0;
  RunLink link;
  std::string name = {};  ///< for those who cannot see it

  bool holds(Point point) const {
    return point.x >= at.x && point.x < at.x + width && point.y >= at.y && point.y < at.y + height;
  }
};

/// In points, from the top left.
struct Drawing {
  double width = 0;
  double height = 0;
  std::string description;  ///< for those who cannot see it
  std::vector<std::variant<Box, Dot, Line, Caption>> shapes = {};
  std::vector<Hotspot> hotspots = {};

  template <typename Shape>
  void add(Shape shape) {
    shapes.emplace_back(std::move(shape));
  }
};

/// The number of characters, not bytes.
std::size_t width_of(std::string_view text);
/// At most so many characters, the last of which is "…" if any were cut.
std::string shortened(const std::string& text, std::size_t characters);

}  // namespace firstpass::reports
