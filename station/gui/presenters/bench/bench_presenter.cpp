#include "station/gui/presenters/bench/bench_presenter.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/base/text.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

BenchPresenter::BenchPresenter(Station& station) : station_(station), tiles_(station.slot_count()) {
  for (int slot = 1; slot <= slot_count(); ++slot) {
    tile_at(slot).hold = translate_message(station.slot(slot).hold());
    if (const auto& unit = station.slot(slot).cut_off_unit()) tile_at(slot).show_cut_off(*unit);
  }
}

std::string BenchPresenter::opening_hint() const {
  std::vector<std::string> units;
  for (int slot = 1; slot <= slot_count(); ++slot) {
    const std::string& name = tile(slot).label.empty() ? tile(slot).serial : tile(slot).label;
    if (tile(slot).was_cut_off) units.push_back(name.empty() ? tr("the unit in slot {}", slot) : name);
  }
  if (!scanner_problem_.empty() || units.empty()) return scanner_problem_;
  return tr("A crash or a power cut ended these tests. Test again: {}", join(units));
}

void BenchPresenter::say(std::string hint) {
  hint_ = std::move(hint);
  hinted_prompt_ = 0;
}

void BenchPresenter::clear_hint() {
  if (labels_owed_.empty()) say({});
}

void BenchPresenter::refuse_unit(std::string why) {
  say(std::move(why));
  const int slot = next_slot();
  if (slot != 0 && tile(slot).state == Tile::State::passed) tile_at(slot).reset(Tile::State::ready);
}

void BenchPresenter::say_of_prompt(std::string hint) {
  if (asked() == nullptr) return;
  hint_ = std::move(hint);
  hinted_prompt_ = asked()->id;
}

void BenchPresenter::follow_scanner(const Message& problem) {
  if (hint_ == scanner_problem_) say({});
  scanner_problem_ = problem.empty() ? "" : tr("The scanner does not work: {}", translate_message(problem));
  if (!problem.empty()) say(scanner_problem_);
}

void BenchPresenter::forget_cut_off(const std::string& label) {
  for (Tile& one : tiles_) {
    if (one.was_cut_off && one.state == Tile::State::stopped && !label.empty() &&
        lower_case(one.label) == lower_case(label))
      one.reset(Tile::State::ready);
  }
}

void BenchPresenter::show_golden_due(const std::vector<std::vector<std::string>>& due) {
  for (std::size_t index = 0; index < due.size(); ++index) tiles_.at(index).golden_due = due[index];
}

void BenchPresenter::show_order(std::optional<db::Order> order, std::int64_t passed) {
  order_ = std::move(order);
  passed_ = passed;
}

Message BenchPresenter::surplus_question() const {
  const auto testing = std::count_if(tiles_.begin(), tiles_.end(),
                                     [](const Tile& one) { return one.state == Tile::State::testing; });
  if (!order_ || passed_ + testing < order_->quantity) return {};
  if (passed_ >= order_->quantity)
    return phrase("Order {} is complete, with {} of {}. Test one more?", order_->name, passed_,
                  order_->quantity);
  return phrase("The units being tested will complete order {} if they pass. Test one more?", order_->name);
}

