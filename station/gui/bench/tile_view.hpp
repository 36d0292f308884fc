// Draws one slot's tile, at any size from the whole window down to a sixteenth of it.
#pragma once

#include "station/gui/presenters/bench/tile_face.hpp"
#include "station/gui/widgets/painter.hpp"
#include "station/gui/widgets/scaled_picture.hpp"

namespace firstpass::gui {

struct TileScene {
  int slot;
  const Tile& tile;
  Face face;
  bool is_selected;
  bool is_next;
  bool needs_label;
  bool has_keys;  ///< what is typed answers its prompt
  std::string typed;
  std::optional<DotScreen> live_screen;
  wxBitmap picture;
  std::function<void(const std::string&)> answer;
  std::function<void()> start;
  std::function<void()> confirm_same_unit;
  /// Puts an answer in the place of what was typed, without sending it.
  std::function<void(const std::string&)> propose;
  /// For the picture beside the verdict.
  ScaledPicture& scaled;
  std::function<void()> enlarge;
};

void paint_tile(Painter& painter, Area area, const TileScene& scene);

}  // namespace firstpass::gui
