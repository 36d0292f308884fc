#include "reports/documents/quality/measurement_document.hpp"

#include <fmt/format.h>

#include "reports/documents/charts.hpp"
#include "reports/documents/point_chart.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

std::vector<ChartPoint> points_of(const std::vector<Spread>& spreads) {
  std::vector<ChartPoint> points;
  points.reserve(spreads.size());
  for (const Spread& one : spreads)
    points.push_back({one.name, one.mean, one.lowest, one.highest, one.min, one.max, link_to(one.runs)});
  return points;
}

Table table_of_spreads(const char* heading, const std::vector<Spread>& spreads) {
  constexpr auto right = Align::right;
  Table table{{{heading, 2.6},
               {"Count", 1, right},
               {"Mean", 1, right},
               {"σ", 1, right},
               {"Lowest", 1, right},
               {"Highest", 1, right},
               {"Limits", 1.8}}};
  const auto figure = [](double value) { return fmt::format("{:.5g}", value); };
  for (const Spread& one : spreads)
    table.add({one.name, count_text(one.count), figure(one.mean), fmt::format("{:.3g}", one.sigma()),
               figure(one.lowest), figure(one.highest), db::Limits{one.min, one.max}.text()},
              link_to(one.runs));
  return table;
}

}  // namespace

Document measurement_document(const MeasurementFigures& figures) {
  Document document = new_document(figures.name + (figures.unit.empty() ? "" : " (" + figures.unit + ")"),
                                   describe(figures.filter), figures.simulated);
  if (figures.over_time.empty()) {
    document.add(Paragraph{"No production run of this selection has such a number."});
    return document;
  }
  const auto by = static_cast<std::size_t>(figures.by);
  document.add(Heading{"Over time"});
  document.add(Pictures{{draw({"Mean, lowest and highest, with the limits and each new release or lot",
                               points_of(figures.over_time), true, figures.changes})}});
  document.add(Fold{"The numbers", {table_of_spreads("From", figures.over_time)}, true});
  document.add(
      Heading{std::array{"Stations side by side", "Slots side by side", "Lots side by side"}.at(by)});
  if (figures.sides.empty()) {
    document.add(Paragraph{"No unit of these runs has a lot on record."});
    return document;
  }
  document.add(
      Pictures{{draw({"Mean, lowest and highest, with the limits", points_of(figures.sides), false})}});
  document.add(table_of_spreads(std::array{"Station", "Slot", "Lot"}.at(by), figures.sides));
  return document;
}

}  // namespace firstpass::reports
