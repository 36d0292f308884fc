#include "reports/documents/charts.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "reports/documents/axes.hpp"
#include "reports/documents/summary_links.hpp"

namespace firstpass::reports {
namespace {

void add_legend_entry(Drawing& chart, double x, const std::string& text, Line sample) {
  sample.points = {{x, 6}, {x + 16, 6}};
  chart.add(std::move(sample));
  chart.add(Caption{{x + 20, 6}, text});
}

void add_heat_cell(Drawing& chart, Point at, const std::string& name, std::int64_t count, std::int64_t most,
                   RunLink link) {
  constexpr double width = 40;
  constexpr double height = 24;
  const double heat = share(count, most).value_or(0);
  const Colour ink = heat > 0.55 ? Colour::paper : Colour::ink;
  chart.add(Box{at, width - 2, height - 2,
                count == 0 ? Colour::panel : blend(Colour::bad_wash, Colour::bad, heat)});
  chart.add(Caption{{at.x + 3, at.y + 6}, name, Align::left, count == 0 ? Colour::faint : ink, 6.5});
  if (count == 0) return;
  chart.add(Caption{{at.x + width - 6, at.y + 13}, std::to_string(count), Align::right, ink, 9, true});
  chart.hotspots.push_back({at, width - 2, height - 2, std::move(link), name});
}

}  // namespace

std::string percent(std::optional<double> share) {
  if (!share) return "–";
  // One failure in many must not round to a perfect score.
  return fmt::format("{:.1f}%", *share < 1 ? std::min(*share * 100, 99.9) : 100.0);
}

std::string count_text(std::int64_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
  return digits;
}

Drawing trend_chart(const Summary& summary) {
  const Trend& trend = summary.trend;
  const double mean_yield = summary.yield.first_pass().value_or(0);
  const SummaryLinks links(summary);
  Drawing chart{text_width, 170,
                fmt::format("First-pass yield by {}, with its control limits", trend.period)};
  double lowest = 0.95;
  for (const TrendPoint& point : trend.points)
    lowest = std::min({lowest, point.first_pass, point.limits.lower});
  const auto count = static_cast<double>(trend.points.size());
  const Scale y{std::max(0.0, std::floor(lowest * 20 - 0.1) / 20), 1, 150, 22};
  const Scale x{0, count, 34, text_width - 4};
  for (const double tick : ticks(y.low, 1, 5)) {
    chart.add(Line{{{x.start, y(tick)}, {x.end, y(tick)}}, Colour::rule, 0.5});
    chart.add(Caption{{x.start - 5, y(tick)}, fmt::format("{:.0f}%", tick * 100), Align::right});
  }
  Line yield{{}, Colour::accent, 1.5};
  Line lower{{}, Colour::bad, 0.8, true};
  Line upper = lower;
  const auto label_every = static_cast<std::size_t>(std::ceil(count / 9));
  for (std::size_t i = 0; i < trend.points.size(); ++i) {
    const TrendPoint& point = trend.points[i];
    const auto place = static_cast<double>(i);
    yield.points.push_back({x(place + 0.5), y(point.first_pass)});
    chart.hotspots.push_back(
        {{x(place), y.end - 6}, x(1) - x(0), y.start - y.end + 12, links.period(point), point.period});
    for (const double edge : {place, place + 1}) {
      lower.points.push_back({x(edge), y(point.limits.lower)});
      upper.points.push_back({x(edge), y(point.limits.upper)});
    }
    if (i % label_every == 0)
      chart.add(Caption{{x(place + 0.5), 162},
                        point.period.substr(trend.period == "hour" ? 11 : (trend.period == "day" ? 5 : 0)),
                        Align::centre});
  }
  const Line mean{{{x.start, y(mean_yield)}, {x.end, y(mean_yield)}}, Colour::faint, 0.8};
  for (const Line& line : {lower, upper, mean, yield}) chart.add(line);
  for (std::size_t i = 0; i < trend.points.size(); ++i) {
    chart.add(trend.points[i].is_signal() ? Dot{yield.points[i], 3.8, Colour::bad}
                                          : Dot{yield.points[i], 2.2});
  }
  add_legend_entry(chart, x.start, "first-pass yield", yield);
  add_legend_entry(chart, x.start + 100, "mean " + percent(mean_yield), mean);
  add_legend_entry(chart, x.start + 190, "3σ limits", lower);
  chart.add(Dot{{x.start + 270, 6}, 3.8, Colour::bad});
  chart.add(Caption{{x.start + 278, 6}, "outside the limits"});
  return chart;
}

Drawing bar_chart(const std::string& description, const std::vector<Bar>& bars) {
  constexpr double pitch = 16;
  Drawing chart{text_width, pitch * static_cast<double>(bars.size()) + 2, description};
  double largest = 0;
  for (const Bar& bar : bars) largest = std::max(largest, bar.value);
  const Scale x{0, largest, 118, text_width - 150};
  double middle = pitch / 2;
  for (const Bar& bar : bars) {
    chart.add(Caption{{x.start - 6, middle}, shortened(bar.name, 22), Align::right, Colour::ink, 8.5});
    chart.add(Box{{x.start, middle - 5.5}, std::max(0.6, x(bar.value) - x.start), 11, bar.colour});
    chart.add(Caption{{x(bar.value) + 5, middle}, bar.caption});
    if (bar.link) chart.hotspots.push_back({{0, middle - pitch / 2}, text_width, pitch, bar.link, bar.name});
    middle += pitch;
  }
  return chart;
}

Drawing failure_heat_map(const Summary& summary) {
  Drawing chart{text_width, 150, "How often each key and each output was at fault"};
  const std::int64_t most =
      std::max(*std::max_element(summary.key_failures.begin(), summary.key_failures.end()),
               *std::max_element(summary.output_failures.begin(), summary.output_failures.end()));
  const SummaryLinks links(summary);
  chart.add(Caption{{36, 6}, "Keys", Align::left, Colour::ink, 8.5, true});
  for (int line = 0; line < 5; ++line) {
    chart.add(Caption{{55 + 40.0 * line, 20}, fmt::format("col {}", line + 1), Align::centre});
    chart.add(Caption{{31, 39 + 24.0 * line}, fmt::format("row {}", line + 1), Align::right});
    for (int across = 0; across < 5; ++across) {
      const int key = 5 * line + across;
      const std::string name{static_cast<char>('A' + key)};
      add_heat_cell(chart, {36 + 40.0 * across, 28 + 24.0 * line}, name, summary.key_failures.at(key), most,
                    links.part("key:" + name));
    }
  }
  chart.add(Caption{{268, 6}, "Outputs", Align::left, Colour::ink, 8.5, true});
  for (int output = 0; output < 6; ++output)
    add_heat_cell(chart, {268 + 40.0 * output, 28}, std::to_string(output + 1),
                  summary.output_failures.at(output), most, links.part(fmt::format("output:{}", output + 1)));
  return chart;
}

Drawing histogram_chart(const Summary& summary, const Series& series) {
  const SummaryLinks links(summary);
  const Histogram& bins = series.histogram;
  const std::optional<double> min = real_of(series.min);
  const std::optional<double> max = real_of(series.max);
  Drawing chart{text_width / 2, 124, "Histogram of " + series.name};
  const auto index = [](std::optional<double> value) {
    return value ? fmt::format("{:.2f}", *value) : std::string("–");
  };
  chart.add(Caption{{8, 7},
                    shortened(series.name + (series.unit.empty() ? "" : " (" + series.unit + ")"), 22),
                    Align::left,
                    Colour::ink,
                    8.5,
                    true});
  chart.add(Caption{{chart.width - 12, 7},
                    series.capability.too_few ? std::string("too few values for Cpk")
                                              : fmt::format("Cpk {}   Ppk {}", index(series.capability.cpk),
                                                            index(series.capability.ppk)),
                    Align::right});
  const double data_end = bins.start + bins.width * static_cast<double>(bins.counts.size());
  const double reach = 6 * (data_end - bins.start);
  // A limit far from the data would squeeze the bars into a line, so it is only pointed at.
  const bool shows_min = min && *min > bins.start - reach;
  const bool shows_max = max && *max < data_end + reach;
  const double low =
      std::min(shows_min ? *min : bins.start, shows_max ? std::min(*max, bins.start) : bins.start) -
      bins.width;
  const double high =
      std::max(shows_max ? *max : data_end, shows_min ? std::max(*min, data_end) : data_end) + bins.width;
  const Scale x{low, high, 14, chart.width - 18};
  const Scale y{0, static_cast<double>(*std::max_element(bins.counts.begin(), bins.counts.end())), 102, 32};
  for (std::size_t i = 0; i < bins.counts.size(); ++i) {
    const double left = bins.start + bins.width * static_cast<double>(i);
    const double height = std::max(1.0, y.start - y(static_cast<double>(bins.counts[i])));
    if (bins.counts[i] == 0) continue;
    const double width = x(left + bins.width) - x(left);
    chart.add(Box{{x(left), y.start - height}, std::max(0.8, width * 0.9), height});
    // A bar of one run is too low to hit, so its whole column leads to it.
    chart.hotspots.push_back({{x(left), y.end},
                              width,
                              y.start - y.end + 3,
                              links.series(series, i),
                              fmt::format("{} from {:.6g}", series.name, left)});
  }
  chart.add(Line{{{x.start, y.start}, {x.end, y.start}}, Colour::faint, 0.6});
  for (const double tick : ticks(low, high, 5))
    chart.add(Caption{{x(tick), 111}, fmt::format("{:.6g}", tick), Align::centre});
  for (const auto& [limit, shown, is_min] :
       {std::tuple{min, shows_min, true}, std::tuple{max, shows_max, false}}) {
    if (!limit) continue;
    const double at = shown ? x(*limit) : (is_min ? x.start : x.end);
    const std::string text = fmt::format("{}{} {:.6g}{}", !shown && is_min ? "← " : "",
                                         is_min ? "min" : "max", *limit, !shown && !is_min ? " →" : "");
    if (shown) chart.add(Line{{{at, 28}, {at, y.start}}, Colour::bad, 0.8, true});
    chart.add(Caption{{at, 22}, text, is_min ? Align::left : Align::right, Colour::bad, 7});
  }
  return chart;
}

}  // namespace firstpass::reports
