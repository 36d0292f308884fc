// Asks before an action that cannot be taken back.
#pragma once

#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

struct Confirmation {
  std::string question;  ///< also the dialog's title
  std::string consequence;
  std::string yes;
  std::string no = tr("Cancel");
};

/// Only Y or a click on its button is a yes: Enter and the pedal are pressed by habit.
bool confirm(wxWindow* parent, const Confirmation& asked);

}  // namespace firstpass::gui
