#include "sequences/actions/output_lines.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/questions.hpp"

namespace firstpass {
namespace {

OutputSet sense_outputs(StepApi& run, OutputSet expected) {
  constexpr auto between_looks = std::chrono::milliseconds(5);
  const Model& model = run.model;
  const Instant deadline = run.watch.now() + run.model.assumed.output_settle;
  for (;; run.watch.sleep(between_looks)) {
    const OutputSet high = run.jig.sense();
    const OutputSet on = (model.output_on_is_high ? high : ~high) & every_output(model);
    if (on == expected || run.watch.now() >= deadline) return on;
  }
}

std::string ask_which_lamps(StepApi& run, bool may_undo) {
  return run.dialogue.ask({.kind = PromptKind::text,
                           .text = phrase("Type the numbers of the lamps that are lit, or 0"),
                           .topic = Topic::outputs_lit,
                           .undo = may_undo ? phrase("Look again") : ""});
}

/// Nothing unless the answer is a list of this model's outputs, or 0.
std::optional<OutputSet> lamps_in(const StepApi& run, const std::string& answer) {
  std::optional<OutputSet> lit;
  for (const char digit : answer) {
    if (digit < '0' || digit > '9') continue;
    if (digit > '0' + run.model.outputs) return std::nullopt;
    lit = lit.value_or(OutputSet());
    if (digit != '0') lit->set(digit - '1');
  }
  return lit;
}

OutputSet ask_about_lamps(StepApi& run, OutputSet expected) {
  const Message question =
      expected.none() ? phrase("Are all output lamps dark?")
                      : phrase("Are these output lamps lit, and no others: {}?", output_numbers(expected));
  const Prompt prompt{.text = question,
                      .topic = Topic::outputs_as_shown,
                      .accept = phrase("The lamps are as shown"),
                      .reject = phrase("The lamps differ")};
  if (run.dialogue.agrees(prompt)) return expected;
  const std::string typed = ask_which_lamps(run, true);
  std::optional<OutputSet> lit = lamps_in(run, typed);
  if (takes_back(typed) && run.dialogue.agrees(prompt)) lit = expected;
  if (!lit) lit = second_answer(lit, [&] { return lamps_in(run, ask_which_lamps(run, false)); });
  if (!lit) throw lamps_wrong();
  if (lit == expected) record_first_answer(run, "lamps " + output_numbers(expected), "no");
  return *lit;
}

}  // namespace

OutputSet every_output(const Model& model) { return {(1U << model.outputs) - 1}; }

bool jig_senses_outputs(const StepApi& run) { return run.jig.sensed_outputs() >= run.model.outputs; }

std::string output_numbers(OutputSet outputs) {
  std::vector<std::string> numbers;
  for (int output = 0; output < most_outputs; ++output) {
    if (outputs[output]) numbers.push_back(std::to_string(output + 1));
  }
  return numbers.empty() ? "none" : join(numbers, " ");
}

OutputSet read_outputs(StepApi& run, OutputSet expected) {
  Guide guide{.view = Guide::View::outputs,
              .lit = expected,
              .output_count = run.model.outputs,
              .keypad = run.model.keypad};
  run.dialogue.show(guide);
  return jig_senses_outputs(run) ? sense_outputs(run, expected) : ask_about_lamps(run, expected);
}

void switch_outputs(StepApi& run, OutputSet from, OutputSet to) {
  for (int output = 0; output < run.model.outputs; ++output) {
    if (from[output] != to[output])
      run.display.send(to[output] ? Op::output_on : Op::output_off, {output + 1});
  }
  run.display.barrier();
}

OutputSet drive_outputs(StepApi& run, OutputSet from, OutputSet to) {
  switch_outputs(run, from, to);
  return read_outputs(run, to);
}

Following try_outputs(StepApi& run, OutputSet last) {
  const OutputSet all = every_output(run.model);
  const OutputSet first = ~last & all;
  const OutputSet seen_first = drive_outputs(run, last, first);
  const OutputSet seen_last = drive_outputs(run, first, last);
  return {(seen_first ^ last) & (seen_last ^ first) & all, seen_last};
}

UnitFault lamps_wrong() {
  return {"lamps wrong", phrase("the operator found the output lamps wrong: check the output header")};
}

}  // namespace firstpass
