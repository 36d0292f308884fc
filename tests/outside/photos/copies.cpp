#include "copies.hpp"

#include <numbers>

#include "fixtures/image/image_files.hpp"

namespace firstpass::test {

using vision::Point;

LabelledPhoto changed_copy(const LabelledPhoto& photo, double pixels_a_dot, std::mt19937& random) {
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / std::mt19937::max();
  };
  const double angle = between(-1, 1) * (photo.chequer_starts_lit ? 80 : 180) * std::numbers::pi / 180;
  const double dot_size = between(4, 9);
  const double scale = dot_size / pixels_a_dot;
  const auto turned = [](Point point, double by) {
    return Point{point.x * std::cos(by) - point.y * std::sin(by),
                 point.x * std::sin(by) + point.y * std::cos(by)};
  };
  const Point middle{photo.image.width / 2.0, photo.image.height / 2.0};
  const Point one = turned(middle, angle) * scale;
  const Point other = turned({middle.x, -middle.y}, angle) * scale;
  const Point half{std::max(std::abs(one.x), std::abs(other.x)),
                   std::max(std::abs(one.y), std::abs(other.y))};

  const vision::Patch source = vision::Pyramid(photo.image).whole(std::max(1.0, 0.7 / scale));
  const Point across = turned({1 / scale, 0}, -angle);
  Image image(static_cast<int>(2 * half.x) + 1, static_cast<int>(2 * half.y) + 1, 90);
  for (int y = 0; y < image.height; ++y) {
    const Point start = middle + turned(Point{-half.x, y - half.y} * (1 / scale), -angle);
    for (int x = 0; x < image.width; ++x) {
      const Point from = source.from_photo(start + across * x);
      if (vision::is_inside(source.image, from))
        image.row(y)[x] = static_cast<Byte>(
            vision::level_between(source.image, static_cast<float>(from.x), static_cast<float>(from.y)));
    }
  }

  LabelledPhoto copy = photo;
  copy.image = decode_image(encode_jpeg(image, static_cast<int>(between(60, 91))));
  if (!copy.request.corners) return copy;
  for (Point& corner : *copy.request.corners)
    corner = half + turned(corner - middle, angle) * scale +
             Point{between(-0.5, 0.5), between(-0.5, 0.5)} * dot_size;
  return copy;
}

}  // namespace firstpass::test
