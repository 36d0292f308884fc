#include "station/gui/keyboard/keyboard.hpp"

#include <utility>

namespace firstpass::gui {
namespace {

/// CR or tab for a key that ends a text; empty for any other.
std::string ending_character(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  if (code == WXK_RETURN || code == WXK_NUMPAD_ENTER || (key.ControlDown() && (code == 'M' || code == 'J')))
    return "\r";
  return code == WXK_TAB || (key.ControlDown() && code == 'I') ? "\t" : "";
}

}  // namespace

Keyboard::Keyboard(Listener listener)
    : listener_(std::move(listener)), scans_([this](const Scan& scan) {
        entry_.clear();
        listener_.scanned(scan);
      }) {
  wxEvtHandler::AddFilter(this);
}

void Keyboard::tick() {
  if (!listener_.is_on_bench()) entry_.clear();
  if (scans_.is_undecided()) return;
  const std::optional<Entry> entry = entry_.tick(std::chrono::steady_clock::now());
  if (!entry) return;
  if (listener_.take(*entry)) entry_.clear();
  listener_.text_changed();
}

void Keyboard::feed(const std::string& character) {
  if (is_repeat_) return;  // A pedal that is held down counts once.
  if (const auto entry = entry_.press(character, std::chrono::steady_clock::now())) listener_.take(*entry);
  listener_.text_changed();
}

bool Keyboard::key_down(const wxKeyEvent& key) {
  is_repeat_ = std::exchange(held_key_, key.GetRawKeyFlags()) == key.GetRawKeyFlags();
  if (listener_.command(key)) return true;
  if (!listener_.is_on_bench()) return false;
  if (key.GetKeyCode() == WXK_BACK) {
    const std::optional<Entry> entry = entry_.backspace(std::chrono::steady_clock::now());
    if (entry && !is_repeat_) listener_.take(*entry);
    listener_.text_changed();
  }
  const std::string ending = ending_character(key);
  if (!ending.empty()) feed(ending);
  return !ending.empty();
}

int Keyboard::FilterEvent(wxEvent& event) {
  const wxEventType type = event.GetEventType();
  if (type == wxEVT_KEY_UP || type == wxEVT_ACTIVATE) held_key_ = 0;
  if (type != wxEVT_CHAR_HOOK && type != wxEVT_CHAR) return Event_Skip;
  const auto& key = static_cast<wxKeyEvent&>(event);
  auto* window = dynamic_cast<wxWindow*>(event.GetEventObject());
  if (window != nullptr && dynamic_cast<wxDialog*>(wxGetTopLevelParent(window)) != nullptr) return Event_Skip;
  if (type == wxEVT_CHAR_HOOK) return key_down(key) ? Event_Processed : Event_Skip;

  const wxChar character = key.GetUnicodeKey();
  if (!listener_.is_on_bench() || character < ' ' || character == WXK_DELETE ||
      key.ControlDown() != key.AltDown())
    return Event_Skip;
  feed(utf8(wxString(character)));
  return Event_Processed;
}

}  // namespace firstpass::gui
