// The list of suspect units, and the list of held units.
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "reports/documents/charts.hpp"
#include "reports/documents/quality/quality_reports.hpp"
#include "reports/documents/serial_ranges.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

constexpr std::size_t most_listed_units = 500;

std::string minute_text(db::Timestamp time) { return time == db::Timestamp() ? "" : db::minute_text(time); }

/// Some of a list's units, and the runs in which they passed.
struct UnitGroup {
  std::int64_t units = 0;
  std::int64_t may_ship = 0;
  std::int64_t held = 0;
  std::vector<std::int64_t> runs;

  void add(const ListedUnit& unit) {
    ++units;
    may_ship += unit.status == UnitStatus::may_ship ? 1 : 0;
    held += unit.status == UnitStatus::held ? 1 : 0;
    if (unit.run_id != 0) runs.push_back(unit.run_id);
  }
  RunLink link(const std::string& title) const { return link_if_any(runs, title); }
};

void add_suspect_headline(Document& document, const UnitList& list, const Suspicion& suspicion) {
  constexpr std::size_t most_checks_named = 3;
  if (!suspicion.basis.empty()) document.add(Paragraph{suspicion.basis});
  if (!suspicion.gap.empty()) document.add(Paragraph{suspicion.gap, Tone::warning});
  for (std::size_t index = 0; index < std::min(most_checks_named, list.earlier_failed_checks.size());
       ++index) {
    const db::SlotCheck& check = list.earlier_failed_checks[index];
    document.add(
        Paragraph{fmt::format("This list does not reach back to the check that failed on {}, in run {}.",
                              minute_text(check.at), check.run),
                  Tone::warning});
  }
  UnitGroup all;
  UnitGroup may_ship;
  UnitGroup held;
  UnitGroup others;
  for (const ListedUnit& unit : list.units) {
    all.add(unit);
    UnitGroup& unless_held = unit.status == UnitStatus::may_ship ? may_ship : others;
    (unit.status == UnitStatus::held ? held : unless_held).add(unit);
  }
  document.add(Tiles{{{"Suspect", count_text(all.units),
                       suspicion.filter.lot.empty() ? "units passed" : "units have the lot",
                       all.link("Passed under the suspicion")},
                      {"May ship", count_text(may_ship.units), "on the suspect pass",
                       may_ship.link("Suspect, and may ship")},
                      {"Held", count_text(held.units), "units", held.link("Suspect, and held")},
                      {"Others", count_text(others.units), "shipped, retested or stopped",
                       others.link("Suspect, and retested or stopped")}}});
}

void add_holds_table(Document& document, const UnitList& list) {
  std::map<std::string, std::pair<const ListedHold*, UnitGroup>> holds;
  for (const ListedUnit& unit : list.units) {
    for (const ListedHold& hold : unit.holds) {
      auto& [first, group] = holds[hold.name];
      if (first == nullptr) first = &hold;
      group.add(unit);
    }
  }
  if (holds.empty()) return;
  Table table{{{"Hold", 1.3}, {"Since", 2}, {"By", 1.3}, {"Units", 0.8, Align::right}, {"Reason", 4}}};
  for (const auto& [name, entry] : holds) {
    const auto& [hold, group] = entry;
    table.add({name, minute_text(hold->at), hold->author, count_text(group.units),
               hold->reason + (hold->until_released ? " (until released)" : "")},
              group.link("Held by " + name));
  }
  document.add(Heading{"Holds"});
  document.add(std::move(table));
}

void add_orders_table(Document& document, const UnitList& list) {
  std::map<std::string, UnitGroup> orders;
  for (const ListedUnit& unit : list.units) {
    if (!unit.order.empty()) orders[unit.order].add(unit);
  }
  if (orders.empty()) return;
  Table table{
      {{"Order", 3}, {"Units", 1, Align::right}, {"May ship", 1, Align::right}, {"Held", 1, Align::right}}};
  for (const auto& [order, group] : orders) {
    table.add({order, count_text(group.units), count_text(group.may_ship), count_text(group.held)},
              group.link(document.title + " of order " + order));
  }
  document.add(Heading{"Their orders"});
  document.add(std::move(table));
}

void add_customers_table(Document& document, const UnitList& list) {
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> shipments;
  for (const ListedUnit& unit : list.units) {
    if (!unit.shipment.empty()) shipments[{unit.customer, unit.shipment}].push_back(unit.name());
  }
  if (shipments.empty()) return;
  Table table{{{"Customer", 2}, {"Shipment", 1.6}, {"Units", 0.8, Align::right}, {"Serials", 5}}};
  for (const auto& [key, serials] : shipments)
    table.rows.push_back(
        {key.first, key.second, count_text(std::ssize(serials)), serial_ranges(serials, false)});
  document.add(Heading{"Units that have left"});
  document.add(std::move(table));
}

Cell status_cell(UnitStatus status) {
  constexpr std::array tones{Tone::plain, Tone::good, Tone::warning, Tone::faint, Tone::faint, Tone::bad};
  return {std::string(name_of(status)), tones.at(static_cast<std::size_t>(status))};
}

void add_units_table(Document& document, const UnitList& list) {
  Table table{
      {{"Serial", 1.5}, {"Label", 2.3}, {"Order", 1.1}, {"Passed", 2.1}, {"Slot", 1.5}, {"Status", 1.5}}};
  for (const ListedUnit& unit : list.units) {
    if (table.rows.size() == most_listed_units) break;
    table.add({unit.serial, unit.label, unit.order, minute_text(unit.passed_at),
               unit.run.empty() ? "elsewhere" : fmt::format("{} · {}", unit.place.station, unit.place.slot),
               status_cell(unit.status)},
              unit.run_id != 0 ? link_to_run(unit.run_id) : nullptr);
  }
  document.add(Heading{"Units"});
  document.add(std::move(table));
  if (list.units.size() > most_listed_units) {
    document.add(Paragraph{fmt::format("These are the first {} of {} units. An export lists them all.",
                                       most_listed_units, count_text(std::ssize(list.units))),
                           Tone::warning});
  }
}

}  // namespace

std::string describe(const Suspicion& suspicion) {
  std::string runs = describe(suspicion.filter);
  if (!suspicion.instrument.empty()) runs += " · measured with " + suspicion.instrument;
  if (suspicion.after) runs += " · after the check of " + minute_text(suspicion.after->at);
  if (suspicion.before) runs += " · before the check of " + minute_text(suspicion.before->at);
  return suspicion.release.empty() ? runs : runs + " · " + suspicion.release;
}

Document units_document(const UnitList& list) {
  Document document = list.suspicion
                          ? new_document("Suspect units", describe(*list.suspicion), list.simulated)
                          : new_document("Held units", "", list.simulated);
  if (list.suspicion) add_suspect_headline(document, list, *list.suspicion);
  if (!list.gap.empty()) document.add(Paragraph{list.gap, Tone::warning});
  if (list.units.empty()) {
    document.add(Paragraph{list.suspicion ? "No unit passed under this suspicion." : "No unit is on hold."});
    return document;
  }
  for (const auto section : {add_customers_table, add_holds_table, add_orders_table, add_units_table})
    section(document, list);
  return document;
}

}  // namespace firstpass::reports
