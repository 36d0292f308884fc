// A small picture of a display, such as a hand-held camera would take.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "fixtures/display/screen.hpp"
#include "fixtures/image/image.hpp"

namespace firstpass::test {

struct DrawnPhoto {
  /// Byte 1 is a chequer whose top left dot is lit.
  std::vector<std::string> rows;
  int dot_rows = 8;
  /// From one cell to the next, in dots.
  double column_pitch = 6;
  double row_pitch = 9;
  /// From the field of dots to the bezel, in dots.
  double margin = 5;

  double lit = 220;
  double unlit = 70;
  double glass = 70;
  double bezel = 15;
  /// The share of the light that is lost from the left end to the right.
  double fading = 0.25;

  double pixels_a_dot = 4.5;
  double degrees = 0;
  /// How much nearer the right end is than the middle, as a share.
  double tilt = 0;
  /// The width of the spot that one pixel sees, in dots.
  double blur = 0.3;

  Image image() const;
  /// X and Y of each corner of the field, clockwise from its top left.
  std::array<double, 8> corners() const;
  /// What was drawn, a string for each row of dots.
  std::vector<std::string> dots() const;
};

}  // namespace firstpass::test
