// What the operator can do to the bench's slots.
#include <algorithm>
#include <utility>

#include "fixtures/base/text.hpp"
#include "fixtures/operator/dialogue.hpp"
#include "station/gui/presenters/bench/bench_presenter.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

void BenchPresenter::select(int slot) {
  selected_ = slot;
  is_chosen_ = true;
  if (tile(slot).prompt) asking_ = slot;
}

void BenchPresenter::refuse_at(int slot, const Message& why) {
  say(tr("Not tested: {}", translate_message(why)));
  sound(Sound::needs_you);
  if (slot == 0 || tile(slot).is_testing()) {
    refusal_without_slot_ = phrase("Not tested: {}", why);
    return;
  }
  tile_at(slot).take(Happening::refusal, why);
  if (asking_ == slot) turn_to_next_prompt();
}

void BenchPresenter::refuse_unit(const Message& why) { refuse_at(next_slot(), why); }

void BenchPresenter::doubt_next_slot() {
  if (const int slot = next_slot(); slot != 0) tile_at(slot).take(Happening::missed_scan);
}

void BenchPresenter::confirm_same_unit(int slot) {
  if (slot == 0) slot = first_doubted_slot();
  if (slot != 0 && why_deaf().empty()) tile_at(slot).take(Happening::same_unit);
}

int BenchPresenter::slot_for(const std::string& label) const {
  const int own = find_slot([&](const Tile& one) {
    return one.state() == SlotState::unfinished && one.is_free() && one.holds(label);
  });
  return own != 0 && !is_chosen_ ? own : next_slot();
}

Message BenchPresenter::study_prompt() const {
  if (!study_) return {};
  if (study_->done == study_->all) return phrase("The study is complete. Press F2 for another product.");
  if (!study_->next) return phrase("You have no trial left in this study. Its next operator must sign in.");
  const auto& [unit, slot] = *study_->next;
  return phrase("Trial {} of {}", study_->done + 1, study_->all) + ": " +
         (slot == 0 ? phrase("load {}, and scan it", unit)
                    : phrase("load {} into slot {}, and scan it", unit, slot));
}

void BenchPresenter::start_trial(const StudyLead& study, const std::string& label, Instant now) {
  if (is_testing()) return say(tr("A study takes one trial at a time."));
  if (!study.next || lower_case(label) != lower_case(study.next->unit)) return refuse_unit(study_prompt());
  const int slot = next_slot();
  if (slot == 0) return refuse_at(0, phrase("No slot is free."));
  start(slot, {.label = label}, now);
}

void BenchPresenter::start_next(const std::string& label, Instant now, const Message& doubt) {
  constexpr auto time_for_a_second_beep = std::chrono::seconds(2);
  if (study_) return start_trial(*study_, label, now);
  if (const int busy = find_slot([&](const Tile& one) { return one.is_testing() && one.holds(label); })) {
    if (now - tile(busy).began > time_for_a_second_beep)
      return refuse_unit(phrase("{} is being tested already.", label));
    doubt_next_slot();
    return say(tr("{} is being tested already.", label));
  }
  const int doubted =
      find_slot([&](const Tile& one) { return one.state() == SlotState::doubted && one.holds(label); });
  if (doubted != 0 && face(doubted).sign == Sign::query && tile(doubted).may_ship() &&
      !(is_chosen_ && selected_ != doubted)) {
    confirm_same_unit(doubted);
    return say(tr("{} was tested in slot {}. To test it again, scan it once more.", label, doubted));
  }
  const int slot = slot_for(label);
  if (slot == 0)
    return refuse_at(0, is_testing() ? phrase("No slot is free.")
                                     : phrase("The slot is blocked. Check the jig, then press F5."));
  if (slot != next_slot()) doubt_next_slot();
  doubt.empty() ? start(slot, {.label = label}, now) : ask_about_label(slot, label, doubt, now);
}

void BenchPresenter::ask_about_label(int slot, const std::string& label, const Message& question,
                                     Instant now) {
  // Whatever the answer, this unit may no longer be where it was.
  for (Tile& other : tiles_) {
    if (other.holds(label)) other.take(Happening::missed_scan);
  }
  Tile& asking = tile_at(slot);
  asking.take(Happening::question);
  asking.label = label;
  asking.asked_at = now;
  asking.prompt = {--last_own_prompt_,
                   {.kind = PromptKind::yes_no,
                    .text = question,
                    .accept = phrase("Test the unit"),
                    .reject = phrase("Do not test it")}};
  selected_ = slot;
  // An answer that is on its way to another unit must not land here.
  if (asking_ == 0) asking_ = slot;
  sound(Sound::needs_you);
}

void BenchPresenter::start(int slot, UnitRequest request, Instant now) {
  if (!tile(slot).is_free()) return say(tr("Slot {} cannot start now.", slot));
  const std::vector<std::string>& due = tile(slot).place.golden_due;
  const auto is_this_unit = [&](const std::string& name) {
    return lower_case(name) == lower_case(request.label);
  };
  if (jobs_expected_ == 0 && !due.empty() && std::ranges::none_of(due, is_this_unit))
    return refuse_at(slot, phrase("Slot {} is due for a check: load golden unit {}, and scan its label.",
                                  slot, due.front()));
  if (needs_labels() && request.label.empty() && !request.has_power)
    return refuse_at(slot, phrase("Scan the unit's label."));
  selected_ = due.size() > 1 ? slot : slot % slot_count() + 1;
  is_chosen_ = false;
  clear_elsewhere(slot, request.label);
  tile_at(slot).start(now);
  tile_at(slot).label = request.label;
  tile_at(slot).order = order_name();
  if (asking_ == slot) turn_to_next_prompt();
  if (jobs_expected_ == 0) return launch(slot, std::move(request), now);
  waiting_for_job_[slot] = std::move(request);
}

