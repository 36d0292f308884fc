// A tile's picture over the whole bench. It is no dialog, so scans and the pedal go on working.
#pragma once

#include "station/gui/presenters/bench/tile_face.hpp"
#include "station/gui/widgets/scaled_picture.hpp"

namespace firstpass::gui {

class EnlargedPicture {
 public:
  void open(int slot);
  void close() { slot_ = 0; }
  /// Closes it if the operator has since come to need this tile: for a new unit, or for a new question.
  void yield_to(const Tile& tile);
  /// 0 while it is closed.
  int slot() const { return slot_; }
  /// `tile` is that of `slot()`, and has a picture.
  void paint(Painter& painter, Area area, const Tile& tile, const Face& face);

 private:
  int slot_ = 0;
  Instant opened_at_{};
  ScaledPicture scaled_;
};

}  // namespace firstpass::gui
