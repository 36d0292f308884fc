// Single commands to one unit, outside any run.
#pragma once

#include "fixtures/display/display.hpp"
#include "fixtures/display/protocol/command_text.hpp"
#include "station/bench/slot_devices.hpp"

namespace firstpass {

struct ConsolePlan {
  SlotPlan slot;
  /// Null to take the unit's word for it.
  const Model* model = nullptr;
  Baud baud = factory_baud;
  std::optional<I2cAddress> address = {};
  /// Start the unit with its override, and lift its lock until power-off.
  bool use_override = false;
  /// Hears of each line that may save something, before it is sent, with the serial or the customer data that
  /// the unit holds. Where the unit cannot say that until afterwards, it is called again with no line.
  std::function<void(const Bytes& stored, const std::string& line)> before_saving = {};
};

/// Switches the unit on, if the slot's jig can, and off again at its end.
class Console {
 public:
  /// Throws UnitFault if the unit is silent and no model was given.
  Console(const ConsolePlan& plan, const std::stop_token& stop);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console();

  /// "VK204-25, firmware 7.3"
  std::string introduction() const;
  /// Sends a line, and returns a line for the bytes and one for the reply. Saving commands go only to
  /// a unit that has identified itself as the model.
  std::vector<std::string> say(const std::string& line);
  /// Sends the bytes whatever they mean, and returns whatever comes.
  std::vector<std::string> say_unchecked(const std::string& line);
  /// Asks a unit that was silent when something was saved to it who it is, since that may have unlocked it.
  void identify_after_saves();

  const Model& model() const { return model_; }
  /// These two throw BadInput if the slot has no jig for it. Switching on restarts a unit that is on.
  std::vector<std::string> switch_power(bool on, bool use_override);
  std::vector<std::string> press(Key key);
  void watch_keys(bool on) { watches_keys_ = on; }
  void trace_wire(bool on);
  /// A line for each key that was pressed since the last call, and for what else the unit sent unasked.
  std::vector<std::string> news();

  /// The rows of a simulated unit's screen; none for a real unit.
  std::vector<std::string> screen();

 private:
  void start_unit(bool use_override);
  void note_traffic(Traffic traffic, ByteView bytes);
  std::vector<std::string> keys_pressed();
  /// `lines` after those of the trace.
  std::vector<std::string> after_trace(const std::vector<std::string>& lines);
  void identify(Unlock unlock, Duration patience);
  void make_safe() noexcept;
  Bytes stored_identity();
  void announce_saves(const Bytes& bytes, const std::string& line);

  SlotDevices devices_;
  DeadlineWatch watch_;
  const Model* wanted_;
  Model model_;  ///< with the bench's assumptions
  std::optional<Wire> wire_;
  std::optional<Display> display_;
  std::string found_;
  decltype(ConsolePlan::before_saving) before_saving_;
  /// Read once, before the first save can change it.
  Bytes stored_;
  bool has_saved_ = false;
  bool is_on_ = true;
  bool watches_keys_ = false;
  /// Absent while the wire is not traced.
  std::optional<TrafficReader> tracer_;
  Instant traced_from_{};
  std::vector<std::string> traced_;
};

}  // namespace firstpass
