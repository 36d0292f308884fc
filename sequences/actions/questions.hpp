// Questions whose answer can fail a unit. A person's slip must not, so each can be corrected once.
#pragma once

#include <functional>
#include <string>

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Keeps in the record an answer that another has followed.
void record_first_answer(StepApi& run, const std::string& what, const std::string& answer);

/// Says in the record that this step's verdict rests on a person's eyes.
void record_operators_judgement(StepApi& run);

/// Gives `first` if the input has ended: whoever wrote their answers beforehand knew of no second question.
template <typename Answer, typename Ask>
Answer second_answer(Answer first, Ask ask) {
  try {
    return ask();
  } catch (const InputEnded&) {
    return first;
  }
}

/// Says what a "no" will record. True only for the one answer that takes it back, so that no hurried or
/// scripted "yes" can pass the unit.
bool takes_no_back(StepApi& run, const Message& consequence);

/// Puts a yes-or-no question through `ask`, and again if the operator takes a "no" back.
bool operator_agrees(StepApi& run, const std::string& what, const Message& consequence,
                     const std::function<bool()>& ask);
/// The same for a plain prompt, whose `reject` is the consequence.
bool operator_agrees(StepApi& run, const std::string& what, const Prompt& prompt);

}  // namespace firstpass
