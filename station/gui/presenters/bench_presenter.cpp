#include "station/gui/presenters/bench_presenter.hpp"

#include <algorithm>

#include "fixtures/operator/dialogue.hpp"
#include "fixtures/wording.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

void BenchPresenter::apply(const Event& event, Instant now) {
  if (const auto* backlog = std::get_if<event::Backlog>(&event.what)) backlog_ = *backlog;
  if (event.slot == 0) return;
  tile_at(event.slot).apply(event, now);
  if (const auto* ended = std::get_if<event::RunEnded>(&event.what)) shift_.add(*ended->record);
  if (std::holds_alternative<event::UnitArrived>(event.what)) start(event.slot, {.has_power = true}, now);
  if (const auto* label = std::get_if<event::LabelPrinted>(&event.what)) {
    // The next unit may have taken the tile by now, so the debt is also kept apart from it.
    std::erase(labels_owed_, std::pair(event.slot, label->serial));
    if (!label->problem.empty()) labels_owed_.emplace_back(event.slot, label->serial);
    hint_ =
        labels_owed_.empty() ? "" : tr("{} has no label. F6 prints it again.", labels_owed_.back().second);
  }
  // The keys stay with one unit until its step has asked all that it will, so that an answer never lands on
  // another.
  const bool has_moved_on = std::holds_alternative<event::StepStarted>(event.what) ||
                            tile(event.slot).state != Tile::State::testing;
  if (asking_ == 0 || (asking_ == event.slot && has_moved_on)) turn_to_next_prompt();
}

void BenchPresenter::turn_to_next_prompt() {
  const int from = std::exchange(asking_, 0);
  for (int step = 0; step < slot_count() && asking_ == 0; ++step) {
    const int slot = (from + step) % slot_count() + 1;
    if (tile(slot).prompt) asking_ = slot;
  }
}

std::optional<PromptKind> BenchPresenter::asked_kind() const {
  const std::optional<event::PromptOpened>& open = asking_ != 0 ? tile(asking_).prompt : std::nullopt;
  return open ? std::optional(open->prompt.kind) : std::nullopt;
}

int BenchPresenter::next_slot() const {
  for (int step = 0; step < slot_count(); ++step) {
    const int slot = (selected_ - 1 + step) % slot_count() + 1;
    if (tile(slot).is_free()) return slot;
  }
  return 0;
}

bool BenchPresenter::is_testing() const {
  return std::any_of(tiles_.begin(), tiles_.end(),
                     [](const Tile& one) { return one.state == Tile::State::testing; });
}

std::string BenchPresenter::status() const {
  if (asked_kind()) return tr("Slot {} is waiting for its answer.", asking_);
  return is_testing() ? tr("Testing") : tr("Ready");
}

void BenchPresenter::select(int slot) {
  selected_ = slot;
  if (tile(slot).prompt) asking_ = slot;
}

void BenchPresenter::start(int slot, UnitRequest request, Instant now) {
  if (!tile(slot).is_free() || !station_.start(slot, std::move(request)))
    return say(tr("Slot {} cannot start now.", slot));
  tile_at(slot).start(now);
  selected_ = slot % slot_count() + 1;
}

void BenchPresenter::start_next(const std::string& label, Instant now) {
  const auto testing_it = [&label](const Tile& one) {
    return one.state == Tile::State::testing && !label.empty() && one.label == label;
  };
  if (std::any_of(tiles_.begin(), tiles_.end(), testing_it))
    return say(tr("{} is being tested already.", label));
  const int slot = next_slot();
  if (slot == 0)
    return say(is_testing() ? tr("No slot is free.") : tr("The slot is held. Check the jig, then press F5."));
  start(slot, {.label = label}, now);
  if (tile(slot).state == Tile::State::testing) tile_at(slot).label = label;
}

void BenchPresenter::answer(int slot, const std::string& text) {
  if (const auto open = std::exchange(tile_at(slot).prompt, std::nullopt)) station_.answer(open->id, text);
}

bool BenchPresenter::take_as_yes_or_no(const std::string& text) {
  const std::string word = lower_case(text);
  const bool yes = means_yes(word) || word == lower_case(tr("Y"));
  if (asked_kind() != PromptKind::yes_no || (!yes && word != "n" && word != "no")) return false;
  answer(asking_, yes ? "yes" : "no");
  return true;
}

void BenchPresenter::take_text(const Entry& entry, Instant now) {
  const std::string text = trimmed(entry.text);
  const bool is_code = text.size() == 4 && text.find_first_not_of("0123456789") == std::string::npos;
  if (asked_kind() == PromptKind::text || (asked_kind() == PromptKind::screen_code && is_code))
    return answer(asking_, text);
  if (take_as_yes_or_no(text)) return;
  // While a question is open, a slip of the finger must not start a unit.
  if (entry.kind == Entry::Kind::typed && asking_ != 0) {
    return say(asked_kind() == PromptKind::screen_code ? tr("The number has four digits.")
                                                       : tr("Slot {} is waiting for its answer.", asking_));
  }
  sort_out_scan ? sort_out_scan(text) : start_next(text, now);
}

bool BenchPresenter::take(const Entry& entry, Instant now) {
  if (entry.kind == Entry::Kind::letter) return take_as_yes_or_no(entry.text);
  if (labels_owed_.empty()) hint_.clear();
  const bool may_confirm = asked_kind() == PromptKind::confirm;
  if (entry.kind == Entry::Kind::tab) {
    turn_to_next_prompt();
  } else if (entry.kind == Entry::Kind::scan || entry.kind == Entry::Kind::typed) {
    take_text(entry, now);
  } else if (may_confirm && (entry.kind == Entry::Kind::enter || next_slot() == 0)) {
    answer(asking_, "ok");
  } else if (entry.kind == Entry::Kind::space || asking_ == 0) {
    start_next("", now);
  }
  return true;
}

void BenchPresenter::stop_selected() {
  // After a start the selection has moved on, so with one unit under test there is no doubt which is meant.
  const auto is_running = [](const Tile& one) { return one.state == Tile::State::testing; };
  if (std::count_if(tiles_.begin(), tiles_.end(), is_running) == 1)
    selected_ = static_cast<int>(std::find_if(tiles_.begin(), tiles_.end(), is_running) - tiles_.begin()) + 1;
  if (!is_running(tile(selected_)) && is_testing())
    return say(tr("Choose the slot to stop with the arrow keys."));
  station_.slot(selected_).stop();
}

void BenchPresenter::acknowledge() {
  for (int step = 0; step < slot_count(); ++step) {
    const int slot = (selected_ - 1 + step) % slot_count() + 1;
    if (std::exchange(tile_at(slot).hold, {}).empty()) continue;
    hint_.clear();
    return station_.slot(slot).acknowledge_hold();
  }
}

void BenchPresenter::reprint() {
  if (!labels_owed_.empty()) {
    const auto [slot, serial] = labels_owed_.back();
    labels_owed_.pop_back();
    return station_.reprint_label(slot, serial);
  }
  if (tile(selected_).state != Tile::State::passed)
    return say(tr("Choose a slot that shows PASS with the arrow keys."));
  station_.reprint_label(selected_, tile(selected_).serial);
}

void BenchPresenter::simulate_operator(bool simulated) {
  operator_is_simulated_ = simulated;
  for (int slot = 1; slot <= slot_count(); ++slot) station_.slot(slot).simulate_operator(simulated);
}

}  // namespace firstpass::gui
