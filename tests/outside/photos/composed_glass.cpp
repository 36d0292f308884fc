#include "composed_glass.hpp"

#include <algorithm>
#include <cmath>

#include "fixtures/vision/light.hpp"
#include "fixtures/vision/photo/photo_reader.hpp"

namespace firstpass::test {
namespace {

/// Along one direction: the cell, and the dot in it, that lie nearest to a place on the glass.
std::pair<int, int> nearest_dot(double place, int cells, int dots, double pitch) {
  const int cell = std::clamp(static_cast<int>(std::lround(place)), 0, cells - 1);
  return {cell,
          std::clamp(static_cast<int>(std::lround((place - cell) / pitch + (dots - 1) / 2.0)), 0, dots - 1)};
}

Byte level_of(double light) {
  const double level = light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
  return static_cast<Byte>(std::lround(255 * std::clamp(level, 0.0, 1.0)));
}

}  // namespace

ComposedGlass::ComposedGlass(const LabelledPhoto& starts_lit, const LabelledPhoto& starts_dark) {
  const vision::Grid grid = vision::read_photo(starts_lit.image, starts_lit.request).grid;
  const vision::Grid other = vision::read_photo(starts_dark.image, starts_dark.request).grid;
  size_ = grid.size;
  // In cells. It takes in the bezel.
  const vision::Point margin{2, 0.9};
  const vision::Point step = grid.dot_pitch * (1 / pixels_a_dot);
  width_ = static_cast<int>((size_.columns - 1 + 2 * margin.x) / step.x);
  height_ = static_cast<int>((size_.rows - 1 + 2 * margin.y) / step.y);
  for (int y = 0; y < height_; ++y) {
    for (int x = 0; x < width_; ++x) {
      const vision::Point place = vision::Point{x * step.x, y * step.y} - margin;
      const auto [column, across] = nearest_dot(place.x, size_.columns, dots_across, grid.dot_pitch.x);
      const auto [row, line] = nearest_dot(place.y, size_.rows, size_.dot_rows, grid.dot_pitch.y);
      Pixel pixel{(row * size_.columns + column) * size_.dots_a_cell() + line * dots_across + across,
                  vision::light_at(starts_dark.image, other.projection(place)),
                  vision::light_at(starts_lit.image, grid.projection(place))};
      if ((line + across) % 2 == 1) std::swap(pixel.dark, pixel.lit);
      // Around the field there is only the one photograph.
      if (std::abs(place.x - column) > 0.5 || std::abs(place.y - row) > 0.5)
        pixel.dark = pixel.lit = vision::light_at(starts_lit.image, grid.projection(place));
      pixels_.push_back(pixel);
    }
  }
}

Image ComposedGlass::showing(const std::vector<double>& shares, double lamp) const {
  Image image(width_, height_);
  std::ranges::transform(pixels_, image.pixels.begin(), [&](const Pixel& pixel) {
    return level_of(lamp * std::lerp(double{pixel.dark}, double{pixel.lit}, shares[pixel.dot]));
  });
  return image;
}

}  // namespace firstpass::test
