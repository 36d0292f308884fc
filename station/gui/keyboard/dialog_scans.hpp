// What becomes of a scan while a dialog is open.
#pragma once

#include "station/gui/presenters/keyboard/scan_reading.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

/// A dialog that has a use for scans.
class ScanTaker {
 public:
  virtual ~ScanTaker() = default;
  /// False if it has none just now.
  virtual bool take_scan(const Scan& scan) = 0;
};

/// The newest comes last.
std::vector<wxDialog*> open_dialogs();
/// It may have been typed fast, so a field that has the focus gets its text, but never its Enter. False if
/// nothing has taken it.
bool give_to_dialog(wxDialog& dialog, const Scan& scan);

}  // namespace firstpass::gui
