#include "station/gui/presenters/bench/tile.hpp"

#include <cctype>

#include "station/gui/presenters/bench/verdict_picture.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

using State = Tile::State;

/// The keypad or the lamps, with the parts at fault marked.
Guide map_of_faults(const db::RunRecord& run, int output_count) {
  Guide guide{.output_count = output_count};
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

void show_verdict(Tile& tile, const event::RunEnded& ended) {
  constexpr std::array states{State::passed, State::failed, State::station_error, State::station_error,
                              State::stopped};
  const db::RunRecord& run = *ended.record;
  tile.state = states.at(static_cast<std::size_t>(run.outcome));
  tile.took = run.duration;
  tile.serial = run.serial;
  tile.step = translated(run.failed_step_name);
  if (run.was_turned_away()) {
    tile.state = run.cause == db::scrapped_cause ? State::scrapped : State::label_conflict;
    if (run.cause == db::repair_needed_cause) tile.state = State::needs_repair;
    if (run.cause == db::on_hold_cause) tile.state = State::held;
    if (run.cause == db::wrong_stage_cause) tile.state = State::wrong_stage;
    if (run.cause == db::shipped_cause || run.cause == db::returned_cause) tile.state = State::not_tested;
    tile.step.clear();
  }
  tile.message =
      run.outcome == db::Outcome::aborted && run.message == "stopped" ? "" : translate_message(ended.message);
  // Other messages may begin with a label or a file's name, whose letters must stay as they are.
  if (tile.state == State::label_conflict && !tile.message.empty())
    tile.message[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(tile.message[0])));
  tile.hold = translate_message(ended.hold);
  tile.is_engineering = run.purpose == db::Purpose::engineering;
  tile.guide = map_of_faults(run, tile.guide.output_count);
  tile.picture = verdict_picture(run);
  if (const Message stopped = ended.why_not_to_ship(); !stopped.empty()) {
    tile.state = State::may_not_ship;
    tile.message = translate_message(stopped);
  }
  tile.next_stage = ended.onward_stage();
  if (!tile.next_stage.empty()) {
    tile.state = State::goes_on;
    tile.message = tr("It has passed {}. Take it to {}.", run.stage, tile.next_stage);
  }
  if (run.marginal && run.message.empty()) tile.remark = tr("Marginal: a value is close to its limit");
  if (tile.is_engineering) tile.remark = tr("Engineering run: not for shipping");
  if (!ended.golden) return;
  // Neither word may be taken for a verdict on a unit that could ship.
  tile.state = ended.golden->is_confirmed_by(run) ? State::bench_good : State::bench_bad;
  tile.remark = tr("Golden unit {}: put it back in its place", ended.golden->name);
  if (tile.state == State::bench_good) std::erase(tile.golden_due, ended.golden->name);
  tile.step.clear();
  tile.message = tile.state == State::bench_good
                     ? ""
                     : tr("The golden unit did not behave as registered: check the jig.") +
                           (tile.message.empty() ? "" : " (" + tile.message + ")");
}

}  // namespace

void Tile::reset(State next, std::string why) {
  *this = {.state = next, .message = std::move(why), .hold = hold, .golden_due = golden_due, .wear = wear};
}

void Tile::show_cut_off(const CutOffUnit& unit) {
  reset(State::stopped);
  was_cut_off = true;
  label = unit.label;
  serial = unit.serial;
  remark = tr("A crash or a power cut ended this test. Test the unit again.");
}

void Tile::start(Instant now) {
  reset(State::testing);
  step = tr("Starting");
  began = now;
}

void Tile::apply(const Event& event, Instant now) {
  std::visit(
      Overloaded{[&](const event::RunStarted& run) {
                   if (state != State::testing) start(now);
                   label = run.label;
                   step_count = run.step_count;
                 },
                 [&](const event::StepStarted& started) {
                   step = translated(started.attempt.name);
                   if (started.attempt.number > 1) step = tr("{} (attempt {})", step, started.attempt.number);
                   step_number = started.attempt.step;
                   guide.view = Guide::View::nothing;
                 },
                 [&](const event::SerialKnown& known) { serial = known.serial; },
                 [&](const event::PromptOpened& opened) {
                   prompt = opened;
                   asked_at = now;
                 },
                 [&](const event::PromptClosed&) { prompt.reset(); },
                 [&](const event::GuideShown& shown) { guide = shown.guide; },
                 [&](const event::Notice& told) { notice = translate_message(told.text); },
                 [&](const event::JigWear& jig) { wear = translate_message(jig.warning); },
                 [&](const event::RunEnded& ended) { show_verdict(*this, ended); },
                 [&](const event::NotStarted& refusal) {
                   reset(refusal.outcome == db::Outcome::aborted ? State::stopped : State::station_error,
                         translate_message(refusal.message));
                 },
                 [&](const event::EquipmentTried& tried) {
                   if (tried.problem.empty() || (state != State::ready && !was_cut_off)) return;
                   state = State::station_error;
                   message = translate_message(tried.problem);
                 },
                 [&](const event::LabelPrinted& printed) {
                   if (printed.serial != serial) return;
                   if (printed.is_withheld) {
                     if (state == State::passed)
                       std::tie(state, message) =
                           std::pair(State::may_not_ship, translate_message(printed.problem));
                     remark = tr("No label");
                     return;
                   }
                   remark = printed.problem.empty()
                                ? tr("Label sent to the printer")
                                : tr("No label. F6 prints it again: {}", translate_message(printed.problem));
                 },
                 [](const auto&) {}},
      event.what);
}

std::string Tile::word() const {
  switch (state) {
    case State::ready:
      if (!hold.empty()) return tr("Held");
      return golden_due.empty() ? tr("Ready") : tr("Check due");
    case State::testing: return tr("Testing");
    case State::passed: return tr("PASS");
    case State::failed: return tr("FAIL");
    case State::station_error: return tr("STATION ERROR");
    case State::stopped: return tr("STOPPED");
    case State::bench_good: return tr("BENCH OK");
    case State::bench_bad: return tr("CHECK BENCH");
    case State::scrapped: return tr("SCRAPPED");
    case State::label_conflict: return tr("LABEL CONFLICT");
    case State::needs_repair: return tr("NEEDS REPAIR");
    case State::goes_on: return tr("NEXT: {}", next_stage);
    case State::wrong_stage: return tr("WRONG STAGE");
    case State::not_tested: return tr("NOT TESTED");
    case State::held: return tr("ON HOLD");
    case State::may_not_ship: return tr("DO NOT SHIP");
  }
  return {};
}

}  // namespace firstpass::gui
