// Sees the window's keys before any control does: a scan or a command works wherever the focus is.
#pragma once

#include <wx/eventfilter.h>

#include "station/gui/keyboard/scan_filter.hpp"
#include "station/gui/presenters/keyboard/key_entry.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class Keyboard : public wxEventFilter {
 public:
  struct Listener {
    /// Whether typed keys are the bench's; otherwise they go to the controls.
    std::function<bool()> is_on_bench;
    /// False leaves a single letter in the text.
    std::function<bool(const Entry&)> take;
    /// On any page, and in dialogs.
    std::function<void(const Scan&)> scanned;
    /// A key that is no character; true if it was used.
    std::function<bool(const wxKeyEvent&)> command;
    std::function<void()> text_changed;
  };

  explicit Keyboard(Listener listener);
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard() override { wxEvtHandler::RemoveFilter(this); }

  KeyEntry& entry() { return entry_; }
  void tick();
  int FilterEvent(wxEvent& event) override;

 private:
  bool key_down(const wxKeyEvent& key);
  void feed(const std::string& character);

  Listener listener_;
  KeyEntry entry_;
  ScanFilter scans_;
  wxUint32 held_key_ = 0;
  bool is_repeat_ = false;
};

}  // namespace firstpass::gui
