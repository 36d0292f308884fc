// The dialogs in which QA says something of one unit. Each gives nothing if it is cancelled.
#pragma once

#include <optional>

#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

struct NoteRequest {
  std::string kind;
  std::string text;
};
std::optional<NoteRequest> ask_for_note(wxWindow* parent, const std::string& unit);

struct ResolutionRequest {
  /// The serial of a board that was relabelled; nothing if its controller was replaced.
  std::optional<std::string> serial;
  std::string reason;
};
std::optional<ResolutionRequest> ask_for_resolution(wxWindow* parent, const std::string& label);

struct GoldenRequest {
  bool withdraws = false;
  std::string fails_at;  ///< empty for a good unit
};
std::optional<GoldenRequest> ask_about_golden(wxWindow* parent, const std::string& unit);

}  // namespace firstpass::gui
