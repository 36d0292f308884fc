// Where the operator picks the product and the order, and signs in.
#pragma once

#include "station/gui/presenters/bench/workplace.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class SignInPage : public wxPanel {
 public:
  struct Actions {
    std::function<void(const SignInRequest&)> submit;
    std::function<void()> sign_out;
    std::function<void()> set_up;
    std::function<void()> next_language;
  };
  struct Situation {
    bool is_signed_in = false;
    /// Esc leads back to a bench that is set to a job.
    bool has_bench_behind = false;
    /// Of whoever has just signed out.
    std::optional<ShiftSummary> last_shift = {};
  };

  SignInPage(wxWindow* parent, Actions actions);

  void offer(Choices choices, Situation situation);
  /// Shows what the other was showing, with what had been typed there.
  void take_over_from(const SignInPage& other);
  void focus_first_field();
  std::string title() const;
  void complain(const std::string& problem);
  /// An order's number selects the order and its product, and a badge gives the name. Returns why the scan is
  /// neither; empty if it was used.
  std::string take_scan(const Recognised& scan);

 private:
  void follow_order();
  void drop_order_of_other_product();
  void send();

  Actions actions_;
  Situation situation_;
  wxStaticText* band_;
  wxSizer* job_column_;
  wxSizer* order_rows_;
  wxButton* start_;
  wxButton* sign_out_;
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
