#include "station/quality/measurement_report.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/analysis/measurement_figures.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/point_chart.hpp"
#include "reports/export/json.hpp"
#include "reports/runs/dates.hpp"
#include "station/quality/names.hpp"

namespace firstpass {
namespace {

using reports::Spread;

std::vector<reports::ChartPoint> points_of(const std::vector<Spread>& spreads) {
  std::vector<reports::ChartPoint> points;
  points.reserve(spreads.size());
  for (const Spread& one : spreads)
    points.push_back(
        {one.name, one.mean, one.lowest, one.highest, one.min, one.max, reports::link_to(one.runs)});
  return points;
}

reports::Table table_of_spreads(const char* heading, const std::vector<Spread>& spreads) {
  constexpr auto right = reports::Align::right;
  reports::Table table{{{heading, 2.6},
                        {"Count", 1, right},
                        {"Mean", 1, right},
                        {"σ", 1, right},
                        {"Lowest", 1, right},
                        {"Highest", 1, right},
                        {"Limits", 1.8}}};
  const auto figure = [](double value) { return fmt::format("{:.5g}", value); };
  for (const Spread& one : spreads)
    table.add({one.name, reports::count_text(one.count), figure(one.mean), fmt::format("{:.3g}", one.sigma()),
               figure(one.lowest), figure(one.highest), db::Limits{one.min, one.max}.text()},
              reports::link_to(one.runs));
  return table;
}

reports::Document measurement_document(const reports::MeasurementFigures& figures) {
  using namespace reports;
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

reports::Json spread_json(const Spread& one) {
  return {{"name", one.name},
          {"count", one.count},
          {"mean", one.mean},
          {"sigma", one.sigma()},
          {"lowest", one.lowest},
          {"highest", one.highest},
          {"min", reports::or_null(one.min)},
          {"max", reports::or_null(one.max)}};
}

}  // namespace

Report measurement_report(ReportSource& source, const db::Filter& filter, const std::string& name,
                          const std::string& by) {
  const std::vector<std::string> sides{"station", "slot", "lot"};
  const auto side = std::ranges::find(sides, by.empty() ? "slot" : lower_case(trimmed(by)));
  if (side == sides.end()) throw BadInput("a measurement is compared by station, slot or lot");
  const auto figures = std::make_shared<reports::MeasurementFigures>();
  source.read_index([&](db::RunIndex& index) {
    *figures = reports::measurement_figures(index, with_known_names(index.records(), filter), trimmed(name),
                                            static_cast<reports::SideBySide>(side - sides.begin()));
    if (figures->over_time.empty())
      require_known_steps(index.records(), {.measured = db::MeasuredRange{trimmed(name)}});
  });
  return source.with_its_scope({measurement_document(*figures), [figures] {
                                  return reports::as_printed(
                                      {{"measurement", figures->name},
                                       {"unit", figures->unit},
                                       {"over_time", reports::array_of(figures->over_time, spread_json)},
                                       {"side_by_side", reports::array_of(figures->sides, spread_json)}});
                                }});
}

}  // namespace firstpass
