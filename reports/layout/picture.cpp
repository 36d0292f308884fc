#include "reports/layout/picture.hpp"

#include <array>
#include <stdexcept>

#include <fmt/core.h>
#include <libexif/exif-data.h>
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

/// A phone stores a photograph as its sensor lay, with a note of how to turn it. A browser heeds that note
/// and a PDF does not, so the file is turned, without loss, and the note is left out.
std::string upright_jpeg(const std::string& file) {
  constexpr std::array turns{TJXOP_NONE,      TJXOP_HFLIP, TJXOP_ROT180,     TJXOP_VFLIP,
                             TJXOP_TRANSPOSE, TJXOP_ROT90, TJXOP_TRANSVERSE, TJXOP_ROT270};
  const auto* bytes = reinterpret_cast<const unsigned char*>(file.data());
  const std::unique_ptr<ExifData, void (*)(ExifData*)> exif(
      exif_data_new_from_data(bytes, static_cast<unsigned>(file.size())), exif_data_unref);
  const ExifEntry* note =
      exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  const std::size_t orientation = note != nullptr && note->format == EXIF_FORMAT_SHORT && note->size >= 2
                                      ? exif_get_short(note->data, exif_data_get_byte_order(exif.get()))
                                      : 1;
  if (orientation < 2 || orientation > turns.size()) return file;
  const std::unique_ptr<void, int (*)(tjhandle)> codec(tjInitTransform(), tjDestroy);
  tjtransform turn{.op = turns.at(orientation - 1), .options = TJXOPT_TRIM | TJXOPT_COPYNONE};
  unsigned char* turned = nullptr;
  unsigned long size = 0;
  const int status = tjTransform(codec.get(), bytes, file.size(), 1, &turned, &size, &turn,
                                 TJFLAG_STOPONWARNING | TJFLAG_LIMITSCANS);
  const std::unique_ptr<unsigned char, void (*)(unsigned char*)> owned(turned, tjFree);
  if (status != 0) throw UnreadablePicture(damaged_picture);
  return {reinterpret_cast<const char*>(turned), size};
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
    // Only now is it known to be of a bearable size.
    if (is_jpeg) picture.file = upright_jpeg(file);
    if (picture.file != file) {
      pixels_left_ += std::ssize(picture.pixels);
      read_jpeg(picture);
    }
  } catch (const UnreadablePicture& problem) {
    return {nullptr, problem.what()};
  }
  return {std::make_shared<const Picture>(std::move(picture))};
}

}  // namespace firstpass::reports
