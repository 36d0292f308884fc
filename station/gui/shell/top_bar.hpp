// The strip at the top of the window: the product, the order's progress, who is signed in, and the pages.
#pragma once

#include "station/gui/presenters/station_session.hpp"
#include "station/gui/widgets/painter.hpp"

namespace firstpass::gui {

struct TopBar {
  struct Tab {
    std::string name;
    std::string shortcut;
    bool is_shown;
    std::function<void()> show;
  };
  std::vector<Tab> tabs;  ///< from the right
  std::optional<Assignment> assignment;
  std::string person;
  bool is_simulated = false;
  bool is_closing = false;
  std::string notice = {};  ///< covers all but the pages
  std::size_t alerts = 0;
  std::function<void()> show_alerts = {};
};

void paint_top_bar(Painter& painter, Area area, const TopBar& bar);

}  // namespace firstpass::gui
