// One engineering run under the debugger: its controls, and what it has shown so far.
#pragma once

#include <utility>

#include "station/gui/presenters/bench/tile.hpp"
#include "station/quality/report_source.hpp"
#include "station/quality/wire_log.hpp"
#include "station/running/station.hpp"

namespace firstpass::gui {

class DebugPresenter {
 public:
  using Row = std::array<std::string, 5>;

  /// `unit` is the simulated one to load. False if the slot is busy.
  bool start(Station& station, int slot, Job job, const Badge& badge, const std::string& unit,
             bool pause_at_once);
  /// Lines of the main file on which steps start.
  void set_breakpoint_lines(std::set<int> lines);
  /// Ignores the events of other stations, slots and runs.
  void apply(const Station& from, const Event& event);

  void resume();
  void step();
  void pause();
  /// The step that starts on this line, if it has run; otherwise the last that ran.
  void rerun(int line);
  void stop();
  void send(const std::string& line);
  void answer(const std::string& text);

  bool is_running() const { return tile_.is_testing(); }
  bool is_paused() const { return paused_.has_value(); }
  /// Of the step that runs, or is next; 0 for none in the main file.
  int current_line() const;
  std::string status() const;
  const Tile& tile() const { return tile_; }
  /// Null on a real slot.
  const sim::Rig* rig() const { return station_ != nullptr ? station_->slot(slot_).rig() : nullptr; }
  /// Each line's last outcome.
  const std::map<int, db::Outcome>& outcomes() const { return outcomes_; }

  /// Step, measurement, value, limits and outcome: those that came since the last call.
  std::vector<Row> take_rows() { return std::exchange(rows_, {}); }
  /// Likewise the decoded wire log, with the console's replies.
  std::string take_log() { return std::exchange(log_, {}); }

 private:
  int line_of(std::size_t step) const;
  void note(const db::Attempt& attempt);
  void note(const db::Trace::Entry& entry);

  Station* station_ = nullptr;
  int slot_ = 1;
  std::shared_ptr<const Job> job_;
  std::shared_ptr<DebugControl> control_;
  std::set<int> breakpoint_lines_;
  Tile tile_;
  std::optional<event::Paused> paused_;
  std::map<int, db::Outcome> outcomes_;
  std::vector<Row> rows_;
  std::optional<WireLogReader> reader_;
  std::array<std::string, 2> last_logged_;
  std::string log_;
};

}  // namespace firstpass::gui
