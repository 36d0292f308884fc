// A JPEG or PNG file that is known to be whole, with its pixels.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace firstpass::reports {

/// No larger picture is read.
constexpr std::int64_t most_picture_pixels = 16'000'000;

struct Picture {
  enum class Format { jpeg, png };

  Format format = Format::jpeg;
  std::string file;
  int width = 0;
  int height = 0;
  /// 0xFFRRGGBB, row by row. What was transparent is white.
  std::vector<std::uint32_t> pixels;
};

struct PictureReading {
  std::shared_ptr<const Picture> picture;
  /// Why a JPEG or a PNG gave no picture. Empty for any other kind of file.
  std::string problem = {};
};

/// Reads files until they have had so many pixels in all, since a small file can hold a vast picture.
class PictureReader {
 public:
  explicit PictureReader(std::int64_t pixels = most_picture_pixels) : pixels_left_(pixels) {}

  /// Only the bytes say what a file is, never its name or its media type.
  PictureReading read(const std::string& file);

 private:
  void read_jpeg(Picture& picture);
  void read_png(Picture& picture);
  /// Returns room for three bytes a pixel.
  std::vector<unsigned char> admit(std::int64_t width, std::int64_t height);

  std::int64_t pixels_left_;
};

}  // namespace firstpass::reports
