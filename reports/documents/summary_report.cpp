#include "reports/documents/summary_report.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "reports/documents/charts.hpp"
#include "reports/documents/summary_links.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

constexpr Align right = Align::right;
constexpr std::size_t most_bars = 30;

std::string seconds_text(double seconds) { return fmt::format("{:.3f} s", seconds); }
std::string runs_text(std::int64_t count) { return count_text(count) + (count == 1 ? " run" : " runs"); }
std::string index_text(std::optional<double> index) { return index ? fmt::format("{:.2f}", *index) : "–"; }

/// A chart, with its numbers in a fold below it. Too many bars for a page leave the table alone.
void add_chart(Document& document, const std::string& title, const std::vector<Bar>& bars, Table table) {
  if (bars.size() > most_bars) return document.add(std::move(table));
  document.add(Pictures{{bar_chart(title, bars)}});
  document.add(Fold{"The numbers", {std::move(table)}, true});
}

void add_headline(Document& document, const Summary& summary) {
  const Yield& yield = summary.yield;
  const SummaryLinks links(summary);
  const auto out_of = [](std::int64_t part, std::int64_t whole) {
    return count_text(part) + " of " + count_text(whole);
  };
  const char* which = yield.new_units < yield.units ? " new units" : "";
  document.add(Tiles{{{"Units", count_text(yield.units), runs_text(summary.passes + summary.failures),
                       links.turn(db::Turn::any)},
                      {"First-pass yield", percent(yield.first_pass()),
                       out_of(yield.passed_first, yield.new_units) + which, links.turn(db::Turn::first)},
                      {"Final yield", percent(yield.final()), out_of(yield.passed_last, yield.units),
                       links.turn(db::Turn::last)},
                      {"Retest rate", percent(yield.retest_rate()), out_of(yield.retested, yield.units),
                       links.turn(db::Turn::retest)}}});
  document.add(Paragraph{fmt::format("Not in yield: {} station errors, {} aborted, {} engineering and {} "
                                     "golden-unit runs. Marginal passes: {}.",
                                     count_text(summary.errors), count_text(summary.aborts),
                                     count_text(summary.engineering_runs), count_text(summary.golden_runs),
                                     count_text(summary.marginal_passes)),
                         Tone::faint});
  for (const SlotFigures& slot : summary.slots) {
    if (!slot.stands_out) continue;
    document.add(
        Banner{fmt::format("Slot {} of {} fails {} of its runs, well above the other slots, most often with "
                           "\"{}\". Check its jig.",
                           slot.slot, slot.station, percent(share(slot.failures, slot.runs)), slot.top_cause),
               Tone::bad, links.failures(slot)});
  }
}

void add_stages(Document& document, const Summary& summary) {
  if (summary.stages.empty()) return;
  Table table{{{"Stage", 1.5},
               {"Units", 0.9, right},
               {"First-pass yield", 1.5, right},
               {"Final yield", 1.2, right},
               {"Retest rate", 1.2, right},
               {"Most frequent causes", 3.5}}};
  for (const StageFigures& stage : summary.stages) {
    std::vector<std::string> causes;
    for (const Tally& cause : stage.causes) {
      if (causes.size() < 3) causes.push_back(fmt::format("{} ({})", cause.name, count_text(cause.count)));
    }
    table.add({stage.stage, count_text(stage.yield.units), percent(stage.yield.first_pass()),
               percent(stage.yield.final()), percent(stage.yield.retest_rate()),
               fmt::format("{}", fmt::join(causes, "; "))},
              SummaryLinks(summary).stage(stage.stage));
  }
  document.add(Heading{"Stages"});
  document.add(std::move(table));
}

void add_trend(Document& document, const Summary& summary) {
  if (summary.trend.points.empty()) return;
  const SummaryLinks links(summary);
  Table table{{{"Period", 2},
               {"Units", 1, right},
               {"First-pass yield", 1.4, right},
               {"Lower limit", 1.2, right},
               {"Upper limit", 1.2, right},
               {"Signal", 1.2}}};
  for (const TrendPoint& point : summary.trend.points) {
    table.add({point.period, count_text(point.units), percent(point.first_pass), percent(point.limits.lower),
               percent(point.limits.upper), Cell(point.is_signal() ? "outside" : "", Tone::bad)},
              links.period(point));
  }
  document.add(Heading{fmt::format("First-pass yield by {}", summary.trend.period)});
  document.add(Pictures{{trend_chart(summary)}});
  document.add(Fold{"The numbers", {std::move(table)}, true});
}

