// Turned, scaled and compressed copies of a photograph.
#pragma once

#include <random>

#include "photo_list.hpp"

namespace firstpass::test {

/// Turns and scales a picture about its middle, onto a canvas that holds all of it.
struct Turning {
  Turning(const Image& image, double radians, double factor);

  Image operator()(const Image& image) const;
  vision::Point operator()(vision::Point point) const;

  double angle;
  double scale;
  vision::Point middle;
  vision::Point new_middle;
};

/// At any angle, with 4 to 9 pixels a dot and a JPEG quality of 60 to 90. Each corner is up to half a dot
/// out. A chequer looks like the other one upside down, so it is turned by at most 80 degrees.
LabelledPhoto changed_copy(const LabelledPhoto& photo, double pixels_a_dot, std::mt19937& random);

}  // namespace firstpass::test
