// The live view of one slot's camera, with the grid that was found and what to adjust.
#pragma once

#include "station/gui/widgets/widgets.hpp"
#include "station/running/station.hpp"

namespace firstpass::gui {

/// Returns when it is closed. False, at once, if the slot is busy or has no camera.
bool show_camera(wxWindow* parent, Station& station, int slot);

}  // namespace firstpass::gui
