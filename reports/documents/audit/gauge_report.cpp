#include <fmt/format.h>

#include "reports/documents/audit/audit_reports.hpp"
#include "reports/documents/point_chart.hpp"

namespace firstpass::reports {
namespace {

std::string gauge_percent(std::optional<double> value) {
  return value ? fmt::format("{:.2f}%", *value) : "–";
}

ChartPoint point_of_values(const std::string& name, const std::vector<double>& values) {
  return {name, mean_of(values), std::ranges::min(values), std::ranges::max(values)};
}

Table variances_table(const GaugeMeasurement& measured, const GaugeAnova& anova) {
  constexpr auto right = Align::right;
  Table table{{{"Source", 1.7},
               {"Freedom", 1.1, right},
               {"Sum of squares", 1.7, right},
               {"p", 0.8, right},
               {"Variance", 1.3, right},
               {"Of the variation", 1.7, right},
               {"Of the tolerance", 1.7, right}}};
  const auto add = [&](const char* name, const GaugeAnova::Source& source, bool is_a_sum = false) {
    table.rows.push_back({std::string(name), is_a_sum ? "" : fmt::format("{}", source.freedom),
                          is_a_sum ? "" : fmt::format("{:.6g}", source.squares),
                          source.p ? fmt::format("{:.3f}", *source.p) : "",
                          fmt::format("{:.6g}", source.variance),
                          gauge_percent(anova.percent_of_study(source.variance)),
                          gauge_percent(measured.percent_of_tolerance(source.variance))});
  };
  add("Part", anova.part);
  add("Appraiser", anova.appraiser);
  add("Interaction", anova.interaction);
  add("Repeatability", anova.repeatability);
  add("Gauge R&R", {.variance = anova.grr()}, true);
  return table;
}

std::vector<PointChart> gauge_charts(const GaugeStudy& study, const GaugeValues& values,
                                     const GaugeAnova& anova) {
  // The mean and the deviation of a range, in σ, for 2 to 10 trials.
  constexpr std::array d2{1.128, 1.693, 2.059, 2.326, 2.534, 2.704, 2.847, 2.970, 3.078};
  constexpr std::array d3{0.853, 0.888, 0.880, 0.864, 0.848, 0.833, 0.820, 0.808, 0.797};
  PointChart shares{"Each source, in percent of the variation", {}, false};
  for (const auto& [name, variance] : {std::pair{"Gauge R&R", anova.grr()},
                                       {"Repeatability", anova.repeatability.variance},
                                       {"Reproducibility", anova.grr() - anova.repeatability.variance},
                                       {"Part", anova.part.variance}})
    shares.points.push_back({name, anova.percent_of_study(variance).value_or(0), 0});
  PointChart ranges{"The range of each unit's trials, by appraiser"};
  PointChart means{"The mean of each unit's trials, by appraiser. Most should lie outside the limits."};
  PointChart by_appraiser{"By appraiser", {}, false};
  std::vector<std::vector<double>> of_part(study.parts.size());
  double mean_range = 0;
  for (std::size_t who = 0; who < study.appraisers.size(); ++who) {
    ranges.marks.emplace_back(ranges.points.size(), study.appraisers[who]);
    std::vector<double> own;
    for (std::size_t part = 0; part < study.parts.size(); ++part) {
      const std::vector<double>& cell = values[part][who];
      const RunLink link =
          link_to_runs(study.runs[part][who], study.parts[part] + ", " + study.appraisers[who]);
      ranges.points.push_back({.name = study.parts[part],
                               .value = std::ranges::max(cell) - std::ranges::min(cell),
                               .link = link});
      means.points.push_back({.name = study.parts[part], .value = mean_of(cell), .link = link});
      mean_range +=
          ranges.points.back().value / static_cast<double>(study.parts.size() * study.appraisers.size());
      own.insert(own.end(), cell.begin(), cell.end());
      of_part[part].insert(of_part[part].end(), cell.begin(), cell.end());
    }
    by_appraiser.points.push_back(point_of_values(study.appraisers[who], own));
  }
  means.marks = ranges.marks;
  const std::size_t trials = values[0][0].size();
  for (std::size_t place = 0; trials - 2 < d2.size() && place < ranges.points.size(); ++place) {
    const double sigma = mean_range / d2.at(trials - 2);
    ranges.points[place].max = mean_range + 3 * d3.at(trials - 2) * sigma;
    means.points[place].min = anova.mean - 3 * sigma / std::sqrt(static_cast<double>(trials));
    means.points[place].max = anova.mean + 3 * sigma / std::sqrt(static_cast<double>(trials));
  }
  PointChart by_part{"By unit"};
  for (std::size_t part = 0; part < study.parts.size(); ++part)
    by_part.points.push_back(point_of_values(study.parts[part], of_part[part]));
  return {shares, ranges, means, by_part, by_appraiser};
}

Table agreements_table(const GaugeStudy& study) {
  Table table{{{"Step", 2.2},
               {"Failures", 1, Align::right},
               {"All trials agree", 1.7},
               {"Kappa", 0.9, Align::right},
               {"Each appraiser's own trials agree", 4.5}}};
  for (const Agreement& one : study.agreements) {
    std::vector<std::string> within;
    for (std::size_t who = 0; who < one.within.size(); ++who)
      within.push_back(
          fmt::format("{}: {} of {}", study.appraisers[who], one.within[who].first, one.within[who].second));
    table.rows.push_back({one.step.empty() ? "The verdict" : one.step, std::to_string(one.failures),
                          Cell(fmt::format("{} of {} units", one.between.first, one.between.second),
                               one.between.first < one.between.second ? Tone::bad : Tone::plain),
                          one.kappa ? fmt::format("{:.2f}", *one.kappa) : "–",
                          fmt::format("{}", fmt::join(within, "; "))});
  }
  return table;
}

}  // namespace

Document gauge_document(const GaugeStudy& study, bool simulated) {
  Document document =
      new_document("Gauge study " + study.name,
                   fmt::format("Units: {} · {}: {}", study.parts.size(),
                               study.is_by_slot ? "Slots" : "Operators", study.appraisers.size()),
                   simulated);
  document.add(Banner{study.advice, study.is_acceptable ? Tone::good : Tone::warning});
  if (study.unnamed_runs > 0)
    document.add(Paragraph{
        fmt::format("Runs left out, since they have neither a label nor a serial: {}.", study.unnamed_runs),
        Tone::warning});
  if (!study.strays.empty())
    document.add(
        Paragraph{fmt::format("Left out, since each has only one trial: {}.", fmt::join(study.strays, ", ")),
                  Tone::warning});
  Table overview{{{"Measurement", 3},
                  {"Of the variation", 1.6, Align::right},
                  {"Of the tolerance", 1.6, Align::right},
                  {"Categories", 1.2, Align::right},
                  {"Remark", 4}}};
  std::vector<Block> details;
  for (const GaugeMeasurement& measured : study.measurements) {
    const GaugeAnova anova = measured.anova.value_or(GaugeAnova());
    const std::string title = measured.step + ": " + measured.name;
    overview.rows.push_back({title, gauge_percent(anova.percent_of_study(anova.grr())),
                             gauge_percent(measured.percent_of_tolerance(anova.grr())),
                             anova.grr() > 0 ? std::to_string(anova.distinct_categories().value_or(0)) : "–",
                             measured.remark});
    if (anova.total() == 0) continue;
    Fold fold{title, {variances_table(measured, anova)}};
    if (anova.is_pooled && study.appraisers.size() > 1)
      fold.blocks.emplace_back(Paragraph{
          "The interaction is not significant, so its variance is counted as repeatability.", Tone::faint});
    for (const PointChart& chart : gauge_charts(study, measured.values, anova))
      fold.blocks.emplace_back(Pictures{{draw(chart)}});
    details.emplace_back(std::move(fold));
  }
  if (!overview.rows.empty()) {
    document.add(Heading{"Gauge R&R"});
    document.add(std::move(overview));
  }
  for (Block& block : details) document.add(std::move(block));
  if (study.agreements.empty()) return document;
  document.add(Heading{"Pass and fail"});
  if (study.agreements[0].failures == 0)
    document.add(Paragraph{
        "No trial failed. Add some bad units, to see whether the station tells them from good ones.",
        Tone::warning});
  document.add(agreements_table(study));
  return document;
}

}  // namespace firstpass::reports
