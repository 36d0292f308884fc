// The wall screen. site.js fetches it again each second, and covers it if that fails.
#include "reports/documents/charts.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/pages/pages.hpp"

namespace firstpass::web {
namespace {

using reports::count_text;
using reports::escaped_markup;

constexpr auto longest_without_sight = std::chrono::seconds(5);

std::string figure_on_wall(const Visit& visit, const char* kind, const Message& name,
                           const std::string& value, const Message& remark, const char* address) {
  return fmt::format(
      R"(<a class="figure {}" href="{}"><span>{}</span><strong>{}</strong><small>{}</small></a>)", kind,
      address, visit.say(name), escaped_markup(value), visit.say(remark));
}

std::string headline_of(const Visit& visit, const reports::Summary& today) {
  std::map<std::string, std::int64_t> causes;
  for (const reports::ParetoEntry& step : today.pareto) {
    for (const reports::Tally& cause : step.causes) causes[cause.name] += cause.count;
  }
  const reports::Tally top = causes.empty() ? reports::Tally{"–"} : reports::ranked(causes).front();
  const reports::Yield& yield = today.yield;
  return R"(<div class="figures">)" +
         figure_on_wall(visit, "", phrase("Passed today"), count_text(yield.passed_last),
                        phrase("of {} units tested", count_text(yield.units)), "/?from=today") +
         figure_on_wall(visit, "", phrase("First-pass yield"), reports::percent(yield.first_pass()),
                        phrase("{} of {}", count_text(yield.passed_first), count_text(yield.new_units)),
                        "/?from=today") +
         figure_on_wall(visit, "words", phrase("Top cause"), top.name,
                        phrase("{} of {} failures", count_text(top.count), count_text(today.failures)),
                        "/runs?from=today&amp;outcome=fail") +
         "</div>";
}

std::string orders_on_wall(const Visit& visit, const std::vector<OrderProgress>& orders) {
  std::string html;
  for (const auto& [order, passed] : orders)
    html += fmt::format(
        R"(<a class="row" href="{}"><span>{} <small>{}</small></span><b>{} / {}</b><progress aria-hidden="true" value="{}" max="{}"></progress></a>)",
        escaped_markup(address_with("/runs", {{"order", order.name}})), escaped_markup(order.name),
        escaped_markup(order.part()), count_text(passed), count_text(order.quantity), passed, order.quantity);
  return html.empty() ? "<p>" + visit.say(phrase("No unit has been tested for an order today.")) + "</p>"
                      : html;
}

std::string stations_on_wall(const Visit& visit, const Today& today) {
  std::string html;
  for (const StationState& station : today.stations) {
    const auto has_alert = [&](std::string_view kind) {
      return std::ranges::any_of(today.alerts, [&](const db::Alert& alert) {
        return alert.kind == kind &&
               (alert.subject == station.name || alert.subject.starts_with(station.name + " slot "));
      });
    };
    const bool is_today = station.last_run >= today.summary.filter.from;
    std::pair state{"idle",
                    phrase("Idle since {}", db::local_text(station.last_run, is_today ? "%H:%M" : "%m-%d"))};
    if (station.is_testing) state = {"testing", "● " + phrase("Testing")};
    if (has_alert("slot") || has_alert("golden")) state = {"trouble", "▲ " + phrase("Needs a check")};
    if (has_alert("silent")) state = {"trouble", "▲ " + phrase("Silent")};
    html += fmt::format(
        R"(<a class="row" href="{}"><span>{} <small>{}</small></span><b class="{}">{}</b></a>)",
        escaped_markup(address_with("/", {{"from", "today"}, {"station", station.name}})),
        escaped_markup(station.name),
        visit.say(phrase("{} of {} runs failed", count_text(station.failures), count_text(station.runs))),
        state.first, visit.say(state.second));
  }
  return html;
}

std::string alerts_on_wall(const Visit& visit, std::vector<db::Alert> alerts) {
  constexpr std::size_t most_shown = 4;
  std::ranges::stable_sort(alerts, {}, [](const db::Alert& alert) { return alert.kind == "calibration"; });
  std::string html;
  for (const db::Alert& alert : std::span(alerts).first(std::min(alerts.size(), most_shown)))
    html += fmt::format(R"(<a class="alert" href="/alerts">▲ {}</a>)",
                        escaped_markup(visit.words().of_english(alert.text)));
  if (alerts.size() > most_shown)
    html += fmt::format(R"(<a class="alert" href="/alerts">{}</a>)",
                        visit.say(phrase("And {} more", alerts.size() - most_shown)));
  return html.empty() ? R"(<p class="calm">✓ )" + visit.say(phrase("No alert is open.")) + "</p>" : html;
}

}  // namespace

Response wall_page(const Visit& visit) {
  const auto [today, at] = visit.desk.watch.sight();
  const std::string time = db::local_text(at, "%H:%M:%S");
  const auto section = [&](const Message& name, const std::string& html) {
    return "<section><h2>" + visit.say(name) + "</h2>" + html + "</section>";
  };
  return bare_page_of(
      visit, visit.words()(phrase("Wall")), "wall",
      fmt::format(
          R"(<main id="wall" class="{}"><div class="stale" role="alert"><strong>{}</strong>{}</div>)"
          R"(<header><h1><a href="/">Firstpass</a>{}</h1><time>{}</time></header><div id="news">{}<div class="halves">{}{}</div><div class="alerts">{}</div></div></main>)",
          db::wall_clock() - at > longest_without_sight ? "is-stale" : "",
          visit.say(phrase("NOT UP TO DATE")),
          fmt::format(R"(<span>{}</span>)",
                      visit.say(phrase("These figures are from {}. Do not rely on them.",
                                       db::local_text(at, "%Y-%m-%d %H:%M:%S")))),
          today->summary.simulated ? " <mark>" + visit.say(phrase("SIMULATED")) + "</mark>" : "", time,
          headline_of(visit, today->summary), section(phrase("Orders"), orders_on_wall(visit, today->orders)),
          section(phrase("Stations"), stations_on_wall(visit, *today)),
          alerts_on_wall(visit, today->alerts)));
}

}  // namespace firstpass::web
