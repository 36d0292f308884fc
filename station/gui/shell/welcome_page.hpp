// The page for a computer whose bench is not open: the simulated bench, the set-up, or only the reports.
#pragma once

#include <wx/gauge.h>

#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class WelcomePage : public wxPanel {
 public:
  struct Choices {
    std::function<void()> simulate;
    std::function<void()> set_up;
    std::function<void()> open_reports;
    std::function<void()> next_language;
  };

  WelcomePage(wxWindow* parent, const Choices& choices);
  /// Says why the bench or its database could not be opened.
  void complain(const std::string& problem);
  void show_upgrade(std::int64_t done, std::int64_t all);

 private:
  wxStaticText* message_;
  wxGauge* progress_;
};

}  // namespace firstpass::gui
