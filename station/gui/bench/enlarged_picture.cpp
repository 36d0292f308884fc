#include "station/gui/bench/enlarged_picture.hpp"

#include <fmt/core.h>

namespace firstpass::gui {

void EnlargedPicture::open(int slot) {
  slot_ = slot;
  opened_at_ = std::chrono::steady_clock::now();
}

void EnlargedPicture::yield_to(const Tile& tile) {
  if (tile.began > opened_at_ || (tile.prompt && tile.asked_at > opened_at_)) close();
}

void EnlargedPicture::paint(Painter& painter, Area area, const Tile& tile, const Face& face) {
  painter.fill(area, palette().bar, 8);
  painter.on_click(area, [this] { close(); });
  area = area.inset(14);
  painter.line(area.take_top(34, 4),
               fmt::format("{} {}   {}   {}   {}", tr("Slot"), slot_, translate_message(face.word),
                           tile.serial, tile.label),
               {26, *wxWHITE, true});
  if (!face.detail.empty())
    painter.paragraph(area.take_top(52, 6), translate_message(face.detail), {20, *wxWHITE, false, 0, 0});
  scaled_.paint(painter, area, tile.picture);
}

}  // namespace firstpass::gui
