#include "station/gui/presenters/bench/tile.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "station/gui/presenters/bench/verdict_picture.hpp"

namespace firstpass::gui {
namespace {

/// The keypad or the lamps, with the parts at fault marked.
Guide map_of_faults(const db::RunRecord& run, const Guide& before) {
  Guide guide{.output_count = before.output_count, .keypad = before.keypad};
  for (const db::Attempt& attempt : run.attempts) {
    for (const std::string& part : attempt.is_final ? attempt.parts : std::vector<std::string>()) {
      const bool is_key = part.starts_with("key:");
      if (guide.view == Guide::View::nothing)
        guide.view = is_key ? Guide::View::keypad : Guide::View::outputs;
      (is_key ? guide.keys.at(part.back() - 'A') : guide.outputs.at(part.back() - '1')) = Mark::bad;
    }
  }
  return guide;
}

bool is_in_a_later_run(const db::History& unit, const std::string& run) {
  const db::Fact* ours = unit.find(run);
  return unit.is_under_test ||
         (ours != nullptr && std::ranges::any_of(unit.facts(), [&](const db::Fact& fact) {
            return fact.kind == db::FactKind::run && &fact != ours && unit.knew(fact, *ours);
          }));
}

}  // namespace

void Tile::take(Happening happening, const Message& why) {
  const SlotState next = state_after(state_, happening);
  const bool is_for_a_new_unit = next == SlotState::questioned
                                     ? happening == Happening::question
                                     : next == SlotState::refused && happening == Happening::refusal;
  if (next == SlotState::empty || happening == Happening::start || is_for_a_new_unit) {
    Tile blank;
    blank.place = std::move(place);
    *this = std::move(blank);
  }
  state_ = next;
  if (next != SlotState::testing && next != SlotState::questioned) prompt.reset();
  if (!why.empty() && (next == SlotState::refused || next == SlotState::faulty)) problem = why;
}

void Tile::start(Instant now) {
  take(Happening::start);
  step = phrase("Starting");
  began = now;
}

void Tile::show_unfinished(const UnfinishedUnit& unit) {
  take(Happening::stop);
  is_from_before = true;
  label = unit.label;
  serial = unit.serial;
  if (unit.was_cut_off) problem = phrase("A crash or a power cut ended this test.");
}

void Tile::end(const event::RunEnded& run, Instant now) {
  const db::RunRecord& record = *run.record;
  take(record.outcome == db::Outcome::aborted ? Happening::stop : Happening::end);
  ended = run;
  heard_at = now;
  serial = record.serial;
  order = record.order;
  place.block = run.hold;
  guide = map_of_faults(record, guide);
  picture = verdict_picture(record);
  if (run.golden && run.golden->is_confirmed_by(record)) std::erase(place.golden_due, run.golden->name);
}

void Tile::take_label_news(const event::LabelPrinted& printed) {
  if (!ended || printed.serial != serial) return;
  if (printed.problem.empty()) {
    label_news = phrase("Label sent to the printer");
  } else if (printed.is_withheld) {
    label_news = phrase("No label");
    is_unheard = true;  // The printer's thread may have newer news of the unit.
  } else {
    label_news = phrase("No label. F6 prints it again: {}", printed.problem);
  }
}

void Tile::take_reading(const event::ReadingTaken& taken, Instant now) {
  BurnIn& shown = burn_in ? *burn_in : burn_in.emplace(BurnIn{now});
  shown.ends = now + taken.left;
  const db::Reading& reading = taken.reading;
  if (reading.milliamps || reading.brightness_pct) {
    shown.values.push_back(reading.milliamps.value_or(reading.brightness_pct.value_or(0)));
    shown.last = fmt::format("{:.0f}{}", shown.values.back(), reading.milliamps ? " mA" : "%");
  } else if (shown.last.empty()) {
    shown.values.push_back(reading.is_good ? 1 : 0);
  }
}

void Tile::apply(const Event& event, Instant now) {
  std::visit(
      Overloaded{[&](const event::RunStarted& run) {
                   if (!is_testing()) start(now);
                   label = run.label;
                   step_count = run.step_count;
                 },
                 [&](const event::StepStarted& started) {
                   step = title(started.attempt.name);
                   if (started.attempt.number > 1)
                     step = phrase("{} (attempt {})", step, started.attempt.number);
                   step_number = started.attempt.step;
                   burn_in.reset();
                   guide.view = Guide::View::nothing;
                 },
                 [&](const event::ReadingTaken& taken) { take_reading(taken, now); },
                 [&](const event::SerialKnown& known) { serial = known.serial; },
                 [&](const event::PromptOpened& opened) {
                   prompt = opened;
                   asked_at = now;
                 },
                 [&](const event::PromptClosed&) {
                   prompt.reset();
                   answered_at = now;
                 },
                 [&](const event::GuideShown& shown) { guide = shown.guide; },
                 [&](const event::Notice& told) { notice = told.text; },
                 [&](const event::JigWear& jig) { place.wear = jig.warning; },
                 [&](const event::RunEnded& run) { end(run, now); },
                 [&](const event::NotStarted& refusal) {
                   if (refusal.outcome != db::Outcome::aborted)
                     return take(Happening::fault, refusal.message);
                   // The window may have stopped it for a reason of its own.
                   if (!problem.empty()) return take(Happening::no_start);
                   take(refusal.message == "stopped" ? Happening::stop : Happening::no_start,
                        refusal.message);
                 },
                 [&](const event::EquipmentTried& tried) {
                   if (!tried.problem.empty() && !is_testing()) take(Happening::fault, tried.problem);
                 },
                 [&](const event::LabelPrinted& printed) { take_label_news(printed); }, [](const auto&) {}},
      event.what);
}

void Tile::follow(std::optional<db::Standing> standing, Instant asked) {
  if (!ended) return;
  if (standing && is_in_a_later_run(standing->history, ended->record->uuid))
    return take(Happening::unit_left);
  ended->standing = std::move(standing);
  heard_at = asked;
  is_unheard = false;
}

bool Tile::holds(const std::string& name) const {
  return !name.empty() && (lower_case(name) == lower_case(label) || lower_case(name) == lower_case(serial));
}

std::string Tile::followed_run() const {
  return ended && ended->record->purpose == db::Purpose::production ? ended->record->uuid : "";
}

Duration Tile::elapsed(Instant now) const {
  if (is_testing()) return now - began;
  return ended ? Duration(ended->record->duration) : Duration();
}

}  // namespace firstpass::gui
