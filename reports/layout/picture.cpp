#include "reports/layout/picture.hpp"

#include <stdexcept>

#include <fmt/core.h>
#include <png.h>
#include <turbojpeg.h>

namespace firstpass::reports {
namespace {

constexpr std::int64_t longest_picture_side = 8192;
constexpr const char* damaged_picture = "the picture is damaged, or of a kind that cannot be read";

class UnreadablePicture : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::vector<std::uint32_t> packed_pixels(const std::vector<unsigned char>& rgb) {
  std::vector<std::uint32_t> pixels(rgb.size() / 3);
  for (std::size_t at = 0; at < pixels.size(); ++at) {
    pixels[at] = 0xFF000000U | std::uint32_t{rgb[3 * at]} << 16U | std::uint32_t{rgb[3 * at + 1]} << 8U |
                 rgb[3 * at + 2];
  }
  return pixels;
}

}  // namespace

std::vector<unsigned char> PictureReader::admit(std::int64_t width, std::int64_t height) {
  if (width < 1 || height < 1) throw UnreadablePicture(damaged_picture);
  if (width > longest_picture_side || height > longest_picture_side || width * height > most_picture_pixels)
    throw UnreadablePicture(fmt::format("{} × {} pixels are too many", width, height));
  if (width * height > pixels_left_) throw UnreadablePicture("there are too many pictures");
  pixels_left_ -= width * height;
  return std::vector<unsigned char>(static_cast<std::size_t>(width * height * 3));
}

void PictureReader::read_jpeg(Picture& picture) {
  const std::unique_ptr<void, int (*)(tjhandle)> codec(tjInitDecompress(), tjDestroy);
  if (!codec) throw std::bad_alloc();
  const auto* bytes = reinterpret_cast<const unsigned char*>(picture.file.data());
  int subsampling = 0;
  int colours = 0;
  if (tjDecompressHeader3(codec.get(), bytes, picture.file.size(), &picture.width, &picture.height,
                          &subsampling, &colours) != 0)
    throw UnreadablePicture(damaged_picture);
  std::vector<unsigned char> rgb = admit(picture.width, picture.height);
  // After a warning the library would fill the rest with grey, which nobody photographed.
  if (tjDecompress2(codec.get(), bytes, picture.file.size(), rgb.data(), picture.width, 0, picture.height,
                    TJPF_RGB, TJFLAG_STOPONWARNING | TJFLAG_LIMITSCANS) != 0)
    throw UnreadablePicture(damaged_picture);
  picture.pixels = packed_pixels(rgb);
}

void PictureReader::read_png(Picture& picture) {
  constexpr png_color white{0xFF, 0xFF, 0xFF};
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  const std::unique_ptr<png_image, void (*)(png_imagep)> release(&png, png_image_free);
  if (png_image_begin_read_from_memory(&png, picture.file.data(), picture.file.size()) == 0)
    throw UnreadablePicture(damaged_picture);
  std::vector<unsigned char> rgb = admit(png.width, png.height);
  png.format = PNG_FORMAT_RGB;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  if (png_image_finish_read(&png, &white, rgb.data(), 0, nullptr) == 0)
    throw UnreadablePicture(damaged_picture);
  picture.width = static_cast<int>(png.width);
  picture.height = static_cast<int>(png.height);
  picture.pixels = packed_pixels(rgb);
}

PictureReading PictureReader::read(const std::string& file) {
  const bool is_jpeg = file.starts_with("\xFF\xD8\xFF");
  if (!is_jpeg && !file.starts_with("\x89PNG")) return {};
  Picture picture{is_jpeg ? Picture::Format::jpeg : Picture::Format::png, file};
  try {
    is_jpeg ? read_jpeg(picture) : read_png(picture);
  } catch (const UnreadablePicture& problem) {
    return {nullptr, problem.what()};
  }
  return {std::make_shared<const Picture>(std::move(picture))};
}

}  // namespace firstpass::reports
