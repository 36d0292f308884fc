// The first start, with no bench file: the simulated bench, or a dialog that writes the file.
#pragma once

#include <wx/gauge.h>

#include "station/bench/bench.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

class WelcomePage : public wxPanel {
 public:
  /// `open` gets the bench that was chosen or set up.
  WelcomePage(wxWindow* parent, std::filesystem::path bench_file, std::function<void(const Bench&)> open);

  /// Says why the bench or its database could not be opened.
  void complain(const std::string& problem);
  void show_upgrade(std::int64_t done, std::int64_t all);

 private:
  wxStaticText* message_;
  wxGauge* progress_;
};

}  // namespace firstpass::gui
