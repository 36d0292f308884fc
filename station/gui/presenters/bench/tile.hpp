// What one slot's tile shows.
#pragma once

#include "reports/layout/picture.hpp"
#include "station/running/events.hpp"
#include "station/running/slots/slot_memory.hpp"

namespace firstpass::gui {

struct Tile {
  enum class State {
    ready,
    testing,
    passed,
    failed,
    station_error,
    stopped,
    bench_good,
    bench_bad,
    scrapped,
    label_conflict,
    needs_repair,
    held,
    may_not_ship,  ///< the run passed, and something else stops the unit
    goes_on,       ///< it has passed a stage that is not its last
    wrong_stage,
    not_tested,  ///< it was shipped, or has come back
  };

  State state = State::ready;
  std::string step;  ///< the one that is running, or the one that failed
  int step_number = 0;
  int step_count = 0;
  Instant began{};
  Duration took{};
  std::string serial;
  std::string label;
  std::string next_stage;
  /// What to repair, or what to check.
  std::string message;
  /// Worth knowing beside the verdict: a marginal pass, a label that did not print.
  std::string remark;
  /// What the run told the operator. It stays beside the verdict.
  std::string notice;
  std::string hold;
  /// The golden units that must be run here before any other unit.
  std::vector<std::string> golden_due;
  /// Why the slot's jig needs a service; empty if it does not.
  std::string wear;
  bool is_engineering = false;
  /// The tile shows a unit from before the station's last start.
  bool was_cut_off = false;
  std::optional<event::PromptOpened> prompt;
  Instant asked_at{};
  Guide guide;
  /// The evidence for the verdict, such as the glass with its bad cells marked.
  std::shared_ptr<const reports::Picture> picture;

  /// Forgets the last unit, and keeps what belongs to the slot.
  void reset(State next, std::string why = {});
  void show_cut_off(const CutOffUnit& unit);
  void start(Instant now);
  void apply(const Event& event, Instant now);

  /// "PASS"
  std::string word() const;
  /// The message, after the step that it is about.
  std::string explanation() const {
    return step.empty() || message.empty() ? message : step + ": " + message;
  }
  double progress() const { return step_count > 0 ? (step_number - 0.5) / step_count : 0; }
  Duration elapsed(Instant now) const { return state == State::testing ? now - began : took; }
  bool is_free() const { return state != State::testing && hold.empty(); }
};

}  // namespace firstpass::gui
