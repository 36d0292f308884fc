#include "sequences/steps/testing/outputs.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/findings.hpp"
#include "sequences/steps/testing/camera/look_ahead.hpp"
#include "sequences/steps/testing/probes.hpp"

namespace firstpass {
namespace {

/// Each output is on in another choice of these three, and in neither none nor all of them. So any output
/// that is stuck, or bridged or swapped with another, spoils one.
constexpr std::array<OutputSet, 3> telling_patterns{0b010101, 0b100110, 0b111000};

/// The first of them that the operator finds wrong.
std::optional<OutputSet> show_telling_patterns(StepApi& run) {
  OutputSet on = ~telling_patterns[0];
  std::optional<OutputSet> wrong;
  for (const OutputSet pattern : telling_patterns) {
    if (wrong) break;
    const OutputSet seen = drive_outputs(run, std::exchange(on, pattern), pattern);
    if (seen != pattern) wrong = pattern;
    if (wrong) record_first_answer(run, "lamps " + output_numbers(pattern), output_numbers(seen));
  }
  switch_outputs(run, on, {});
  return wrong;
}

/// A person is asked the long way only to name a fault, or to take back a slip.
std::optional<UnitFault> have_lamps_judged(StepApi& run) {
  const std::optional<OutputSet> wrong = show_telling_patterns(run);
  if (!wrong) return std::nullopt;
  if (std::optional<UnitFault> fault = walk_the_outputs(run)) return fault;
  const bool is_right_now = drive_outputs(run, {}, *wrong) == *wrong;
  switch_outputs(run, *wrong, {});
  if (is_right_now) return std::nullopt;
  return lamps_wrong();
}

void gpo_loop(StepApi& run, const Value& /*settings*/) {
  require_unit(run);
  convert_ahead(run);
  begin_look_ahead(run);
  const Model& model = run.model;
  const bool by_eye = !jig_senses_outputs(run);
  const std::optional<UnitFault> fault =
      by_eye && model.outputs == most_outputs ? have_lamps_judged(run) : walk_the_outputs(run);
  if (by_eye) record_operators_judgement(run);
  const double count = model.outputs;
  run.measure({.name = "good outputs",
               .number = count - static_cast<double>(fault ? fault->parts().size() : 0),
               .limits = {.min = count, .max = count},
               .source = by_eye ? db::Source::person : db::Source::station});
  if (fault) throw UnitFault(*fault);
  run.unit.outputs_follow = true;
}

/// One output's state in each pattern: none on, all on, then each alone.
using History = std::bitset<most_outputs + 2>;

History history_of(const OutputEvidence& evidence, int output, int outputs) {
  History history;
  history[0] = evidence.with_none_on[output];
  history[1] = evidence.with_all_on[output];
  for (int pattern = 0; pattern < outputs; ++pattern)
    history[2 + pattern] = evidence.with_one_on.at(pattern)[output];
  return history;
}

History good_history(int output) { return History(0b10).set(2 + output); }

}  // namespace

OutputEvidence gather_output_evidence(StepApi& run) {
  const Model& model = run.model;
  OutputEvidence evidence;
  OutputSet on = every_output(model);
  evidence.with_all_on = drive_outputs(run, {}, on);
  for (int output = 0; output < model.outputs; ++output) {
    const OutputSet only = OutputSet().set(output);
    evidence.with_one_on.at(output) = only == on ? evidence.with_all_on : drive_outputs(run, on, only);
    on = only;
  }
  evidence.with_none_on = drive_outputs(run, on, {});
  return evidence;
}

std::optional<UnitFault> walk_the_outputs(StepApi& run) {
  return diagnose_outputs(gather_output_evidence(run), run.model);
}

std::optional<UnitFault> diagnose_outputs(const OutputEvidence& evidence, const Model& model) {
  Findings findings;
  OutputSet explained;
  const auto blame = [&](int output) {
    explained.set(output);
    findings.blame(fmt::format("output:{}", output + 1));
    return output + 1;
  };
  for (int a = 0; a < model.outputs; ++a) {
    const History history = history_of(evidence, a, model.outputs);
    if (explained[a] || history == good_history(a)) continue;
    if (history.none() || history.count() == static_cast<std::size_t>(model.outputs) + 2) {
      const bool high = history.any() == model.output_on_is_high;
      findings.add(
          fmt::format("output {} stuck {}", a + 1, high ? "high" : "low"),
          high ? phrase("output {} is stuck high: look for an open joint, or a short to the supply", blame(a))
               : phrase("output {} is stuck low: look for a short to ground", blame(a)));
      continue;
    }
    for (int b = 0; b < model.outputs && !explained[a]; ++b) {
      const History other = history_of(evidence, b, model.outputs);
      const auto [low, high] = std::minmax(a, b);
      if (b != a && other == history) {
        findings.add(fmt::format("outputs {} and {} bridged", low + 1, high + 1),
                     phrase("outputs {} and {} are bridged: look for solder between their pins", blame(low),
                            blame(high)));
      } else if (history == good_history(b) && other == good_history(a)) {
        findings.add(fmt::format("outputs {} and {} swapped", low + 1, high + 1),
                     phrase("outputs {} and {} are swapped: check the header and the jig's cable", blame(low),
                            blame(high)));
      }
    }
    if (!explained[a])
      findings.add(fmt::format("output {} erratic", a + 1),
                   phrase("output {} does not follow its commands: check its joints", blame(a)));
  }
  return findings.fault();
}

StepKind gpo_loop_step() {
  return {"gpo_loop",
          translatable("Outputs"),
          "Switches all outputs on, then each alone, then none, and names stuck, bridged and swapped ones. "
          "An operator is first "
          "shown three patterns, which no such fault leaves right.",
          "gpo_loop {}",
          Effect::tests,
          {},
          [](Review& review) {
            if (review.model.outputs == 0) review.model_lacks("outputs");
          },
          gpo_loop,
          {},
          nullptr,
          jig_senses_outputs};
}

}  // namespace firstpass
