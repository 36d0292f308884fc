// The charts of the summary.
#pragma once

#include "reports/analysis/summary.hpp"
#include "reports/layout/drawing.hpp"

namespace firstpass::reports {

Drawing trend_chart(const Summary& summary);

struct Bar {
  std::string name;
  double value = 0;
  std::string caption;
  Colour colour = Colour::accent;
  RunLink link = {};
};
Drawing bar_chart(const std::string& description, const std::vector<Bar>& bars);

Drawing failure_heat_map(const Summary& summary);
/// Half as wide as the others.
Drawing histogram_chart(const Summary& summary, const Series& series);

/// "97.5%", or a dash.
std::string percent(std::optional<double> share);
/// With thousands apart: "12,480".
std::string count_text(std::int64_t count);

}  // namespace firstpass::reports
