// The pages about units: one unit, the search box, and those that are held or suspect.
#include "db/production/orders.hpp"
#include "db/units/lots.hpp"
#include "fixtures/base/text.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/unit_decisions.hpp"
#include "station/web/pages/filters.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/pages/pages.hpp"
#include "station/web/pages/report_page.hpp"

namespace firstpass::web {
namespace {

Input reason_input() { return {.name = "reason", .label = phrase("Reason"), .is_required = true}; }
std::pair<std::string, Message> for_good() { return {"sure", phrase("I know that this cannot be undone.")}; }
std::pair<std::string, Message> until_released() {
  return {"until_released", phrase("No retest ends this hold")};
}

std::vector<Action> actions_for(const db::Standing& unit, const std::string& name) {
  const reports::AddressFields fixed{{"unit", name}};
  std::vector<Action> actions;
  if (unit.next == db::Next::scrap) return actions;
  actions.push_back({"hold", phrase("Hold this unit"), fixed, {reason_input()}, {until_released()}});
  std::vector<std::string> holds;
  for (const db::Fact* hold : unit.holds()) holds.push_back(fmt::format("{} ({})", hold->name, hold->text));
  if (!holds.empty())
    actions.push_back({"release",
                       phrase("Release this unit"),
                       fixed,
                       {reason_input()},
                       {{"sure", phrase("This ends all of its holds: {}.", join(holds, "; "))}}});
  Input step{.name = "step", .label = phrase("Step"), .is_choice = true};
  step.offers = open_failure_names(unit);
  if (!step.offers.empty())
    actions.push_back({"waive", phrase("Waive a failure"), fixed, {step, reason_input()}, {for_good()}});
  if (unit.history.last_verdict() != nullptr && unit.shipment == nullptr)
    actions.push_back({"repair",
                       phrase("Record a repair"),
                       fixed,
                       {{.name = "action", .label = phrase("What was done"), .is_required = true},
                        {"part", phrase("Part")}},
                       {for_good()}});
  if (unit.may_ship() || unit.shipment != nullptr)
    actions.push_back({"certificate", phrase("Get its certificate"), fixed, {}});
  return actions;
}

std::vector<Tab> things_named(ReportSource& source, const std::string& name) {
  std::vector<Tab> found;
  for (const std::string prefix : {"", "serial:", "label:"}) {
    try {
      if (const auto unit = UnitFinder(source.store(), source.scope()).look_for(prefix + name))
        found.push_back(
            {phrase("Unit {}", unit->history.name()), "/units/" + reports::percent_encoded(prefix + name)});
      if (prefix.empty()) break;
    } catch (const BadInput&) {
      // It is one unit's serial and another's label.
    }
  }
  source.read([&](db::Connection& records) {
    if (const std::optional<db::Order> order = db::find_order(records, name))
      found.push_back({phrase("Order {}", order->name), address_with("/runs", {{"order", order->name}})});
    for (const std::string& lot : db::all_lots(records)) {
      if (db::folded(lot) == db::folded(name) || db::folded(lot).ends_with("=" + db::folded(name)))
        found.push_back({phrase("Lot {}", lot), address_with("/runs", {{"lot", lot}})});
    }
  });
  return found;
}

}  // namespace

db::Standing unit_named(ReportSource& source, const std::string& name) {
  std::optional<db::Standing> unit = UnitFinder(source.store(), source.scope()).look_for(name);
  if (!unit)
    throw Rebuff(404, phrase("No unit has the serial or the label {}.",
                             db::first_characters(db::printable(name), 200)));
  return std::move(*unit);
}

// A unit's standing is never taken from what was kept.
Response unit_page(const Visit& visit) {
  Shown shown;
  std::vector<Action> actions;
  visit.desk.readers.with_source([&](ReportSource& source) {
    actions = actions_for(unit_named(source, visit.subject), visit.subject);
    shown = {source.unit(visit.subject)};
  });
  return report_page(visit, shown, {.actions = actions_of(visit, actions)});
}

Response search_page(const Visit& visit) {
  const std::string name = db::first_characters(trimmed(db::printable(visit.asked("q"))), 200);
  if (name.empty()) return redirection("/");
  std::vector<Tab> found;
  visit.desk.readers.with_source([&](ReportSource& source) { found = things_named(source, name); });
  if (found.empty()) throw Rebuff(404, phrase("No unit, order or lot is named {}.", name));
  if (found.size() == 1) return redirection(found[0].address);
  const Message title = phrase("Several things are named {}", name);
  return page_of(visit, visit.words()(title),
                 "<h1>" + visit.say(title) + "</h1>" + tabs_of(visit, title, found));
}

Response holds_page(const Visit& visit) {
  const auto shown = shown_for(visit, [](ReportSource& source) { return shown_units(list_held(source)); });
  const std::vector<std::string> names = shown->units->hold_names();
  std::vector<Action> actions{
      {"hold",
       phrase("Hold a unit"),
       {},
       {{.name = "unit", .label = phrase("Serial"), .is_required = true}, reason_input()},
       {until_released()}}};
  if (!names.empty())
    actions.push_back(
        {"release",
         phrase("Release a hold"),
         {},
         {{.name = "unit",
           .label = phrase("Hold"),
           .offers = {names.begin(), names.end()},
           .is_choice = true},
          reason_input()},
         {{"sure",
           phrase("Its units may then ship without another test, unless something else stops them.")}}});
  return report_page(visit, *shown, {.actions = actions_of(visit, actions)});
}

Response suspects_page(const Visit& visit) {
  const SuspicionText suspicion = suspicion_in(visit.request.query);
  const auto shown = shown_for(visit, [&](ReportSource& source) {
    return shown_units(list_suspects(source.store(), source, suspicion));
  });
  reports::AddressFields fixed = visit.request.query;
  fixed.erase("lang");
  const bool is_lot = !suspicion.filter.lot.empty();
  Action hold{"hold-suspects",
              is_lot ? phrase("Hold this lot") : phrase("Hold these units"),
              fixed,
              {reason_input()}};
  if (!is_lot) hold.ticks = {until_released()};
  return report_page(visit, *shown, {"", shown->units->units.empty() ? "" : actions_of(visit, {hold})});
}

}  // namespace firstpass::web
