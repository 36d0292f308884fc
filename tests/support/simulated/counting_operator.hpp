// The simulated operator, watched: counts their actions, and lets a test put slips into their answers.
#pragma once

#include <functional>
#include <vector>

#include "fixtures/sim/sim_operator.hpp"

namespace firstpass::test {

class CountingOperator final : public Operator {
 public:
  explicit CountingOperator(sim::Rig& rig) : careful_(rig) {}

  /// An answer that it gives is given at once, and nothing is done to the unit.
  std::function<std::optional<std::string>(const Prompt&)> slip;
  std::vector<Prompt> prompts;
  /// Key presses and moves of the hand to the unit. The window takes a screen code at its fourth digit.
  int actions = 0;

  void ask(const Prompt& prompt) override {
    prompts.push_back(prompt);
    slipped_ = slip ? slip(prompt) : std::nullopt;
    const bool has_two_moves =
        prompt.topic == Topic::power_cycle || prompt.topic == Topic::hold_key_and_power_on;
    if (!slipped_ && sim::needs_hands(prompt)) actions += has_two_moves ? 2 : 1;
    careful_.ask(prompt);
  }

  std::optional<std::string> answer(Duration wait) override {
    std::optional<std::string> text = slipped_ ? slipped_ : careful_.answer(wait);
    const PromptKind kind = prompts.back().kind;
    if (text)
      actions += kind == PromptKind::screen_code
                     ? 4
                     : 1 + (kind == PromptKind::text ? static_cast<int>(text->size()) : 0);
    return text;
  }

  void close() override { careful_.close(); }
  void show(const Guide& guide) override { careful_.show(guide); }
  void tell(const Message& /*text*/) override {}

 private:
  sim::SimOperator careful_;
  std::optional<std::string> slipped_;
};

}  // namespace firstpass::test
