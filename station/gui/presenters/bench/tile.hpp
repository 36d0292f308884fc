// What the window knows of one slot and of the unit in it.
#pragma once

#include "reports/layout/picture.hpp"
#include "station/gui/presenters/bench/slot_states.hpp"
#include "station/running/events.hpp"
#include "station/running/slots/slot_memory.hpp"

namespace firstpass::gui {

struct Tile {
  /// What belongs to the slot, and outlasts its units.
  struct Place {
    /// Why the slot takes no unit until somebody has checked its jig; empty if it does.
    Message block;
    /// The golden units that must be run here before any other unit.
    std::vector<std::string> golden_due;
    /// Why its jig needs a service; empty if it does not.
    Message wear;
  };

  Place place;
  Message step;
  int step_number = 0;
  int step_count = 0;
  Instant began{};
  std::string serial;
  std::string label;
  /// The one that its record and its printed label name.
  std::string order;
  /// Why it is refused or faulty.
  Message problem;
  /// What became of its printed label.
  Message label_news;
  /// What the run told the operator. It stays beside the verdict.
  Message notice;
  /// Its unit is from before the window's last start.
  bool is_from_before = false;
  /// The last run, with its unit's standing as last heard.
  std::optional<event::RunEnded> ended;
  Instant heard_at{};
  /// The records have not answered for a while, so that standing may be out of date.
  bool is_unheard = false;
  std::optional<event::PromptOpened> prompt;
  Instant asked_at{};
  std::optional<Instant> answered_at;
  Guide guide;
  /// Of the step that is under way.
  struct BurnIn {
    Instant ends;
    /// The current or, without a meter, the brightness; or else 1 for each good reading.
    std::vector<double> values = {};
    std::string last = {};  ///< with its unit
  };
  std::optional<BurnIn> burn_in;
  /// The evidence for the verdict, such as the glass with its bad cells marked.
  std::shared_ptr<const reports::Picture> picture;

  SlotState state() const { return state_; }
  /// Goes by the table. A slot that becomes empty, or is asked to take a unit, forgets its last one.
  void take(Happening happening, const Message& why = {});
  void start(Instant now);
  void show_unfinished(const UnfinishedUnit& unit);
  void apply(const Event& event, Instant now);
  /// Nothing if the records could not say.
  void follow(std::optional<db::Standing> standing, Instant asked);

  /// By its label or its serial, in any letter case.
  bool holds(const std::string& name) const;
  std::string unit_name() const { return serial.empty() ? label : serial; }
  /// The id of the run whose unit's standing it shows; empty if it shows none.
  std::string followed_run() const;
  double progress() const { return step_count > 0 ? (step_number - 0.5) / step_count : 0; }
  Duration elapsed(Instant now) const;
  /// As last heard.
  bool may_ship() const { return ended && ended->may_ship(); }
  bool is_testing() const { return state_ == SlotState::testing; }
  bool is_free() const { return !is_testing() && place.block.empty(); }

 private:
  void end(const event::RunEnded& run, Instant now);
  void take_reading(const event::ReadingTaken& taken, Instant now);
  void take_label_news(const event::LabelPrinted& printed);

  SlotState state_ = SlotState::empty;
};

}  // namespace firstpass::gui
