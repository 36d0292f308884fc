// The dialog that sets a bench up, or changes it: slots, scanner, printer, users and line.
#pragma once

#include "station/gui/presenters/set_up.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// No station may have the bench's ports open meanwhile. Returns the bench if it was saved.
std::optional<Bench> run_set_up(wxWindow* parent, BenchText text, std::shared_ptr<SetUp> work);

struct Credentials {
  std::string name;
  std::string pin;
};
/// `problem` says what was wrong with the last try.
std::optional<Credentials> ask_for_engineer(wxWindow* parent, const std::string& problem);

}  // namespace firstpass::gui
