// Pictures of the unit: its dot matrix, its keypad and its output lamps.
#pragma once

#include "fixtures/operator/operator.hpp"
#include "station/gui/widgets/painter.hpp"

namespace firstpass::gui {

double ratio_of(const DotScreen& screen);
/// Returns the place of the glass, which may be smaller than the area.
Area paint_dot_matrix(Painter& painter, const Area& area, const DotScreen& screen);
/// Row and column count from 1.
Area place_of_cell(const Area& glass, const DotScreen& screen, int row, int column);

/// Whichever of the three the guide is about. Marks differ in shape as well as in colour.
void paint_guide(Painter& painter, const Area& area, const Guide& guide);

}  // namespace firstpass::gui
