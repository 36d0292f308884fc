// What the bench shows, and what can be done to its slots. No call waits.
#pragma once

#include "station/gui/presenters/bench/shift.hpp"
#include "station/gui/presenters/bench/tile.hpp"
#include "station/running/station.hpp"

namespace firstpass::gui {

class BenchPresenter {
 public:
  explicit BenchPresenter(Station& station);

  void apply(const Event& event, Instant now);

  void start_next(const std::string& label, Instant now);
  void select(int slot);
  void move_selection(int by) { select((selected_ - 1 + by + 16 * slot_count()) % slot_count() + 1); }
  void start(int slot, UnitRequest request, Instant now);
  void answer(int slot, const std::string& text);
  void turn_to_next_prompt();
  void stop_selected();
  void stop_all() { station_.stop_all(); }
  /// The selected slot's hold or, if it has none, the first that there is.
  void acknowledge();
  /// The last label that failed or, if none did, the selected slot's.
  void reprint();
  void simulate_operator(bool simulated);
  void begin_shift(Shift so_far) { shift_ = std::move(so_far); }
  /// The names of the golden units that are due, for each slot.
  void show_golden_due(const std::vector<std::vector<std::string>>& due);
  /// The job's order, if it has one, and the units that fill it.
  void show_order(std::optional<db::Order> order, std::int64_t passed);
  void say(std::string hint);
  /// The hint goes when the prompt does.
  void say_of_prompt(std::string hint);
  /// Not while a unit is owed its label.
  void clear_hint();
  /// Also takes the last unit's PASS off the next slot, where an untested unit may now be.
  void refuse_unit(std::string why);

  Station& station() const { return station_; }
  int slot_count() const { return static_cast<int>(tiles_.size()); }
  const Tile& tile(int slot) const { return tiles_.at(slot - 1); }
  int selected() const { return selected_; }
  /// Where the next scan or pedal starts a unit; 0 if no slot is free.
  int next_slot() const;
  /// Whose prompt the keys answer; 0 if none is open.
  int asking_slot() const { return asking_; }
  /// That slot's prompt; null between two of its prompts.
  const event::PromptOpened* asked() const;
  bool is_testing() const;
  /// The whole bench in a few words.
  std::string status() const;
  bool operator_is_simulated() const { return operator_is_simulated_; }
  const Shift& shift() const { return shift_; }
  /// Why the last key did nothing.
  const std::string& hint() const { return hint_; }
  const std::optional<event::Backlog>& backlog() const { return backlog_; }

  /// Why the serial scanner does not work; empty if it does, or if there is none.
  const std::string& scanner_problem() const { return scanner_problem_; }
  /// What someone who takes over the bench must know; usually empty.
  std::string opening_hint() const;

 private:
  Tile& tile_at(int slot) { return tiles_.at(slot - 1); }
  void follow_scanner(const Message& problem);
  /// Empty while the order needs another unit.
  Message surplus_question() const;
  /// The unit is being tested again, perhaps in another slot.
  void forget_cut_off(const std::string& label);

  Station& station_;
  std::vector<Tile> tiles_;
  int selected_ = 1;
  int asking_ = 0;
  bool operator_is_simulated_ = station_.slot(1).plan().simulated_operator;
  Shift shift_;
  std::optional<db::Order> order_;
  std::int64_t passed_ = 0;
  std::string hint_;
  std::int64_t hinted_prompt_ = 0;
  std::string scanner_problem_;
  std::optional<event::Backlog> backlog_;
  std::vector<std::pair<int, std::string>> labels_owed_;
};

}  // namespace firstpass::gui
