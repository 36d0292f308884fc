// How much of a photograph's label a reading got right.
#pragma once

#include "photo_list.hpp"

namespace firstpass::test {

struct Share {
  int right = 0;
  int all = 0;

  void add(bool is_right) { *this += {is_right ? 1 : 0, 1}; }
  void operator+=(Share more) { *this = {right + more.right, all + more.all}; }
  double percent() const { return all == 0 ? 100 : 100.0 * right / all; }
};

struct Marks {
  /// Blank cells are left out, since they would be right too easily.
  Share characters;
  /// Cells that were read as another character than their label's; not as blank, and not as unknown.
  int wrong_characters = 0;
  Share chequer_dots;
  /// Against the label as `font_glyph` draws it, so a maker's own shapes count as wrong.
  Share text_dots;

  void operator+=(const Marks& more);
};

/// A photograph that was refused has no reading, and gets nothing right.
Marks marks_for(const LabelledPhoto& photo, const std::optional<vision::PhotoReading>& reading);

}  // namespace firstpass::test
