// The fields that say where a line's server is.
#pragma once

#include "db/line/server/address.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class LineFields {
 public:
  LineFields(wxWindow* parent, wxSizer* grid);
  void show(const db::ServerAddress& address);
  db::ServerAddress address() const;
  std::string password() const { return utf8(password_->GetValue()); }
  void focus() { host_->SetFocus(); }
  /// Asks, since a station cannot leave its line.
  bool confirm_joining() const;

 private:
  db::ServerAddress shown_;
  wxTextCtrl* host_;
  wxTextCtrl* port_;
  wxTextCtrl* database_;
  wxTextCtrl* role_;
  wxTextCtrl* password_;
};

}  // namespace firstpass::gui
