#include "reports/documents/quality/shipping_documents.hpp"

#include <fmt/format.h>

#include "db/runs/run_query.hpp"
#include "reports/documents/charts.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

constexpr std::size_t most_rows_of_units = 500;

std::string wait_text(db::Micros wait) {
  const double hours = std::max(0.0, db::seconds(wait) / 3600);
  if (hours < 1) return fmt::format("{:.0f} min", hours * 60);
  return hours < 48 ? fmt::format("{:.1f} h", hours) : fmt::format("{:.1f} days", hours / 24);
}

Table returns_by(const char* what, const std::map<std::string, std::vector<std::int64_t>>& groups) {
  std::map<std::string, std::int64_t> counts;
  for (const auto& [name, passes] : groups) counts[name] = std::ssize(passes);
  Table table{{{what, 5}, {"Returns", 1, Align::right}}};
  for (const Tally& tally : ranked(counts))
    table.add({tally.name, count_text(tally.count)},
              link_to_runs(groups.at(tally.name), "Shipped on, and came back: " + tally.name));
  return table;
}

}  // namespace

Document waiting_document(const Queues& queues) {
  Document document = new_document("Waiting units", "Before each stage of a route", queues.simulated);
  if (queues.stages.empty()) {
    document.add(Paragraph{"No unit is between two stages."});
    return document;
  }
  Table stages{{{"Route", 2.5},
                {"Before", 1.5},
                {"Units", 1, Align::right},
                {"Of them stopped", 1.6, Align::right},
                {"Median wait", 1.4, Align::right},
                {"Longest wait", 1.4, Align::right}}};
  std::vector<Block> lists;
  for (const auto& [route, stage, units] : queues.stages) {
    const auto wait_of = [&queues, &waiting = units](std::size_t place) {
      return waiting.empty() ? "" : wait_text(queues.now - waiting[place].since);
    };
    stages.rows.push_back({route, stage, count_text(std::ssize(units)),
                           count_text(std::ranges::count_if(units, &QueuedUnit::is_stopped)),
                           wait_of(units.size() / 2), wait_of(0)});
    Table list{{{"Unit", 2}, {"Since", 2}, {"Wait", 1, Align::right}, {"First", 2}}};
    for (std::size_t place = 0; place < std::min(units.size(), most_rows_of_units); ++place)
      list.add({units[place].name, db::minute_text(units[place].since), wait_of(place),
                Cell(units[place].is_stopped ? "repair or QA" : "", Tone::warning)},
               link_to_unit(units[place].name));
    if (!units.empty())
      lists.emplace_back(Fold{fmt::format("Before {}, the longest wait first", stage), {std::move(list)}});
  }
  document.add(std::move(stages));
  for (Block& list : lists) document.add(std::move(list));
  return document;
}

Document lots_document(const LotFigures& figures) {
  Document document = new_document("Lots side by side", describe(figures.filter), figures.simulated);
  Table table{{{"Lot", 3},
               {"Units", 1, Align::right},
               {"First-pass yield", 1.5, Align::right},
               {"Final yield", 1.2, Align::right},
               {"Retest rate", 1.2, Align::right}}};
  for (const auto& [lot, yield, stands_out] : figures.lots) {
    db::RunQuery runs{.filter = figures.filter, .purpose = db::Purpose::production};
    runs.filter.lot = lot;
    const RunLink link = link_to(std::move(runs));
    if (stands_out)
      document.add(
          Banner{fmt::format("Lot {} has a first-pass yield of {}, well below that part's other lots.", lot,
                             percent(yield.first_pass())),
                 Tone::bad, link});
    table.add({lot, count_text(yield.units),
               Cell(percent(yield.first_pass()), stands_out ? Tone::bad : Tone::plain),
               percent(yield.final()), percent(yield.retest_rate())},
              link);
  }
  figures.lots.empty() ? document.add(Paragraph{"No unit of these runs has a lot on record."})
                       : document.add(std::move(table));
  return document;
}

Document returns_document(const Returns& returns) {
  Document document = new_document("Returns", describe(returns.filter), returns.simulated);
  if (returns.units.empty()) {
    document.add(Paragraph{"No unit has come back."});
    return document;
  }
  std::map<std::string, std::vector<std::int64_t>> causes;
  std::map<std::string, std::vector<std::int64_t>> orders;
  std::map<std::string, std::vector<std::int64_t>> lots;
  Table table{{{"Unit", 1.3},
               {"Came back", 1.3},
               {"From", 1.4},
               {"Their reason", 1.9},
               {"Our finding", 1.5},
               {"Measured before shipping", 3.8}}};
  for (const ReturnedUnit& unit : returns.units) {
    causes[unit.cause].push_back(unit.pass_id);
    if (!unit.order.empty()) orders[unit.order].push_back(unit.pass_id);
    for (const std::string& lot : unit.lots) lots[lot].push_back(unit.pass_id);
    std::vector<std::string> values;
    for (const db::Measurement& measured : unit.measured)
      values.push_back(
          fmt::format("{} {} ({})", measured.name, measured.value_text(), measured.limits.text()));
    if (table.rows.size() < most_rows_of_units)
      table.add({unit.unit, db::day_text(unit.at), unit.customer, unit.reason, unit.cause,
                 fmt::format("{}", fmt::join(values, "; "))},
                unit.pass_id != 0 ? link_to_run(unit.pass_id) : nullptr);
  }
  for (const auto& [what, groups] : {std::pair{"Cause", &causes}, {"Order", &orders}, {"Lot", &lots}}) {
    if (groups->empty()) continue;
    document.add(Heading{"By " + db::folded(what)});
    document.add(returns_by(what, *groups));
  }
  document.add(Heading{returns.units.size() > most_rows_of_units ? "The newest 500 units" : "Units"});
  document.add(std::move(table));
  return document;
}

Document shipments_document(const std::vector<db::ShipmentOutline>& shipments, bool simulated) {
  Document document =
      new_document("Shipments", shipments.size() > most_rows_of_units ? "The newest 500" : "", simulated);
  Table table{{{"Shipment", 2}, {"Packed", 2}, {"Units", 1, Align::right}, {"Shipped to", 4}}};
  for (const db::ShipmentOutline& shipment : shipments) {
    if (table.rows.size() < most_rows_of_units)
      table.rows.push_back(
          {shipment.number, db::minute_text(shipment.at), count_text(shipment.units), shipment.to});
  }
  shipments.empty() ? document.add(Paragraph{"Nothing has been shipped."}) : document.add(std::move(table));
  return document;
}

}  // namespace firstpass::reports
