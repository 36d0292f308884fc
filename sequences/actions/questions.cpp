#include "sequences/actions/questions.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {

void record_first_answer(StepApi& run, const std::string& what, const std::string& answer) {
  constexpr std::size_t longest_kept = 200;
  run.measure({.name = what + ", first answer",
               .text = db::printable(answer.substr(0, longest_kept)),
               .source = db::Source::person});
}

void record_operators_judgement(StepApi& run) {
  run.measure({.name = db::judged_by_measurement, .text = "the operator"});
  run.remark(phrase("judged by the operator"));
}

bool takes_no_back(StepApi& run, const Message& consequence) {
  return second_answer(false, [&] {
    const std::string answer = run.dialogue.ask({.text = phrase("This fails the unit: {}", consequence),
                                                 .accept = phrase("Fail the unit"),
                                                 .undo = phrase("Look again")});
    return takes_back(answer);
  });
}

bool operator_agrees(StepApi& run, const std::string& what, const Message& consequence,
                     const std::function<bool()>& ask) {
  if (ask()) return true;
  if (!takes_no_back(run, consequence)) return false;
  record_first_answer(run, what, "no");
  return ask();
}

bool operator_agrees(StepApi& run, const std::string& what, const Prompt& prompt) {
  return operator_agrees(run, what, prompt.reject, [&] { return run.dialogue.agrees(prompt); });
}

}  // namespace firstpass
