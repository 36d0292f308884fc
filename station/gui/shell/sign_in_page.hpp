// Where the operator picks the product and the order, and signs in.
#pragma once

#include "station/gui/presenters/station_session.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class SignInPage : public wxPanel {
 public:
  struct Request {
    std::string sequence;
    std::string order;
    std::string name;
    std::string pin;
  };

  SignInPage(wxWindow* parent, std::function<void(const Request&)> submit);

  void offer(Choices choices);
  void complain(const std::string& problem);
  /// An order's number selects the order and its product, and a badge gives the name. Returns why the scan is
  /// neither; empty if it was used.
  std::string take_scan(const Recognised& scan);
  const Choices& choices() const { return choices_; }

 private:
  void follow_order();
  void drop_order_of_other_product();
  void send();

  std::function<void(const Request&)> submit_;
  Choices choices_;
  wxListBox* products_;
  wxComboBox* order_;
  wxStaticText* order_detail_;
  wxTextCtrl* name_;
  wxTextCtrl* pin_;
  wxSizer* pin_row_;
  wxStaticText* message_;
};

}  // namespace firstpass::gui
