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

struct WaiverRequest {
  std::string step;
  std::string reason;
};
/// `steps` are the names of those that have open failures.
std::optional<WaiverRequest> ask_for_waiver(wxWindow* parent, const std::string& unit,
                                            const std::vector<std::string>& steps);

struct ResolutionRequest {
  enum class Cure { relabelled, controller_replaced, other_part };

  Cure cure;
  std::string serial_or_part;
  std::string reason;
};
std::optional<ResolutionRequest> ask_for_resolution(wxWindow* parent, const std::string& label);

struct GoldenRequest {
  bool withdraws = false;
  std::string fails_at;  ///< empty for a good unit
};
std::optional<GoldenRequest> ask_about_golden(wxWindow* parent, const std::string& unit);

}  // namespace firstpass::gui
