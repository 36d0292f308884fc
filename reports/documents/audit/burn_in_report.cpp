#include <fmt/format.h>

#include "reports/documents/audit/audit_reports.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/point_chart.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

/// Neighbours share a point, whose whisker reaches their lowest and highest.
PointChart chart_of_readings(const char* title, std::vector<db::Reading> readings,
                             std::optional<double> db::Reading::*value) {
  constexpr std::size_t most_points = 100;
  std::erase_if(readings, [&](const db::Reading& reading) { return !(reading.*value); });
  PointChart chart{title};
  const std::size_t together = readings.size() / most_points + 1;
  for (std::size_t place = 0; place < readings.size(); ++place) {
    const double one = (readings[place].*value).value_or(0);
    if (place % together == 0)
      chart.points.push_back({fmt::format("{:.2f} h", db::seconds(readings[place].at) / 3600), one});
    ChartPoint& point = chart.points.back();
    point.value = one;
    point.low = std::min(point.low, one);
    point.high = std::max(point.high, one);
  }
  return chart;
}

}  // namespace

std::vector<Block> reading_blocks(const db::RunRecord& run) {
  if (run.readings.empty()) return {};
  std::vector<Block> blocks{Heading{"Burn-in", true},
                            Paragraph{fmt::format("Readings: {}, over {:.2f} h.", run.readings.size(),
                                                  db::seconds(run.readings.back().at) / 3600)}};
  for (const PointChart& chart : {chart_of_readings("Current, mA", run.readings, &db::Reading::milliamps),
                                  chart_of_readings("Brightness, percent of the first look", run.readings,
                                                    &db::Reading::brightness_pct)}) {
    if (!chart.points.empty()) blocks.emplace_back(Pictures{{draw(chart)}});
  }
  return blocks;
}

Document burn_in_document(const BurnInFigures& figures) {
  Document document = new_document("Burn-in", describe(figures.filter), figures.simulated);
  if (figures.spans.empty()) {
    document.add(Paragraph{"No production run of this selection has had a burn-in."});
    return document;
  }
  document.add(Tiles{
      {{"Burn-ins", count_text(figures.burn_ins)},
       {"Failed so far", percent(figures.spans.back().share_failed_by_end), "of those that ran so long"},
       {"Last failure", figures.last_failure_h ? fmt::format("{:.2f} h", *figures.last_failure_h) : "–",
        fmt::format("of {:g} h", figures.spans.back().to_h)}}});
  PointChart chart{"Percent that has failed by each hour. Where it is flat, more hours find nothing."};
  Table table{{{"Hours", 1.5},
               {"Under way", 1, Align::right},
               {"Failed", 1, Align::right},
               {"Failed so far", 1.2, Align::right}}};
  for (const BurnInFigures::Span& span : figures.spans) {
    const std::string hours = fmt::format("{:g} to {:g}", span.from_h, span.to_h);
    const RunLink link = link_if_any(span.failed_runs, "failed in the hours " + hours);
    chart.points.push_back(
        {.name = fmt::format("{:g} h", span.to_h), .value = 100 * span.share_failed_by_end, .link = link});
    table.add({hours, count_text(span.running), count_text(std::ssize(span.failed_runs)),
               percent(span.share_failed_by_end)},
              link);
  }
  document.add(Heading{"Failures against hours"});
  document.add(Pictures{{draw(chart)}});
  document.add(std::move(table));
  Table causes{{{"Cause", 3}, {"Failed", 1, Align::right}}};
  for (const auto& [cause, runs] : figures.runs_by_cause)
    causes.add({cause, count_text(std::ssize(runs))}, link_to_runs(runs, cause));
  if (causes.rows.empty()) return document;
  document.add(Heading{"Why units fail"});
  document.add(std::move(causes));
  return document;
}

}  // namespace firstpass::reports
