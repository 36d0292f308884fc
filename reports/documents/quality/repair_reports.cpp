// The report on repairs, and the view of one unit for whoever repairs it.
#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "db/units/wording.hpp"
#include "reports/documents/attachments.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/quality/quality_reports.hpp"
#include "reports/documents/unit_history.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

constexpr std::size_t most_repair_rows = 20;

template <typename Item>
std::span<const Item> first_rows(const std::vector<Item>& items) {
  return std::span(items).first(std::min(items.size(), most_repair_rows));
}

void add_shortened(Document& document, Table table, std::size_t whole) {
  const std::size_t left_out = whole - table.rows.size();
  document.add(std::move(table));
  if (left_out > 0)
    document.add(Paragraph{fmt::format("The report as JSON has {} more rows.", left_out), Tone::faint});
}

std::string failure_text(const std::string& step, const std::string& cause) {
  return step.empty() ? "The unit had not failed" : step + ": " + cause;
}

/// `names` gives the cells under `columns`.
void add_cure_table(Document& document, std::vector<Column> columns, const std::vector<RepairTally>& tallies,
                    const std::function<std::vector<Cell>(const RepairTally&)>& names) {
  for (const char* name : {"Repairs", "Cured", "Not cured", "Untested", "Cure rate"})
    columns.push_back({name, 1.05, Align::right});
  Table table{std::move(columns)};
  for (const RepairTally& tally : first_rows(tallies)) {
    std::vector<Cell> cells = names(tally);
    const RunLink link = link_if_any(tally.runs, "Repaired: " + cells[0].text);
    for (const std::int64_t count : {tally.repairs, tally.cured, tally.not_cured, tally.untested()})
      cells.emplace_back(count_text(count));
    cells.emplace_back(percent(tally.cure_rate()),
                       tally.not_cured > tally.cured ? Tone::warning : Tone::plain);
    table.add(std::move(cells), link);
  }
  add_shortened(document, std::move(table), tallies.size());
}

void add_repair_tables(Document& document, const RepairFigures& figures) {
  using Cells = std::vector<Cell>;
  document.add(Heading{"Repairs by cause"});
  if (figures.all.repairs == 0) return document.add(Paragraph{"No repair is on record in this selection."});
  add_cure_table(document, {{"Step and cause", 4}}, figures.by_cause,
                 [](const RepairTally& tally) { return Cells{failure_text(tally.step, tally.cause)}; });
  document.add(Heading{"Repairs by part"});
  add_cure_table(document, {{"Part", 4}}, figures.by_part,
                 [](const RepairTally& tally) { return Cells{tally.part.empty() ? "No part" : tally.part}; });
  document.add(Heading{"What cured each cause"});
  add_cure_table(
      document, {{"Step and cause", 2.4}, {"Action", 2.4}}, figures.by_cause_and_action,
      [](const RepairTally& tally) {
        return Cells{failure_text(tally.step, tally.cause), db::repair_text(tally.action, tally.part)};
      });
}

void add_no_fault_table(Document& document, const RepairFigures& figures) {
  document.add(Heading{"Passed with no repair"});
  if (figures.no_fault.empty()) return document.add(Paragraph{"No failed unit passed without a repair."});
  document.add(
      Paragraph{"Nothing was done to these units, so their failures point to the jig.", Tone::faint});
  Table table{{{"Step", 2.5},
               {"Station", 2},
               {"Slot", 0.7, Align::right},
               {"Failed runs", 1.3, Align::right},
               {"No-fault retests", 1.8, Align::right}}};
  for (const NoFaultTally& tally : first_rows(figures.no_fault)) {
    table.add({tally.step, tally.place.station, std::to_string(tally.place.slot), count_text(tally.failures),
               count_text(std::ssize(tally.runs))},
              link_to_runs(tally.runs, fmt::format("Failed at {} in {}, and passed with no repair",
                                                   tally.step, place_text(tally.place))));
  }
  add_shortened(document, std::move(table), figures.no_fault.size());
}

void add_waiting_table(Document& document, const RepairFigures& figures) {
  if (figures.waiting.empty()) return;
  Table table{{{"Unit", 1.7}, {"Label", 1.7}, {"Failed", 2.1}, {"Order", 1.1}, {"Step and cause", 3.4}}};
  for (const auto& [name, failure] : first_rows(figures.waiting)) {
    const db::RunDigest& run = failure.run;
    table.add({name, failure.label == name ? "" : failure.label, db::minute_text(failure.at), run.order,
               failure_text(run.failed_step_name, run.cause)},
              link_to_run(run.id));
  }
  document.add(Heading{"Waiting for repair"});
  if (figures.filter.from)
    document.add(Paragraph{"Units that failed before the first date are not listed.", Tone::faint});
  add_shortened(document, std::move(table), figures.waiting.size());
}

RunLink link_in(const RepairAdvice& advice, const db::Fact& fact) {
  return advice.has_links && fact.run.id != 0 ? link_to_run(fact.run.id) : nullptr;
}

