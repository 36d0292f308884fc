// The two dialogs of releasing.
#pragma once

#include "station/engineering/release.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// Shows the difference and the coverage. Returns the note, or nothing if the engineer thought better of it.
std::optional<std::string> confirm_release(wxWindow* parent, const Candidate& candidate);

/// Lists the releases, each with its difference from the current one. Returns the one to go back to.
std::optional<std::int64_t> choose_release(wxWindow* parent, const std::vector<db::Release>& releases);

}  // namespace firstpass::gui