void BenchPresenter::apply(const Event& event, Instant now) {
  if (const auto* scanner = std::get_if<event::ScannerState>(&event.what)) follow_scanner(scanner->problem);
  if (const auto* backlog = std::get_if<event::Backlog>(&event.what)) {
    // The first is said at once. F8 lists them all.
    if (!backlog->units_to_fetch.empty() &&
        (!backlog_ || backlog_->units_to_fetch != backlog->units_to_fetch))
      say(backlog->units_to_fetch.front());
    backlog_ = *backlog;
  }
  if (event.slot == 0) return;
  tile_at(event.slot).apply(event, now);
  if (const auto* started = std::get_if<event::RunStarted>(&event.what)) forget_cut_off(started->label);
  if (const auto* ended = std::get_if<event::RunEnded>(&event.what)) {
    const db::RunRecord& run = *ended->record;
    shift_.add(run, ended->turn);
    // The next unit may come before the order has been counted again.
    if (order_ && run.order == order_->name && ended->may_ship() && run.purpose == db::Purpose::production)
      ++passed_;
  }
  if (const auto* closed = std::get_if<event::PromptClosed>(&event.what);
      closed != nullptr && closed->id == hinted_prompt_)
    say({});
  // The unit is still in that slot, so the next scan must go there too.
  if (std::holds_alternative<event::NotStarted>(event.what)) selected_ = event.slot;
  if (std::holds_alternative<event::UnitArrived>(event.what)) start(event.slot, {.has_power = true}, now);
  if (const auto* label = std::get_if<event::LabelPrinted>(&event.what)) {
    // The next unit may have taken the tile by now, so the debt is also kept apart from it.
    std::erase(labels_owed_, std::pair(event.slot, label->serial));
    if (!label->problem.empty() && !label->is_withheld) labels_owed_.emplace_back(event.slot, label->serial);
    say(labels_owed_.empty() ? "" : tr("{} has no label. F6 prints it again.", labels_owed_.back().second));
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

const event::PromptOpened* BenchPresenter::asked() const {
  if (asking_ == 0) return nullptr;
  const std::optional<event::PromptOpened>& open = tile(asking_).prompt;
  return open ? &*open : nullptr;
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
  if (asked() != nullptr)
    return tr("Slot {} is waiting for its answer.", asking_) + " " + translate_message(asked()->prompt.text);
  if (is_testing()) return tr("Testing");
  if (next_slot() == 0) return tr("Held");
  return tile(next_slot()).golden_due.empty() ? tr("Ready") : tr("Slot {} is due for a check", next_slot());
}

void BenchPresenter::select(int slot) {
  selected_ = slot;
  if (tile(slot).prompt) asking_ = slot;
}

void BenchPresenter::start(int slot, UnitRequest request, Instant now) {
  const std::vector<std::string>& due = tile(slot).golden_due;
  const auto is_this_unit = [&](const std::string& name) {
    return lower_case(name) == lower_case(request.label);
  };
  if (!due.empty() && std::none_of(due.begin(), due.end(), is_this_unit))
    return refuse_unit(
        tr("Slot {} is due for a check: load golden unit {}, and scan its label.", slot, due.front()));
  request.surplus_question = surplus_question();
  if (!tile(slot).is_free() || !station_.start(slot, std::move(request)))
    return say(tr("Slot {} cannot start now.", slot));
  tile_at(slot).start(now);
  selected_ = tile(slot).golden_due.size() > 1 ? slot : slot % slot_count() + 1;
}

void BenchPresenter::start_next(const std::string& label, Instant now) {
  const auto testing_it = [&label](const Tile& one) {
    return one.state == Tile::State::testing && !label.empty() && lower_case(one.label) == lower_case(label);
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

void BenchPresenter::stop_selected() {
  // After a start the selection has moved on, so with one unit under test there is no doubt which is meant.
  const auto is_running = [](const Tile& one) { return one.state == Tile::State::testing; };
  if (std::count_if(tiles_.begin(), tiles_.end(), is_running) == 1)
    selected_ = static_cast<int>(std::find_if(tiles_.begin(), tiles_.end(), is_running) - tiles_.begin()) + 1;
  if (!is_running(tile(selected_)) && asked() != nullptr) selected_ = asking_;
  if (!is_running(tile(selected_)) && is_testing())
    return say(tr("Choose the slot to stop with the arrow keys."));
  clear_hint();
  station_.slot(selected_).stop();
}

void BenchPresenter::acknowledge() {
  for (int step = 0; step < slot_count(); ++step) {
    const int slot = (selected_ - 1 + step) % slot_count() + 1;
    if (std::exchange(tile_at(slot).hold, {}).empty()) continue;
    say({});
    return station_.release_hold(slot);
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