Table tally_table(const char* what, const std::vector<Tally>& tallies,
                  const std::function<RunLink(std::vector<std::string>)>& link_to_causes) {
  constexpr std::size_t most_rows = 12;
  Table table{{{what, 5}, {"Runs", 1, right}, {"Share", 1, right}}};
  std::int64_t total = 0;
  for (const Tally& tally : tallies) total += tally.count;
  for (auto next = tallies.begin(); next != tallies.end();) {
    const auto end = table.rows.size() + 1 == most_rows ? tallies.end() : next + 1;
    std::vector<std::string> causes;
    std::int64_t count = 0;
    for (; next != end; ++next) {
      causes.push_back(next->name);
      count += next->count;
    }
    table.add({causes.size() > 1 ? fmt::format("{} other causes", causes.size()) : causes[0],
               count_text(count), percent(share(count, total))},
              link_to_causes(causes));
  }
  return table;
}

std::string title_of(const ParetoEntry& entry) {
  const std::string& name = entry.name.empty() ? entry.step : entry.name;
  return name == "step" ? "Custom steps" : name;
}

void add_pareto(Document& document, const Summary& summary) {
  document.add(Heading{"Why units fail"});
  if (summary.pareto.empty()) return document.add(Paragraph{"No run failed."});
  std::vector<Bar> bars;
  const SummaryLinks links(summary);
  std::int64_t so_far = 0;
  for (const ParetoEntry& entry : summary.pareto) {
    so_far += entry.count;
    bars.push_back({title_of(entry), static_cast<double>(entry.count),
                    fmt::format("{}  (cumulative {})", count_text(entry.count),
                                percent(share(so_far, summary.failures))),
                    Colour::accent, links.failures(entry.step)});
  }
  document.add(Pictures{{bar_chart("Failed runs by step, largest first", bars)}});
  for (const ParetoEntry& entry : summary.pareto) {
    document.add(Fold{fmt::format("{}: {}, {} of failures", title_of(entry), runs_text(entry.count),
                                  percent(share(entry.count, summary.failures))),
                      {tally_table("Cause", entry.causes, [&](std::vector<std::string> causes) {
                        return links.failures(entry.step, std::move(causes));
                      })}});
  }
}

void add_heat_map(Document& document, const Summary& summary) {
  Table table{{{"Part", 3}, {"Failures", 1, right}}};
  const SummaryLinks links(summary);
  for (std::size_t key = 0; key < summary.key_failures.size(); ++key) {
    if (summary.key_failures.at(key) == 0) continue;
    const auto letter = static_cast<char>('A' + key);
    table.add({fmt::format("key {} (row {}, column {})", letter, key / 5 + 1, key % 5 + 1),
               count_text(summary.key_failures.at(key))},
              links.part(fmt::format("key:{}", letter)));
  }
  for (std::size_t output = 0; output < summary.output_failures.size(); ++output) {
    if (summary.output_failures.at(output) == 0) continue;
    table.add({fmt::format("output {}", output + 1), count_text(summary.output_failures.at(output))},
              links.part(fmt::format("output:{}", output + 1)));
  }
  if (table.rows.empty()) return;
  document.add(Heading{"Where keys and outputs fail"});
  document.add(Pictures{{failure_heat_map(summary)}});
  document.add(Fold{"The numbers", {std::move(table)}, true});
}

void add_slots(Document& document, const Summary& summary) {
  Table table{{{"Station", 1.6},
               {"Slot", 0.6, right},
               {"Runs", 0.9, right},
               {"Failed", 0.9, right},
               {"Errors", 0.9, right},
               {"Most frequent cause", 3}}};
  const SummaryLinks links(summary);
  std::vector<Bar> bars;
  for (const SlotFigures& slot : summary.slots) {
    const std::optional<double> rate = share(slot.failures, slot.runs);
    table.add({slot.station, std::to_string(slot.slot), count_text(slot.runs),
               Cell(percent(rate), slot.stands_out ? Tone::bad : Tone::plain), count_text(slot.errors),
               slot.top_cause},
              links.slot(slot));
    bars.push_back({fmt::format("{} · {}", shortened(slot.station, 16), slot.slot), rate.value_or(0),
                    percent(rate) + (slot.stands_out ? " failed: stands out" : " failed"),
                    slot.stands_out ? Colour::bad : Colour::accent, links.failures(slot)});
  }
  document.add(Heading{"Slots side by side"});
  if (bars.size() > 1 && bars.size() <= most_bars)
    document.add(Pictures{{bar_chart("The share of each slot's runs that failed", bars)}});
  document.add(std::move(table));
}

