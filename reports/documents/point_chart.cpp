#include "reports/documents/point_chart.hpp"

#include "reports/documents/axes.hpp"
#include "reports/documents/charts.hpp"

namespace firstpass::reports {
namespace {

/// A limit that is far from the values would squeeze them into a line, and is left out.
Scale scale_of_values(const std::vector<ChartPoint>& points) {
  double low = std::ranges::min(points, {}, &ChartPoint::low).low;
  double high = std::ranges::max(points, {}, &ChartPoint::high).high;
  const double reach = 8 * std::max(high - low, std::abs(high) / 20);
  const auto [least, most] = std::pair(low - reach, high + reach);
  for (const ChartPoint& point : points) {
    for (const std::optional<double> limit : {point.min, point.max}) {
      if (!limit || *limit < least || *limit > most) continue;
      low = std::min(low, *limit);
      high = std::max(high, *limit);
    }
  }
  const double margin = high > low ? (high - low) / 12 : std::max(std::abs(high) / 10, 1e-9);
  return {low - margin, high + margin, 160, 34};
}

void add_limits(Drawing& drawing, const std::vector<ChartPoint>& points, const Scale& x, const Scale& y) {
  for (const auto side : {&ChartPoint::min, &ChartPoint::max}) {
    for (std::size_t from = 0, to = 0; from < points.size(); from = to) {
      const std::optional<double> limit = points[from].*side;
      while (to < points.size() && points[to].*side == limit) ++to;
      if (limit && *limit >= y.low && *limit <= y.high)
        drawing.add(Line{{{x(static_cast<double>(from)), y(*limit)}, {x(static_cast<double>(to)), y(*limit)}},
                         Colour::bad,
                         0.9,
                         true});
    }
  }
}

}  // namespace

Drawing draw(const PointChart& chart) {
  constexpr double width_of_character = 4.9;
  const std::vector<ChartPoint>& points = chart.points;
  Drawing drawing{text_width, 180, chart.title};
  const Scale x{0, static_cast<double>(points.size()), 44, text_width - 6};
  const Scale y = scale_of_values(points);
  drawing.add(Caption{{x.start, 7}, shortened(chart.title, 90), Align::left, Colour::ink, 8.5, true});
  for (const double tick : ticks(y.low, y.high, 5)) {
    drawing.add(Line{{{x.start, y(tick)}, {x.end, y(tick)}}, Colour::rule, 0.5});
    drawing.add(Caption{{x.start - 5, y(tick)}, fmt::format("{:.5g}", tick), Align::right});
  }
  std::array<double, 2> named_up_to{};
  for (const auto& [place, name] : chart.marks) {
    const double at = x(static_cast<double>(place));
    const std::size_t row = named_up_to[0] <= at ? 0 : 1;
    const std::string text = shortened(name, 26);
    const double end = at + 4 + 0.8 * width_of_character * static_cast<double>(width_of(text));
    drawing.add(Line{{{at, row == 0 ? 16.0 : 25.0}, {at, y.start}}, Colour::warning, 0.6, true});
    if (named_up_to.at(row) > at) continue;
    const bool fits = end < text_width;
    drawing.add(Caption{{at + (fits ? 2 : -2), row == 0 && fits ? 19.0 : 28.0},
                        text,
                        fits ? Align::left : Align::right,
                        Colour::warning,
                        6.5});
    named_up_to.at(row) = end;
  }
  add_limits(drawing, points, x, y);
  Line joint{{}, Colour::accent, 1};
  double labelled_up_to = 0;
  for (double place = 0; const ChartPoint& point : points) {
    const double at = x(place + 0.5);
    const bool is_outside =
        point.low < point.min.value_or(point.low) || point.high > point.max.value_or(point.high);
    if (point.high > point.low)
      drawing.add(Line{{{at, y(point.low)}, {at, y(point.high)}},
                       blend(Colour::accent_wash, Colour::accent, 0.35),
                       chart.is_joined ? 1.6 : 5});
    drawing.add(Dot{{at, y(point.value)},
                    is_outside || points.size() < 40 ? 2.8 : 1.6,
                    is_outside ? Colour::bad : Colour::accent});
    joint.points.push_back({at, y(point.value)});
    if (point.link)
      drawing.hotspots.push_back({{x(place), y.end}, x(1) - x(0), y.start - y.end, point.link, point.name});
    const std::string name = shortened(point.name, 22);
    if (const double half = width_of_character * static_cast<double>(width_of(name)) / 2;
        at - half >= labelled_up_to && at + half <= text_width) {
      drawing.add(Caption{{at, 171}, name, Align::centre, Colour::faint, 7.5});
      labelled_up_to = at + half + 2;
    }
    ++place;
  }
  if (chart.is_joined) drawing.add(std::move(joint));
  return drawing;
}

}  // namespace firstpass::reports
