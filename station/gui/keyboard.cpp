#include "station/gui/keyboard.hpp"

namespace firstpass::gui {
namespace {

/// The keys that scanners send after a code, some of them as Ctrl and a letter; empty for any other.
std::string suffix_character(const wxKeyEvent& key) {
  const int code = key.GetKeyCode();
  if (code == WXK_RETURN || code == WXK_NUMPAD_ENTER || (key.ControlDown() && (code == 'M' || code == 'J')))
    return "\r";
  if (key.ControlDown() && (code == 'C' || code == 'D')) return "\x03";
  return code == WXK_TAB || (key.ControlDown() && code == 'I') ? "\t" : "";
}

}  // namespace

Keyboard::Keyboard(Listener listener) : listener_(std::move(listener)) { wxEvtHandler::AddFilter(this); }

// Keys are timed by the X server's stamps: after a slow repaint, several arrive at once however they were
// typed.
Instant Keyboard::moment_of(const wxKeyEvent& key) {
  const Instant now = std::chrono::steady_clock::now();
  const long gap = key.GetTimestamp() - std::exchange(last_stamp_, key.GetTimestamp());
  const bool stamps_are_usable = gap >= 0 && key.GetTimestamp() != 0 && last_moment_ != Instant();
  last_moment_ = stamps_are_usable ? last_moment_ + std::chrono::milliseconds(gap)
                                   : std::max(now, last_moment_ + (now - last_arrival_));
  last_arrival_ = now;
  return last_moment_;
}

void Keyboard::tick() {
  // Keys that are still queued may be the rest of a scan.
  if (entry_.text().empty() || wxTheApp->Pending()) return;
  const Instant now = last_moment_ + (std::chrono::steady_clock::now() - last_arrival_);
  const Mode mode = listener_.mode();
  const std::optional<Entry> entry = entry_.tick(now);
  const bool is_wanted = entry && (mode == Mode::bench || entry->kind == Entry::Kind::scan);
  if ((is_wanted && listener_.take(*entry)) ||
      (mode != Mode::bench && now - last_moment_ > std::chrono::milliseconds(200)))
    entry_.clear();
  if (entry) listener_.text_changed();
}

bool Keyboard::feed(const std::string& character, Instant at, Mode mode) {
  const bool was_scanning = entry_.is_scanning(at);
  const std::optional<Entry> entry = entry_.press(character, at);
  if (entry && (mode == Mode::bench || (was_scanning && entry->kind == Entry::Kind::scan)))
    listener_.take(*entry);
  listener_.text_changed();
  return mode == Mode::bench || was_scanning;
}

bool Keyboard::key_down(const wxKeyEvent& key, Mode mode) {
  is_repeat_ = std::exchange(held_key_, key.GetRawKeyFlags()) == key.GetRawKeyFlags();
  if (listener_.command(key)) return true;
  if (mode == Mode::editor) return false;
  const Instant at = moment_of(key);
  // A pedal that is held down counts once.
  if (const std::string suffix = suffix_character(key); !suffix.empty())
    return (is_repeat_ && mode == Mode::bench) || feed(suffix, at, mode);
  if (key.GetKeyCode() == WXK_BACK) {
    entry_.backspace();
    listener_.text_changed();
  }
  // A space inside a scan would press the button that has the focus.
  const bool would_press = key.GetKeyCode() == WXK_SPACE && !entry_.text().empty() &&
                           dynamic_cast<wxTextEntry*>(wxWindow::FindFocus()) == nullptr;
  if (would_press) feed(" ", at, mode);
  return would_press;
}

int Keyboard::FilterEvent(wxEvent& event) {
  const wxEventType type = event.GetEventType();
  if (type == wxEVT_KEY_UP || type == wxEVT_ACTIVATE) held_key_ = 0;
  if (type != wxEVT_CHAR_HOOK && type != wxEVT_CHAR) return Event_Skip;
  const auto& key = static_cast<wxKeyEvent&>(event);
  const auto* window = dynamic_cast<wxWindow*>(event.GetEventObject());
  const bool in_dialog =
      window != nullptr &&
      dynamic_cast<wxDialog*>(wxGetTopLevelParent(const_cast<wxWindow*>(window))) != nullptr;
  const Mode mode = in_dialog ? Mode::editor : listener_.mode();
  if (type == wxEVT_CHAR_HOOK) return !in_dialog && key_down(key, mode) ? Event_Processed : Event_Skip;

  const wxChar character = key.GetUnicodeKey();
  if (mode == Mode::editor || character < ' ' || character == WXK_DELETE ||
      key.ControlDown() != key.AltDown())
    return Event_Skip;
  if (!is_repeat_) feed(utf8(wxString(character)), moment_of(key), mode);
  return mode == Mode::bench ? Event_Processed : Event_Skip;
}

}  // namespace firstpass::gui
