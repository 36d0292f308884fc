// Sees every key before any control does, so that a scan works wherever the focus is and presses nothing.
#pragma once

#include <wx/eventfilter.h>

#include "station/gui/presenters/key_entry.hpp"
#include "station/gui/widgets.hpp"

namespace firstpass::gui {

class Keyboard : public wxEventFilter {
 public:
  enum class Mode {
    bench,   ///< every key is the bench's
    fields,  ///< keys go to the controls, but a scan is also reported, and its suffix is swallowed
    editor,  ///< keys go to the controls
  };

  struct Listener {
    std::function<Mode()> mode;
    /// False leaves a single letter in the text.
    std::function<bool(const Entry&)> take;
    /// A key that is no character; true if it was used.
    std::function<bool(const wxKeyEvent&)> command;
    std::function<void()> text_changed;
  };

  explicit Keyboard(Listener listener);
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard() override { wxEvtHandler::RemoveFilter(this); }

  const KeyEntry& entry() const { return entry_; }
  void tick();
  int FilterEvent(wxEvent& event) override;

 private:
  bool key_down(const wxKeyEvent& key, Mode mode);
  bool feed(const std::string& character, Instant at, Mode mode);
  Instant moment_of(const wxKeyEvent& key);

  Listener listener_;
  KeyEntry entry_;
  wxUint32 held_key_ = 0;
  bool is_repeat_ = false;
  long last_stamp_ = 0;
  Instant last_moment_{};
  Instant last_arrival_{};
};

}  // namespace firstpass::gui
