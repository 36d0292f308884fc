// Pictures of the unit: its dot matrix, its keypad and its output lamps.
#pragma once

#include "fixtures/operator/operator.hpp"
#include "station/gui/widgets/painter.hpp"

namespace firstpass::gui {

double ratio_of(const DotScreen& screen);
/// With `on_cell`, each cell can be clicked; it gets the row and the column, from 1.
void paint_dot_matrix(Painter& painter, const Area& area, const DotScreen& screen,
                      const std::function<void(int, int)>& on_cell = {});

/// Whichever of the three the guide is about. Marks differ in shape as well as in colour.
void paint_guide(Painter& painter, const Area& area, const Guide& guide);

}  // namespace firstpass::gui
