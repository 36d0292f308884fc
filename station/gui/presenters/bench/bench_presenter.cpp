// How the bench follows the station's events, its units' standings and the keyboard's focus.
#include "station/gui/presenters/bench/bench_presenter.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/base/text.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

constexpr auto longest_without_news = std::chrono::seconds(2);
/// Somebody who has just answered a slot is still looking at it.
constexpr auto attention_span = std::chrono::seconds(3);

Sound sound_of(const Face& face) {
  if (face.ground == Ground::red) return Sound::fail;
  return face.lets_unit_go() ? Sound::pass : Sound::needs_you;
}

}  // namespace

BenchPresenter::BenchPresenter(Station& station) : station_(station), tiles_(station.slot_count()) {
  for (int slot = slot_count(); slot >= 1; --slot) {
    tile_at(slot).place.block = station.slot(slot).hold();
    if (const auto& unit = station.slot(slot).unfinished_unit()) tile_at(slot).show_unfinished(*unit);
  }
}

std::string BenchPresenter::opening_hint() const {
  std::vector<std::string> units;
  for (int slot = 1; slot <= slot_count(); ++slot) {
    const std::string& name = tile(slot).label.empty() ? tile(slot).serial : tile(slot).label;
    if (tile(slot).is_from_before) units.push_back(name.empty() ? tr("the unit in slot {}", slot) : name);
  }
  return units.empty() ? "" : tr("These tests did not finish. Test again: {}", join(units));
}

void BenchPresenter::say(std::string hint) {
  hint_ = std::move(hint);
  hinted_prompt_ = 0;
}

void BenchPresenter::clear_hint() {
  refusal_without_slot_ = {};
  say(labels_owed_.empty() ? "" : tr("{} has no label. F6 prints it again.", labels_owed_.back().second));
}

void BenchPresenter::say_of_prompt(std::string hint) {
  if (asked() == nullptr) return;
  hint_ = std::move(hint);
  hinted_prompt_ = asked()->id;
}

Message BenchPresenter::why_deaf() const {
  if (!scanner_problem_.empty()) return phrase("The scanner does not work: {}", scanner_problem_);
  // A serial scanner needs no focus, but the pedal does.
  const bool needs_focus = station_.bench().scans.port.empty() || !needs_labels();
  if (deafness_ == Deafness::other_window && needs_focus)
    return phrase("The window cannot hear the scanner. Click here, then scan again.");
  if (deafness_ == Deafness::dialog)
    return phrase("The bench cannot hear the scanner while a dialog is open.");
  return deafness_ == Deafness::other_page ? phrase("The bench cannot hear the scanner from this page.")
                                           : Message();
}

Message BenchPresenter::banner() const {
  const Message deaf = why_deaf();
  return deaf.empty() ? refusal_without_slot_ : deaf;
}

void BenchPresenter::doubt_all_if_deaf() {
  if (why_deaf().empty()) return;
  for (Tile& one : tiles_) one.take(Happening::missed_scan);
}

void BenchPresenter::set_deafness(Deafness deafness) {
  deafness_ = deafness;
  doubt_all_if_deaf();
}

void BenchPresenter::follow_scanner(const Message& problem) {
  scanner_problem_ = problem;
  if (problem.empty()) return;
  clear_hint();
  sound(Sound::needs_you);
}

void BenchPresenter::follow_line(const event::Backlog& backlog) {
  // The first is said at once. F8 lists them all.
  if (!backlog.units_to_fetch.empty() && (!backlog_ || backlog_->units_to_fetch != backlog.units_to_fetch)) {
    say(backlog.units_to_fetch.front());
    sound(Sound::needs_you);
  }
  backlog_ = backlog;
}

std::vector<std::string> BenchPresenter::followed_runs() const {
  std::vector<std::string> runs;
  for (const Tile& one : tiles_) {
    if (std::string run = one.followed_run(); !run.empty()) runs.push_back(std::move(run));
  }
  return runs;
}

bool BenchPresenter::follow(const std::map<std::string, std::optional<db::Standing>>& standings,
                            Instant asked) {
  bool has_changed = false;
  for (int slot = 1; slot <= slot_count(); ++slot) {
    const auto found = standings.find(tile(slot).followed_run());
    if (found == standings.end()) continue;
    const Face before = face(slot);
    tile_at(slot).follow(found->second, asked);
    const Face now = face(slot);
    has_changed |= now != before;
    if (now.word == before.word) continue;
    if (hint_.starts_with(tr("Slot {} is now {}.", slot, translate_message(before.word)))) clear_hint();
    if (now.ground != Ground::yellow && now.ground != Ground::red) continue;
    say(tr("Slot {} is now {}.", slot, translate_message(now.word)) + " " + translate_message(now.advice));
    sound(Sound::needs_you);
  }
  return has_changed;
}

bool BenchPresenter::tick(Instant now) {
  bool has_changed = false;
  for (Tile& one : tiles_) {
    if (!one.followed_run().empty() && now - one.heard_at > longest_without_news)
      has_changed |= !std::exchange(one.is_unheard, true);
  }
  return has_changed;
}

void BenchPresenter::show_golden_due(const std::vector<std::vector<std::string>>& due) {
  for (std::size_t index = 0; index < due.size(); ++index) tiles_.at(index).place.golden_due = due[index];
}

