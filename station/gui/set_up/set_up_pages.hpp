// The tabs of the set-up dialog.
#pragma once

#include "station/gui/presenters/background_work.hpp"
#include "station/gui/presenters/keyboard/scan_reading.hpp"
#include "station/gui/presenters/set_up.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// What the tabs share. It outlives their work.
struct SetUpDesk {
  std::shared_ptr<SetUp> work;
  BackgroundWork& background;
  /// The file's text, with all that the tabs say now. Nothing, after a complaint, if that cannot be written.
  std::function<std::optional<BenchText>()> draft;
  std::function<void(const std::string& text, bool is_complaint)> say;
};

class SetUpPage : public wxPanel {
 public:
  /// Shows what the file says. Throws BadInput.
  virtual void read(const BenchText& /*text*/) {}
  /// Puts its fields into the file's text. Throws BadInput.
  virtual void write(BenchText& /*text*/) {}
  /// Its tab has been chosen.
  virtual void come_forward() {}
  virtual bool take_scan(const Scan& /*scan*/) { return false; }

 protected:
  SetUpPage(wxWindow* parent, const SetUpDesk& desk, const std::string& explanation);
  wxFlexGridSizer* add_fields();
  wxSizer* add_buttons();
  /// `work(draft)` runs in the background. What it returns is said, and `then` follows.
  void attempt(
      std::function<std::string(const BenchText&)> work, std::function<void()> then = [] {});

  const SetUpDesk& desk_;
  wxSizer* column_;
};

SetUpPage* make_slots_page(wxWindow* parent, const SetUpDesk& desk);
SetUpPage* make_scanner_page(wxWindow* parent, const SetUpDesk& desk);
SetUpPage* make_printer_page(wxWindow* parent, const SetUpDesk& desk);
SetUpPage* make_users_page(wxWindow* parent, const SetUpDesk& desk);
SetUpPage* make_line_page(wxWindow* parent, const SetUpDesk& desk);

}  // namespace firstpass::gui