void add_diagnosis(Document& document, const RepairAdvice& advice, const db::Fact& failure) {
  document.add(Heading{"Diagnosis"});
  document.add(Facts{{{"Step", failure.run.failed_step_name},
                      {"Cause", failure.run.cause},
                      {"Failed on", db::local_text(failure.at)},
                      {"In", place_text({failure.station, failure.run.slot})}}});
  Table steps{{{"Failed step", 2}, {"What was seen", 7}}};
  for (const db::Attempt& step : failure.run.steps) {
    if (step.outcome == db::Outcome::fail) steps.add({step.name, step.message}, link_in(advice, failure));
  }
  document.add(steps.rows.empty() ? Block(Paragraph{failure.run.message}) : Block(std::move(steps)));
}

void add_cures(Document& document, const RepairAdvice& advice) {
  document.add(Heading{"What has cured this cause before"});
  if (advice.cures.empty()) return document.add(Paragraph{"No repair of this cause is on record."});
  add_cure_table(document, {{"Action", 3}, {"Part", 1.8}}, advice.cures, [](const RepairTally& tally) {
    return std::vector<Cell>{tally.action, tally.part};
  });
}

void add_unit_events(Document& document, const RepairAdvice& advice) {
  Table table{{{"When", 2.7}, {"What", 1}, {"Where or who", 1.7}, {"Text", 4.6}}};
  for (const db::Fact& fact : advice.unit.history.facts()) {
    if (fact.kind == db::FactKind::repair)
      table.add({db::local_text(fact.at), Cell("repair"), fact.author, fact.description()}, nullptr);
    if (fact.is_verdict()) {
      table.add({db::local_text(fact.at), outcome_cell(fact.run.outcome),
                 fmt::format("{} · {}", fact.station, fact.run.slot), fact.run.message},
                link_in(advice, fact));
    }
  }
  document.add(Heading{"Its verdicts and repairs"});
  document.add(std::move(table));
}

Banner advice_banner(const db::Standing& unit) {
  if (unit.may_ship()) return {"This unit has passed. After a repair, it must be tested again.", Tone::good};
  const std::string objection = db::objection_to(unit);
  if (unit.next == db::Next::scrap) return {"SCRAPPED: " + objection, Tone::bad};
  if (unit.failures_in_a_row == 0) return {"TEST IT AGAIN: " + objection, Tone::warning};
  const db::Reason* failure = unit.reason(db::Why::open_failure);
  if (failure == nullptr) return {"FAILED: " + objection, Tone::bad};
  return {fmt::format("FAILED at {} ({})", failure->steps.at(0)->name, failure->steps.at(0)->message),
          Tone::bad};
}

}  // namespace

Document repairs_document(const RepairFigures& figures) {
  Document document = new_document("Repairs", describe(figures.filter), figures.simulated);
  const RepairTally& all = figures.all;
  std::vector<std::int64_t> no_fault;
  for (const NoFaultTally& tally : figures.no_fault)
    no_fault.insert(no_fault.end(), tally.runs.begin(), tally.runs.end());
  std::vector<std::int64_t> waiting;
  waiting.reserve(figures.waiting.size());
  for (const WaitingUnit& unit : figures.waiting) waiting.push_back(unit.failure.run.id);
  document.add(Tiles{{{"Repairs", count_text(all.repairs), count_text(all.untested()) + " untested",
                       link_if_any(all.runs, "Repaired")},
                      {"Cure rate", percent(all.cure_rate()),
                       count_text(all.cured) + " of " + count_text(all.cured + all.not_cured),
                       link_if_any(all.runs, "Repaired")},
                      {"No-fault retests", count_text(figures.no_fault_retests),
                       "of " + count_text(figures.failures) + " failed runs",
                       link_if_any(no_fault, "Passed with no repair")},
                      {"Waiting for repair", count_text(std::ssize(waiting)),
                       figures.filter.from ? "failed in these dates" : "units",
                       link_if_any(waiting, "Waiting for repair")}}});
  for (const auto section : {add_waiting_table, add_repair_tables, add_no_fault_table})
    section(document, figures);
  return document;
}

Document advice_document(const RepairAdvice& advice) {
  const db::History& unit = advice.unit.history;
  const bool has_other_label = !unit.label.empty() && unit.label != unit.name();
  Document document =
      new_document("Repair of " + unit.name(),
                   unit.model() + (has_other_label ? " · label " + unit.label : ""), advice.simulated);
  document.add(advice_banner(advice.unit));
  if (const db::Fact* last = unit.last_verdict(); last != nullptr && last->is_failure()) {
    add_diagnosis(document, advice, *last);
    add_cures(document, advice);
  }
  add_unit_events(document, advice);
  if (!advice.failed_run) return document;
  std::vector<std::vector<Block>> pictures = attachment_blocks({*advice.failed_run});
  for (Block& block : pictures.at(0)) document.add(std::move(block));
  return document;
}

}  // namespace firstpass::reports