void BenchPresenter::launch(int slot, UnitRequest request, Instant now) {
  request.order_shown = tile_at(slot).order = order_name();
  request.surplus_question = surplus_question(slot);
  if (!request.surplus_question.empty()) in_surplus_.insert(slot);
  if (!station_.start(slot, std::move(request)))
    apply({slot, event::NotStarted{db::Outcome::aborted, phrase("Slot {} cannot start now.", slot)}}, now);
}

Message BenchPresenter::surplus_question(int slot) const {
  std::int64_t testing = 0;
  for (int other = 1; other <= slot_count(); ++other)
    testing += other != slot && tile(other).is_testing() && tile(other).order == order_name() ? 1 : 0;
  if (!order_ || passed_ + testing < order_->quantity) return {};
  if (passed_ >= order_->quantity)
    return phrase("Order {} is complete, with {} of {}. Test one more?", order_->name, passed_,
                  order_->quantity);
  return phrase("The units being tested will complete order {} if they pass. Test one more?", order_->name);
}

void BenchPresenter::expect_job() {
  ++jobs_expected_;
  for (int slot = 1; slot <= slot_count(); ++slot) {
    if (tile(slot).state() == SlotState::questioned)
      refuse_at(slot, phrase("The order has changed. Scan the unit again."));
  }
  for (const int slot : std::exchange(in_surplus_, {})) {
    tile_at(slot).prompt.reset();
    tile_at(slot).problem = phrase("The order has changed. Scan the unit again.");
    station_.slot(slot).stop();
  }
}

void BenchPresenter::end_wait_for_job(bool has_changed, Instant now) {
  if (--jobs_expected_ > 0 && has_changed) return;
  for (auto& [slot, request] : std::exchange(waiting_for_job_, {})) {
    const Event refusal{
        slot, event::NotStarted{db::Outcome::aborted,
                                phrase("The order was refused. Check it, and scan the unit again.")}};
    has_changed ? launch(slot, std::move(request), now) : apply(refusal, now);
  }
}

void BenchPresenter::answer(int slot, const std::string& text, Instant now) {
  const auto open = std::exchange(tile_at(slot).prompt, std::nullopt);
  if (!open) return;
  if (tile(slot).state() != SlotState::questioned) {
    in_surplus_.erase(slot);
    station_.answer(open->id, text);
    return;
  }
  const std::string label = tile(slot).label;
  means_yes(text) ? start(slot, {.label = label}, now)
                  : refuse_at(slot, phrase("Scan the right label or order."));
}

void BenchPresenter::stop(int slot) {
  if (tile(slot).state() == SlotState::questioned)
    return refuse_at(slot, phrase("Scan the right label or order."));
  tile_at(slot).prompt.reset();
  if (waiting_for_job_.erase(slot) != 0) tile_at(slot).take(Happening::stop);
  station_.slot(slot).stop();
}

void BenchPresenter::stop_all() {
  // Its unit is to be tested again, so the next scan goes there.
  if (const auto first = std::ranges::find_if(tiles_, &Tile::is_testing); first != tiles_.end())
    selected_ = static_cast<int>(first - tiles_.begin()) + 1;
  is_chosen_ = false;
  for (int slot = 1; slot <= slot_count(); ++slot) stop(slot);
}

void BenchPresenter::stop_selected() {
  // After a start the selection has moved on, so with one unit under test there is no doubt which is meant.
  if (std::ranges::count_if(tiles_, &Tile::is_testing) == 1) selected_ = find_slot(&Tile::is_testing);
  if (!tile(selected_).is_testing() && asked() != nullptr) selected_ = asking_;
  if (!tile(selected_).is_testing() && !tile(selected_).prompt && is_testing())
    return say(tr("Choose the slot to stop with the arrow keys."));
  clear_hint();
  stop(selected_);
}

void BenchPresenter::unblock() {
  const int slot = find_slot([](const Tile& one) { return !one.place.block.empty(); });
  if (slot == 0) return;
  tile_at(slot).place.block = {};
  clear_hint();
  station_.release_hold(slot);
}

void BenchPresenter::reprint() {
  if (!labels_owed_.empty()) {
    const auto [slot, serial] = labels_owed_.back();
    labels_owed_.pop_back();
    return station_.reprint_label(slot, serial);
  }
  int slot = is_chosen_ ? selected_ : 0;
  for (int other = 1; !is_chosen_ && other <= slot_count(); ++other) {
    if (face(other).ground == Ground::green && (slot == 0 || tile(other).began > tile(slot).began))
      slot = other;
  }
  if (slot == 0 || face(slot).ground != Ground::green)
    return say(tr("Only a unit that shows PASS gets a label. Choose its slot with the arrow keys."));
  station_.reprint_label(slot, tile(slot).serial);
}

void BenchPresenter::simulate_operator(bool simulated) {
  operator_is_simulated_ = simulated;
  for (int slot = 1; slot <= slot_count(); ++slot) station_.slot(slot).simulate_operator(simulated);
}

}  // namespace firstpass::gui
