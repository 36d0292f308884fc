// What the bench shows, and what can be done to its slots. No call waits.
#pragma once

#include <map>
#include <set>
#include <utility>

#include "station/gui/presenters/bench/shift.hpp"
#include "station/gui/presenters/bench/tile_face.hpp"
#include "station/gui/presenters/speaker.hpp"
#include "station/quality/audit/studies.hpp"
#include "station/running/station.hpp"

namespace firstpass::gui {

/// Why keys and scans do not reach the bench.
enum class Deafness { none, other_window, other_page, dialog };

class BenchPresenter {
 public:
  explicit BenchPresenter(Station& station);

  void apply(const Event& event, Instant now);
  /// The runs whose units' standings the tiles show.
  std::vector<std::string> followed_runs() const;
  /// `asked` is when the records were asked. True if a tile has changed.
  bool follow(const std::map<std::string, std::optional<db::Standing>>& standings, Instant asked);
  /// Call it often. True if a tile has changed, since its unit's standing is overdue.
  bool tick(Instant now);
  void set_deafness(Deafness deafness);

  /// With a `doubt`, the operator is asked that first.
  void start_next(const std::string& label, Instant now, const Message& doubt = {});
  void start(int slot, UnitRequest request, Instant now);
  /// Shows it on the next slot, where an untested unit may now be.
  void refuse_unit(const Message& why);
  /// What may have been the next unit's label was taken for something else.
  void doubt_next_slot();
  /// The operator says that this slot or, for 0, the first that is in doubt, still holds its unit.
  void confirm_same_unit(int slot = 0);
  void select(int slot);
  void move_selection(int by) { select((selected_ - 1 + by + 16 * slot_count()) % slot_count() + 1); }
  void answer(int slot, const std::string& text, Instant now = std::chrono::steady_clock::now());
  void turn_to_next_prompt();
  void stop_selected();
  void stop_all();
  /// The selected slot or, if that is not blocked, the first that is.
  void unblock();
  /// The last label that failed; or else the selected slot's; or else that of the last unit that passed.
  void reprint();
  void simulate_operator(bool simulated);

  /// Withdraws what was asked about the old job. Units that are started from now on wait for the new one.
  void expect_job();
  /// Once for each `expect_job`. If the job did not change, the units that waited for it are not tested.
  void end_wait_for_job(bool has_changed, Instant now);
  /// The job's order, if it has one, and the units that fill it.
  void show_order(std::optional<db::Order> order, std::int64_t passed);
  /// The names of the golden units that are due, for each slot.
  void show_golden_due(const std::vector<std::vector<std::string>>& due);
  /// While the job is a gauge study, only its next trial can be started.
  void show_study(std::optional<StudyLead> lead) { study_ = std::move(lead); }
  /// Empty outside a study.
  Message study_prompt() const;
  void begin_shift(Shift so_far) { shift_ = std::move(so_far); }

  void say(std::string hint);
  /// The hint goes when the prompt does.
  void say_of_prompt(std::string hint);
  /// Not while a unit is owed its label.
  void clear_hint();

  Station& station() const { return station_; }
  int slot_count() const { return static_cast<int>(tiles_.size()); }
  const Tile& tile(int slot) const { return tiles_.at(slot - 1); }
  Face face(int slot) const { return face_of(tile(slot), order_name()); }
  std::string order_name() const { return order_ ? order_->name : ""; }
  int selected() const { return selected_; }
  /// Where the next scan or pedal starts a unit; 0 if no slot is free.
  int next_slot() const;
  /// Whose prompt the keys answer; 0 if none is open.
  int asking_slot() const { return asking_; }
  /// That slot's prompt; null between two of its prompts.
  const event::PromptOpened* asked() const;
  bool is_testing() const;
  /// Whether keys and scans reach it, as far as the focus goes.
  bool hears() const { return deafness_ != Deafness::other_window || why_deaf().empty(); }
  bool has_doubted_tile() const { return first_doubted_slot() != 0; }
  bool needs_labels() const { return !station_.bench().scans.label_shapes.empty(); }
  /// The whole bench in a few words.
  std::string status() const;
  bool operator_is_simulated() const { return operator_is_simulated_; }
  const Shift& shift() const { return shift_; }
  /// Why the last key did nothing, or what has just changed.
  const std::string& hint() const { return hint_; }
  /// What must be as large as a verdict, and belongs to no tile; usually empty.
  Message banner() const;
  const std::optional<event::Backlog>& backlog() const { return backlog_; }
  /// What someone who takes over the bench must know; usually empty.
  std::string opening_hint() const;
  /// The most urgent since the last call.
  std::optional<Sound> take_sound() { return std::exchange(sound_, std::nullopt); }

 private:
  Tile& tile_at(int slot) { return tiles_.at(slot - 1); }
  /// The first that passes the test, counting from the selected one; 0 if none does.
  int find_slot(const std::function<bool(const Tile&)>& test) const;
  int first_doubted_slot() const;
  /// Where a unit with this label is, if its test is unfinished; otherwise the next slot.
  int slot_for(const std::string& label) const;
  void start_trial(const StudyLead& study, const std::string& label, Instant now);
  void refuse_at(int slot, const Message& why);
  void ask_about_label(int slot, const std::string& label, const Message& question, Instant now);
  void launch(int slot, UnitRequest request, Instant now);
  void stop(int slot);
  /// Empty while the order needs another unit.
  Message surplus_question(int slot) const;
  void follow_line(const event::Backlog& backlog);
  void follow_scanner(const Message& problem);
  void note_end(int slot, const Event& event);
  void note_label(int slot, const event::LabelPrinted& label);
  /// The unit that is being tested in this slot is in no other.
  void clear_elsewhere(int slot, const std::string& name);
  /// Empty while the bench hears every scan.
  Message why_deaf() const;
  void doubt_all_if_deaf();
  void sound(Sound wanted) { sound_ = std::max(sound_.value_or(wanted), wanted); }

  Station& station_;
  std::vector<Tile> tiles_;
  int selected_ = 1;
  /// The operator has chosen the selected slot, since the last start.
  bool is_chosen_ = false;
  int asking_ = 0;
  bool operator_is_simulated_ = station_.slot(1).plan().simulated_operator;
  Shift shift_;
  std::optional<db::Order> order_;
  std::optional<StudyLead> study_;
  std::int64_t passed_ = 0;
  int jobs_expected_ = 0;
  std::map<int, UnitRequest> waiting_for_job_;
  /// Slots whose run has not begun, and that may ask whether the order wants their unit.
  std::set<int> in_surplus_;
  std::int64_t last_own_prompt_ = 0;  ///< the station's own count up from 1, and these down from -1
  std::string hint_;
  std::int64_t hinted_prompt_ = 0;
  Message refusal_without_slot_;
  Deafness deafness_ = Deafness::none;
  Message scanner_problem_;
  std::optional<event::Backlog> backlog_;
  std::vector<std::pair<int, std::string>> labels_owed_;
  std::optional<Sound> sound_;
};

}  // namespace firstpass::gui
