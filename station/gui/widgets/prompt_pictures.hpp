// The pictures of prompts, loaded off the UI thread and kept.
#pragma once

#include <map>

#include "station/gui/presenters/background_work.hpp"
#include "station/gui/widgets/widgets.hpp"
#include "station/running/events.hpp"

namespace firstpass::gui {

class PromptPictures {
 public:
  /// `viewer` is repainted when a picture arrives. `complain` hears of a missing one at each prompt that
  /// wants it.
  PromptPictures(wxWindow& viewer, BackgroundWork::Complaint complain)
      : viewer_(viewer), background_(std::move(complain)) {}

  /// Empty if the prompt has none, and until it is loaded.
  wxBitmap of(const std::optional<event::PromptOpened>& open);

 private:
  struct Picture {
    wxBitmap bitmap;
    std::int64_t tried_for_prompt = -1;
  };

  wxWindow& viewer_;
  std::map<std::string, Picture> pictures_;
  BackgroundWork background_;
};

}  // namespace firstpass::gui
