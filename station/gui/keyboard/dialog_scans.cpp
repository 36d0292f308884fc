#include "station/gui/keyboard/dialog_scans.hpp"

namespace firstpass::gui {

std::vector<wxDialog*> open_dialogs() {
  std::vector<wxDialog*> dialogs;
  for (wxWindow* window : wxTopLevelWindows) {
    if (auto* dialog = dynamic_cast<wxDialog*>(window); dialog != nullptr && dialog->IsModal())
      dialogs.push_back(dialog);
  }
  return dialogs;
}

bool give_to_dialog(wxDialog& dialog, const Scan& scan) {
  if (auto* taker = dynamic_cast<ScanTaker*>(&dialog); taker != nullptr && taker->take_scan(scan))
    return true;
  wxWindow* focused = wxWindow::FindFocus();
  auto* field = dynamic_cast<wxTextEntry*>(focused);
  if (field == nullptr || !field->IsEditable() || wxGetTopLevelParent(focused) != &dialog) return false;
  field->WriteText(wx(scan.as_desktop));
  return true;
}

}  // namespace firstpass::gui
