// Steers one run from another thread: breakpoints, stepping, rerunning, and a console.
#pragma once

#include <condition_variable>
#include <deque>
#include <set>

#include "sequences/engine/engine.hpp"
#include "station/running/events.hpp"

namespace firstpass {

/// Steps are known by their index. No call waits for the run.
class DebugControl final : public Debugger {
 public:
  void set_breakpoints(std::set<std::size_t> steps);
  /// Holds the run before its next step.
  void request_pause();

  // These act on a paused run.
  void resume();
  void step();
  void rerun(std::size_t step);
  /// A line as `firstpass send` takes it; the reply comes as an event.
  void send(std::string line);

  /// For the slot, before the run.
  void attach(int slot, EventSink sink, std::stop_token stop);
  std::optional<std::size_t> pause(StepApi& run, std::size_t next, bool ending) override;

 private:
  struct Order {
    enum class Kind { resume, step, rerun, send } kind;
    std::size_t step = 0;
    std::string line = {};
  };

  void give(Order order);
  std::optional<Order> next_order(StepApi& run);

  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::set<std::size_t> breakpoints_;
  bool pause_wanted_ = false;
  bool paused_ = false;
  std::deque<Order> orders_;
  int slot_ = 0;
  EventSink sink_;
  std::stop_token stop_;
};

/// Sends a console line to a run's unit, and describes the replies.
std::string converse(StepApi& run, const std::string& line);

}  // namespace firstpass
