#include "station/gui/shell/window_place.hpp"

#include <fstream>

#include <wx/display.h>

#include "station/files/environment.hpp"

namespace firstpass::gui {
namespace {

std::filesystem::path file_of_place() { return state_folder() / "window"; }

}  // namespace

void take_last_place(wxFrame& window) {
  const wxRect room = wxDisplay().GetClientArea();
  window.SetMinClientSize({std::min(900, room.width), std::min(560, room.height)});
  std::string how;
  wxRect place;
  std::ifstream(file_of_place()) >> how >> place.x >> place.y >> place.width >> place.height;
  const int screen = wxDisplay::GetFromPoint(place.GetPosition() + place.GetSize() / 2);
  const wxRect its_room = screen == wxNOT_FOUND || place.IsEmpty()
                              ? room
                              : wxDisplay(static_cast<unsigned>(screen)).GetClientArea();
  if (how == "window" && screen != wxNOT_FOUND && !place.IsEmpty() && place.width <= its_room.width &&
      place.height <= its_room.height)
    return window.SetSize(place);
  window.SetSize(its_room);  // There may be no window manager to do the rest.
  how == "full" ? void(window.ShowFullScreen(true)) : window.Maximize();
}

void remember_place(const wxFrame& window) {
  const wxRect place = window.GetScreenRect();
  const wxSize room = wxDisplay(&window).GetClientArea().GetSize();
  const bool fills_screen = place.width > room.x * 9 / 10 && place.height > room.y * 9 / 10;
  std::error_code ignored;
  std::filesystem::create_directories(state_folder(), ignored);
  std::ofstream(file_of_place()) << (window.IsFullScreen() ? "full" : (fills_screen ? "maximised" : "window"))
                                 << ' ' << place.x << ' ' << place.y << ' ' << place.width << ' '
                                 << place.height << '\n';
}

}  // namespace firstpass::gui
