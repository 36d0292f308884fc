// What a tile tells the operator: a colour, a sign, a word, and what to do with the unit.
#pragma once

#include "station/gui/presenters/bench/tile.hpp"

namespace firstpass::gui {

/// Green means that this unit, in this slot, may ship now.
enum class Ground { plain, green, red, yellow, grey, blue, purple };
/// For those who cannot tell the colours apart.
enum class Sign { none, tick, diamond, cross, arrow, square, warning, query };

struct Face {
  Ground ground = Ground::plain;
  Sign sign = Sign::none;
  Message word;
  /// "Pack it."
  Message advice = {};
  /// What to repair, or what to check.
  Message detail = {};
  /// Worth knowing beside the verdict, such as a marginal pass.
  Message remark = {};

  bool operator==(const Face&) const = default;
  /// The unit may be packed, or go on to its next stage.
  bool lets_unit_go() const { return ground == Ground::green || ground == Ground::purple; }
};

/// `order` is the one that the top of the window names.
Face face_of(const Tile& tile, const std::string& order = {});

}  // namespace firstpass::gui
