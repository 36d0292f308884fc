// Asks before quitting stops the units that are under test.
#pragma once

#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// Only Y or a click on its button is a yes: Enter and the pedal are pressed by habit.
bool confirm_quit(wxWindow* parent);

}  // namespace firstpass::gui
