#include "copies.hpp"

#include <numbers>

#include "fixtures/image/image_files.hpp"

namespace firstpass::test {

using vision::Point;

namespace {

Point turned(Point point, double by) {
  return {point.x * std::cos(by) - point.y * std::sin(by), point.x * std::sin(by) + point.y * std::cos(by)};
}

}  // namespace

Turning::Turning(const Image& image, double radians, double factor)
    : angle(radians), scale(factor), middle{image.width / 2.0, image.height / 2.0} {
  const Point one = turned(middle, angle) * scale;
  const Point other = turned({middle.x, -middle.y}, angle) * scale;
  new_middle = {std::max(std::abs(one.x), std::abs(other.x)), std::max(std::abs(one.y), std::abs(other.y))};
}

Image Turning::operator()(const Image& image) const {
  const vision::Patch source = vision::Pyramid(image).whole(std::max(1.0, 0.7 / scale));
  const Point across = turned({1 / scale, 0}, -angle);
  Image copy(static_cast<int>(2 * new_middle.x) + 1, static_cast<int>(2 * new_middle.y) + 1, 90);
  for (int y = 0; y < copy.height; ++y) {
    const Point start = middle + turned(Point{-new_middle.x, y - new_middle.y} * (1 / scale), -angle);
    for (int x = 0; x < copy.width; ++x) {
      const Point from = source.from_photo(start + across * x);
      if (vision::is_inside(source.image, from))
        copy.row(y)[x] = static_cast<Byte>(
            vision::level_between(source.image, static_cast<float>(from.x), static_cast<float>(from.y)));
    }
  }
  return copy;
}

Point Turning::operator()(Point point) const { return new_middle + turned(point - middle, angle) * scale; }

LabelledPhoto changed_copy(const LabelledPhoto& photo, double pixels_a_dot, std::mt19937& random) {
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / std::mt19937::max();
  };
  const double angle = between(-1, 1) * (photo.chequer_starts_lit ? 80 : 180) * std::numbers::pi / 180;
  const double dot_size = between(4, 9);
  const Turning turn(photo.image, angle, dot_size / pixels_a_dot);
  LabelledPhoto copy = photo;
  copy.image = decode_image(encode_jpeg(turn(photo.image), static_cast<int>(between(60, 91))));
  if (!copy.request.corners) return copy;
  for (Point& corner : *copy.request.corners)
    corner = turn(corner) + Point{between(-0.5, 0.5), between(-0.5, 0.5)} * dot_size;
  return copy;
}

}  // namespace firstpass::test
