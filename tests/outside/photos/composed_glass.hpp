// A glass that shows any pattern with real dots. Of the two photographs of a chequer, one has each dot lit
// and the other has it dark.
#pragma once

#include "photo_list.hpp"

namespace firstpass::test {

class ComposedGlass {
 public:
  /// Both need their corners.
  ComposedGlass(const LabelledPhoto& starts_lit, const LabelledPhoto& starts_dark);

  const vision::GlassSize& size() const { return size_; }
  static constexpr double pixels_a_dot = 12;

  /// `shares` has, cell by cell and line by line, how far each dot is from dark (0) to lit (1). `lamp`
  /// scales all the light.
  Image showing(const std::vector<double>& shares, double lamp) const;

 private:
  struct Pixel {
    /// The nearest dot, as an index into `shares`.
    int dot;
    float dark;
    float lit;
  };

  vision::GlassSize size_;
  int width_ = 0;
  int height_ = 0;
  std::vector<Pixel> pixels_;
};

}  // namespace firstpass::test
