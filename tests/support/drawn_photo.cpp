#include "tests/support/drawn_photo.hpp"

#include <algorithm>
#include <complex>
#include <numbers>
#include <random>

namespace firstpass::test {
namespace {

using Spot = std::complex<double>;

/// Spots on the glass are in dots from the middle of the field.
class PhotoDrawing {
 public:
  explicit PhotoDrawing(const DrawnPhoto& photo)
      : photo_(photo),
        dots_(photo.dots()),
        half_((static_cast<double>(photo.rows[0].size() - 1) * photo.column_pitch + 5) / 2,
              (static_cast<double>(photo.rows.size() - 1) * photo.row_pitch + photo.dot_rows) / 2),
        turn_(std::polar(photo.pixels_a_dot, photo.degrees * std::numbers::pi / 180)) {
    Spot middle;
    for (const Spot corner : corners(12))
      middle = {std::max(middle.real(), std::abs(corner.real())),
                std::max(middle.imag(), std::abs(corner.imag()))};
    middle_ = middle;
  }

  std::array<Spot, 4> corners(double outside) const {
    const Spot last = half_ + Spot(outside, outside);
    return {in_picture(-last), in_picture(std::conj(last)), in_picture(last), in_picture(-std::conj(last))};
  }

  Image image() const {
    Image image(static_cast<int>(2 * middle_.real()), static_cast<int>(2 * middle_.imag()));
    std::minstd_rand noise;
    for (int y = 0; y < image.height; ++y) {
      for (int x = 0; x < image.width; ++x) {
        const Spot flat = (Spot(x, y) - middle_) / turn_;
        const Spot spot = flat / (1 + photo_.tilt * flat.real() / half_.real());
        const double light = 1 - photo_.fading * (spot.real() / half_.real() + 1) / 2;
        const double level = blurred(spot) * light + static_cast<double>(noise() % 7) - 3;
        image.row(y)[x] = static_cast<Byte>(std::clamp(level, 0.0, 255.0));
      }
    }
    return image;
  }

 private:
  Spot in_picture(Spot spot) const {
    return middle_ + turn_ * spot / (1 - photo_.tilt * spot.real() / half_.real());
  }

  double blurred(Spot spot) const {
    const int side = photo_.blur > 1 ? 9 : 3;
    double sum = 0;
    for (int x = -side / 2; x <= side / 2; ++x) {
      for (int y = -side / 2; y <= side / 2; ++y) sum += level_at(spot + Spot(x, y) * (photo_.blur / side));
    }
    return sum / (side * side);
  }

  double level_at(Spot spot) const {
    const double outside =
        std::max(std::abs(spot.real()) - half_.real(), std::abs(spot.imag()) - half_.imag());
    if (outside >= 0) return outside > photo_.margin ? photo_.bezel : photo_.glass;
    const Spot from_corner = spot + half_;
    const auto column = static_cast<int>(from_corner.real() / photo_.column_pitch);
    const auto row = static_cast<int>(from_corner.imag() / photo_.row_pitch);
    const double x = from_corner.real() - column * photo_.column_pitch;
    const double y = from_corner.imag() - row * photo_.row_pitch;
    const auto is_between_dots = [](double place) {
      return std::abs(place - static_cast<int>(place) - 0.5) > 0.45;
    };
    if (x >= 5 || y >= photo_.dot_rows || is_between_dots(x) || is_between_dots(y)) return photo_.glass;
    return dots_[row * photo_.dot_rows + static_cast<int>(y)][column * 5 + static_cast<int>(x)] == '#'
               ? photo_.lit
               : photo_.unlit;
  }

  const DrawnPhoto& photo_;
  std::vector<std::string> dots_;
  Spot half_;
  Spot turn_;
  Spot middle_;
};

}  // namespace

Image DrawnPhoto::image() const { return PhotoDrawing(*this).image(); }

std::array<double, 8> DrawnPhoto::corners() const {
  const auto [a, b, c, d] = PhotoDrawing(*this).corners(0);
  return {a.real(), a.imag(), b.real(), b.imag(), c.real(), c.imag(), d.real(), d.imag()};
}

std::vector<std::string> DrawnPhoto::dots() const {
  constexpr Glyph chequer{21, 10, 21, 10, 21, 10, 21, 10};
  std::vector<std::string> lines;
  for (const std::string& row : rows) {
    for (int line = 0; line < dot_rows; ++line) {
      lines.emplace_back();
      for (const char code : row) {
        const Byte bits = (code == 1 ? chequer : font_glyph(static_cast<Byte>(code))).at(line);
        for (int bit = 4; bit >= 0; --bit) lines.back() += (bits >> bit & 1) != 0 ? '#' : '.';
      }
    }
  }
  return lines;
}

}  // namespace firstpass::test
