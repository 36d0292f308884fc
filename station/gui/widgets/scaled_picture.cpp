#include "station/gui/widgets/scaled_picture.hpp"

#include <algorithm>
#include <cmath>

#include "reports/render/canvas.hpp"

namespace firstpass::gui {

double ratio_of(const reports::Picture& picture) {
  return static_cast<double>(picture.width) / picture.height;
}

void ScaledPicture::paint(Painter& painter, const Area& room,
                          const std::shared_ptr<const reports::Picture>& picture) {
  const double ratio = painter.pixel_ratio();
  const double scale = std::min(room.width / picture->width, room.height / picture->height) * ratio;
  const wxSize size(static_cast<int>(picture->width * scale), static_cast<int>(picture->height * scale));
  if (size.x < 1 || size.y < 1) return;
  if (source_.lock() != picture || bitmap_.GetSize() != size) {
    reports::Image scaled = reports::make_image(
        size.x, size.y, [&](reports::Canvas& canvas) { canvas.draw(*picture, {}, scale); });
    bitmap_ = wxBitmap(wxImage(size.x, size.y, scaled.rgb.data(), true));
    source_ = picture;
  }
  // On whole pixels, or a single dot would be blurred a second time.
  const double width = size.x / ratio;
  const double height = size.y / ratio;
  painter.image({std::round(room.x + (room.width - width) / 2),
                 std::round(room.y + (room.height - height) / 2), width, height},
                bitmap_);
}

}  // namespace firstpass::gui
