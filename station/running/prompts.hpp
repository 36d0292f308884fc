// Where the prompts of all slots wait for their answers.
#pragma once

#include <atomic>
#include <condition_variable>
#include <map>

#include "fixtures/sim/sim_operator.hpp"
#include "station/running/events.hpp"

namespace firstpass {

class OpenPrompts {
 public:
  std::int64_t open();
  /// False if no such prompt is waiting.
  bool answer(std::int64_t id, const std::string& text);
  /// Throws InputEnded once `close` has been called.
  std::optional<std::string> wait(std::int64_t id, Duration limit);
  /// Whether it had been answered.
  bool withdraw(std::int64_t id);
  /// No more answers will come.
  void close();

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<std::int64_t, std::optional<std::string>> open_;
  std::int64_t last_id_ = 0;
  bool closed_ = false;
};

/// One slot's operator: the person at the bench or, on a simulated slot, the simulated one.
class SlotOperator final : public Operator {
 public:
  SlotOperator(int slot, OpenPrompts& prompts, const EventSink& sink, sim::Rig* rig, bool simulated);

  /// Takes effect at the next prompt, and only on a simulated slot.
  void simulate(bool simulated) { simulated_ = simulated; }
  bool has_stand_in() const { return stand_in_.has_value(); }
  void set_picture_folder(std::string folder) { picture_folder_ = std::move(folder); }

  void ask(const Prompt& prompt) override;
  std::optional<std::string> answer(Duration wait) override;
  void close() override;
  void show(const Guide& guide) override;
  void tell(const Message& text) override { sink_({slot_, event::Notice{text}}); }

 private:
  int slot_;
  OpenPrompts& prompts_;
  const EventSink& sink_;
  sim::Rig* rig_;
  std::optional<sim::SimOperator> stand_in_;
  std::atomic<bool> simulated_;
  std::string picture_folder_;
  Prompt prompt_;
  std::optional<std::int64_t> id_;  ///< none while the stand-in has the prompt
};

}  // namespace firstpass