void add_cycle_time(Document& document, const Summary& summary) {
  Table table{{{"Step", 3},
               {"Runs", 1, right},
               {"Mean", 1, right},
               {"Median", 1, right},
               {"95% within", 1.2, right}}};
  std::vector<Bar> bars;
  const SummaryLinks links(summary);
  for (const StepTime& step : summary.step_times) {
    const RunLink link = links.step(step);
    table.add({step.name, count_text(step.count), seconds_text(step.mean), seconds_text(step.median),
               seconds_text(step.p95)},
              link);
    // A few slow failures would lift a mean above the time that nearly every run keeps.
    bars.push_back({step.name, step.median,
                    fmt::format("{}  (95% within {})", seconds_text(step.median), seconds_text(step.p95)),
                    Colour::accent, link});
  }
  document.add(Heading{"Cycle time, and each step's median"});
  if (const auto& cycle = summary.cycle_time) {
    document.add(Paragraph{fmt::format("A passing run takes {} on average, and 95% take at most {}.",
                                       seconds_text(cycle->mean), seconds_text(cycle->p95))});
  }
  add_chart(document, "The median time of each step", bars, std::move(table));
}

void add_measurements(Document& document, const Summary& summary) {
  constexpr double capable = 1.33;
  if (summary.series.empty()) return;
  Table table{{{"Measurement", 3},
               {"Limits", 1.7},
               {"Count", 1, right},
               {"Mean", 1.4, right},
               {"σ", 1.1, right},
               {"Cpk", 1, right},
               {"Ppk", 1, right}}};
  const SummaryLinks links(summary);
  std::vector<Pictures> rows;
  bool any_too_few = false;
  for (const Series& series : summary.series) {
    const Capability& figures = series.capability;
    any_too_few = any_too_few || figures.too_few;
    const auto index = [&figures](std::optional<double> value) {
      if (figures.too_few) return Cell(index_text(value) + "*", Tone::warning);
      return Cell(index_text(value), value && *value < capable ? Tone::warning : Tone::plain);
    };
    table.add({series.step + ": " + series.name, db::Limits{series.min, series.max}.text(),
               count_text(series.count), fmt::format("{:.5g} {}", figures.mean, series.unit),
               fmt::format("{:.3g}", figures.sigma_overall), index(figures.cpk), index(figures.ppk)},
              links.series(series));
    if (series.min && series.min == series.max) continue;
    if (rows.empty() || rows.back().drawings.size() == 2) rows.emplace_back();
    rows.back().drawings.push_back(histogram_chart(summary, series));
  }
  document.add(Heading{"Measurements"});
  document.add(std::move(table));
  if (any_too_few) {
    document.add(Paragraph{
        fmt::format("* From too few values to trust: Cpk and Ppk need at least {}.", fewest_for_capability)});
  }
  for (Pictures& row : rows) document.add(std::move(row));
}

}  // namespace

Document summary_document(const Summary& summary) {
  std::string subtitle = describe(summary.filter);
  if (summary.first_run && summary.last_run && !summary.filter.from) {
    subtitle += fmt::format(" · {} to {}", db::minute_text(*summary.first_run),
                            db::local_text(*summary.last_run, "%Y-%m-%d %H:%M %Z"));
  }
  Document document = new_document("Production summary", subtitle, summary.simulated);
  add_headline(document, summary);
  if (summary.yield.units == 0) {
    document.add(Paragraph{"No production run passed or failed in this selection."});
  } else {
    for (const auto section :
         {add_stages, add_trend, add_pareto, add_heat_map, add_slots, add_cycle_time, add_measurements})
      section(document, summary);
  }
  if (!summary.interruptions.empty()) {
    document.add(Heading{"Station errors and aborts"});
    document.add(
        tally_table("Outcome and cause", summary.interruptions, [&](std::vector<std::string> causes) {
          return SummaryLinks(summary).interruptions(std::move(causes));
        }));
  }
  return document;
}

}  // namespace firstpass::reports
