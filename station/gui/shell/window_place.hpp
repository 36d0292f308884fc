// The window's size and place, from one start to the next.
#pragma once

#include <wx/frame.h>

namespace firstpass::gui {

/// As it was left, if that still fits a screen. Otherwise it fills the screen.
void take_last_place(wxFrame& window);
void remember_place(const wxFrame& window);

}  // namespace firstpass::gui
