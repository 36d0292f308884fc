// The report on the wear of each slot's jig.
#include <fmt/format.h>

#include "db/runs/run_query.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/quality/quality_reports.hpp"

namespace firstpass::reports {
namespace {

RunLink no_fault_link(const SlotWear& slot) {
  return link_if_any(slot.no_fault_runs,
                     "Failed in " + place_text(slot.place) + ", and passed with no repair");
}

void add_wear_warnings(Document& document, const JigWear& wear) {
  const std::size_t before = document.blocks.size();
  for (const SlotWear& slot : wear.slots) {
    if (slot.stands_out) {
      document.add(Banner{
          fmt::format(
              "Slot {} of {} stands out: {} units failed in it and passed with no repair, most often at "
              "{}. Service its jig.",
              slot.place.slot, slot.place.station, slot.no_fault_runs.size(), slot.top_step),
          Tone::bad, no_fault_link(slot)});
    }
    if (slot.is_due()) {
      document.add(Banner{
          fmt::format("Slot {} of {} is due for a service: {} insertions, of {} allowed.", slot.place.slot,
                      slot.place.station, count_text(slot.insertions), count_text(slot.service_every)),
          Tone::warning});
    }
  }
  if (document.blocks.size() == before)
    document.add(Banner{"No slot is due for a service, and none stands out.", Tone::good});
}

void add_insertions(Document& document, const JigWear& wear) {
  Table table{{{"Station", 1.5},
               {"Slot", 0.6, Align::right},
               {"Insertions", 1.2, Align::right},
               {"Due at", 1, Align::right},
               {"Last service", 3.4},
               {"Last golden check", 2.2}}};
  for (const SlotWear& slot : wear.slots) {
    const auto& service = slot.service;
    const auto& check = slot.check;
    db::Filter since{.station = slot.place.station, .slot = slot.place.slot};
    if (service) since.from = service->at;
    table.add({slot.place.station, std::to_string(slot.place.slot),
               Cell(count_text(slot.insertions), slot.is_due() ? Tone::bad : Tone::plain),
               slot.service_every > 0 ? count_text(slot.service_every) : "–",
               service ? fmt::format("{}, {}{}{}", db::day_text(service->at), service->author,
                                     service->text.empty() ? "" : ": ", service->text)
                       : "none",
               check ? Cell(db::day_text(check->at) + (check->as_expected ? ", good" : ", failed"),
                            check->as_expected ? Tone::plain : Tone::bad)
                     : Cell("none")},
              link_to({.filter = since}));
  }
  document.add(Heading{"Insertions since the last service"});
  document.add(std::move(table));
}

std::string chance_text(std::optional<double> chance) {
  constexpr double least_shown = 0.0001;
  if (!chance) return "–";
  return *chance < least_shown ? "under 0.01%" : fmt::format("{:.2f}%", *chance * 100);
}

void add_no_fault_slots(Document& document, const JigWear& wear) {
  constexpr std::size_t most_slot_bars = 30;
  Table table{{{"Station", 1.5},
               {"Slot", 0.6, Align::right},
               {"Insertions", 1.2, Align::right},
               {"No-fault retests", 1.7, Align::right},
               {"By chance", 1.4, Align::right},
               {"Most often at", 2.2}}};
  std::vector<Bar> bars;
  bool has_any = false;
  for (const SlotWear& slot : wear.slots) {
    const std::int64_t retests = std::ssize(slot.no_fault_runs);
    const std::optional<double> rate = share(retests, slot.recent_insertions);
    const Tone tone = slot.stands_out ? Tone::bad : Tone::plain;
    has_any = has_any || retests > 0;
    table.add({slot.place.station, std::to_string(slot.place.slot), count_text(slot.recent_insertions),
               Cell(count_text(retests), tone), Cell(chance_text(slot.chance), tone), slot.top_step},
              no_fault_link(slot));
    bars.push_back({fmt::format("{} · {}", shortened(slot.place.station, 16), slot.place.slot),
                    rate.value_or(0), percent(rate) + (slot.stands_out ? ": stands out" : ""),
                    slot.stands_out ? Colour::bad : Colour::accent, no_fault_link(slot)});
  }
  document.add(Heading{
      fmt::format("No-fault retests of the last {} days, since the last service", JigWear::recent_days)});
  if (has_any && bars.size() > 1 && bars.size() <= most_slot_bars)
    document.add(Pictures{{bar_chart("No-fault retests as a share of each slot's insertions", bars)}});
  document.add(std::move(table));
}

void add_failed_checks(Document& document, const JigWear& wear) {
  if (wear.failed_checks.empty()) return;
  Table table{{{"When", 2}, {"Slot", 1.6}, {"Golden unit", 1.6}, {"Run", 4.2}}};
  for (const db::SlotCheck& check : wear.failed_checks) {
    table.add({db::minute_text(check.at), fmt::format("{} · {}", check.place.station, check.place.slot),
               check.unit, check.run},
              link_to({.filter = {.from = check.at,
                                  .until = check.at + db::Micros(1),
                                  .station = check.place.station,
                                  .slot = check.place.slot}}));
  }
  document.add(Heading{"Golden checks that failed"});
  document.add(std::move(table));
}

}  // namespace

std::string place_text(const db::SlotPlace& place) {
  return fmt::format("slot {} of {}", place.slot, place.station);
}

Document wear_document(const JigWear& wear) {
  Document document = new_document("Jig wear", "", wear.simulated);
  if (wear.slots.empty()) {
    document.add(Paragraph{"No slot has had a run."});
    return document;
  }
  for (const auto section : {add_wear_warnings, add_no_fault_slots, add_insertions, add_failed_checks})
    section(document, wear);
  return document;
}

}  // namespace firstpass::reports