void BenchPresenter::show_order(std::optional<db::Order> order, std::int64_t passed) {
  order_ = std::move(order);
  passed_ = passed;
}

void BenchPresenter::clear_elsewhere(int slot, const std::string& name) {
  for (int other = 1; other <= slot_count(); ++other) {
    if (other != slot && tile(other).holds(name)) tile_at(other).take(Happening::unit_left);
  }
}

void BenchPresenter::note_end(int slot, const Event& event) {
  in_surplus_.erase(slot);
  refusal_without_slot_ = {};
  sound(sound_of(face(slot)));
  const auto* ended = std::get_if<event::RunEnded>(&event.what);
  if (ended == nullptr) {
    selected_ = slot;  // The unit is still in that slot, so the next scan must go there too.
    return;
  }
  const db::RunRecord& run = *ended->record;
  shift_.add(run, ended->turn);
  // The next unit may come before the order has been counted again.
  if (order_ && run.order == order_->name && ended->may_ship() && run.purpose == db::Purpose::production)
    ++passed_;
}

// The next unit may have taken the tile by now, so the debt is also kept apart from it.
void BenchPresenter::note_label(int slot, const event::LabelPrinted& label) {
  std::erase_if(labels_owed_, [&](const auto& owed) { return owed.second == label.serial; });
  if (!label.problem.empty() && !label.is_withheld) labels_owed_.emplace_back(slot, label.serial);
  if (!labels_owed_.empty() || label.is_reprint) clear_hint();
  if (label.is_withheld && (label.is_reprint || !tile(slot).holds(label.serial)))
    say(tr("No label for {}: {}", label.serial, translate_message(label.problem)));
  if (!label.problem.empty()) sound(Sound::needs_you);
}

void BenchPresenter::apply(const Event& event, Instant now) {
  const int slot = event.slot;
  if (slot != 0) tile_at(slot).apply(event, now);
  std::visit(
      Overloaded{[&](const event::ScannerState& scanner) { follow_scanner(scanner.problem); },
                 [&](const event::Backlog& backlog) { follow_line(backlog); },
                 [&](const event::Notice& notice) {
                   if (slot == 0) say(translate_message(notice.text));
                 },
                 [&](const event::RunStarted& run) {
                   in_surplus_.erase(slot);
                   clear_elsewhere(slot, run.label);
                 },
                 [&](const event::SerialKnown& known) { clear_elsewhere(slot, known.serial); },
                 [&](const event::RunEnded&) { note_end(slot, event); },
                 [&](const event::NotStarted&) { note_end(slot, event); },
                 [&](const event::PromptOpened&) {
                   const std::optional<Instant>& answered = tile(slot).answered_at;
                   if (!answered || now - *answered > attention_span) sound(Sound::needs_you);
                   if (!tile(slot).problem.empty()) tile_at(slot).prompt.reset();  // It was withdrawn.
                 },
                 [&](const event::PromptClosed& closed) {
                   if (closed.id == hinted_prompt_) say({});
                 },
                 [&](const event::UnitArrived&) { start(slot, {.has_power = true}, now); },
                 [&](const event::LabelPrinted& label) { note_label(slot, label); }, [](const auto&) {}},
      event.what);
  doubt_all_if_deaf();
  if (slot == 0) return;
  // The keys stay with one unit until its step has asked all that it will, so that an answer never lands on
  // another.
  const bool has_moved_on = std::holds_alternative<event::StepStarted>(event.what) ||
                            (!tile(slot).is_testing() && !tile(slot).prompt);
  if (asking_ == 0 || (asking_ == slot && has_moved_on)) turn_to_next_prompt();
}

void BenchPresenter::turn_to_next_prompt() {
  const int from = std::exchange(asking_, 0);
  for (int step = 0; step < slot_count() && asking_ == 0; ++step) {
    const int slot = (from + step) % slot_count() + 1;
    if (tile(slot).prompt) asking_ = slot;
  }
}

const event::PromptOpened* BenchPresenter::asked() const {
  if (asking_ == 0) return nullptr;
  const std::optional<event::PromptOpened>& open = tile(asking_).prompt;
  return open ? &*open : nullptr;
}

int BenchPresenter::find_slot(const std::function<bool(const Tile&)>& test) const {
  for (int step = 0; step < slot_count(); ++step) {
    const int slot = (selected_ - 1 + step) % slot_count() + 1;
    if (test(tile(slot))) return slot;
  }
  return 0;
}

int BenchPresenter::next_slot() const {
  const int planned = study_ && study_->next ? study_->next->slot : 0;
  if (planned == 0) return find_slot(&Tile::is_free);
  return planned <= slot_count() && tile(planned).is_free() ? planned : 0;
}

int BenchPresenter::first_doubted_slot() const {
  return find_slot(
      [](const Tile& one) { return one.state() == SlotState::doubted && face_of(one).sign == Sign::query; });
}

bool BenchPresenter::is_testing() const { return find_slot(&Tile::is_testing) != 0; }

std::string BenchPresenter::status() const {
  if (asked() != nullptr)
    return tr("Slot {} is waiting for its answer.", asking_) + " " + translate_message(asked()->prompt.text);
  if (is_testing()) return tr("Testing");
  if (next_slot() == 0) return tr("Blocked");
  return tile(next_slot()).place.golden_due.empty() ? tr("Ready")
                                                    : tr("Slot {} is due for a check", next_slot());
}

}  // namespace firstpass::gui
