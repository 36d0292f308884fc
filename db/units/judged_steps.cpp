#include "db/units/judged_steps.hpp"

#include <algorithm>
#include <cstdlib>

namespace firstpass::db {
namespace {

/// Whether a retest must measure this again. Some texts only say how a step went, and a good unit, the right
/// sequence or a camera would not repeat them.
bool has_lasting_limits(const Attempt& step, const Measurement& measured) {
  const Limits& limits = measured.limits;
  if (!measured.is_set() || (!limits.min && !limits.max && !limits.equals)) return false;
  if (!limits.equals) return true;
  if (measured.name == short_circuit_measurement && limits.equals == no_short_circuit) return false;
  if (is_custom_step(step.kind)) return true;
  const auto names_the_judge = [](const Measurement& other) { return other.name == judged_by_measurement; };
  return measured.name != module_type_measurement && std::ranges::none_of(step.measurements, names_the_judge);
}

/// A step that was cut short has still failed by what it had measured.
std::optional<Attempt> judged_step(const Attempt& attempt) {
  Attempt step{.kind = attempt.kind, .name = attempt.name, .outcome = attempt.outcome};
  for (const Measurement& measured : attempt.measurements) {
    if (!has_lasting_limits(attempt, measured)) continue;
    const Limits& limits = measured.limits;
    step.measurements.push_back({measured.name,
                                 measured.number,
                                 measured.text,
                                 measured.unit,
                                 {.min = limits.min, .max = limits.max, .equals = limits.equals},
                                 measured.passed});
    if (!measured.passed) step.outcome = Outcome::fail;
  }
  if (step.outcome == Outcome::fail) step.message = attempt.message;
  return step.outcome == Outcome::pass || step.outcome == Outcome::fail ? std::optional(step) : std::nullopt;
}

bool has_measured(const Attempt& attempt, std::string_view name) {
  return std::ranges::find(attempt.measurements, name, &Measurement::name) != attempt.measurements.end();
}

/// A step that has failed sets each as a limit. One that has passed does so only for a camera's verdict.
void add_how_it_was_tried(Attempt& step, const Attempt& attempt, const RunRecord& run) {
  const bool has_failed = step.outcome == Outcome::fail;
  const auto add = [&](const std::string& name, const char* text, bool is_limit) {
    step.measurements.push_back({.name = name, .text = text, .passed = !(is_limit && has_failed)});
    if (is_limit) step.measurements.back().limits.equals = text;
  };
  if (is_custom_step(step.kind)) return;
  if (has_measured(attempt, camera_looks_measurement)) add(judged_by_measurement, "the camera", true);
  if (has_measured(attempt, judged_by_measurement)) add(judged_by_measurement, "the operator", false);
  if (step.kind == "recover" || step.kind == "set_i2c_address")
    add("link", run.link.starts_with("i2c:") || run.link == "sim:i2c" ? "I²C" : "serial or USB", has_failed);
  for (const Write& write : run.writes) {
    if (write.step != attempt.step) continue;
    if (step.kind == "shipping_settings")
      add(write.setting, "saved", has_failed && write.status == WriteStatus::failed);
    if (step.kind != "set_baud") continue;
    const Number rate(std::int64_t{std::strtol(write.value.c_str(), nullptr, 10)});
    step.measurements.push_back({.name = "rate", .number = rate, .unit = "baud", .passed = !has_failed});
    if (has_failed) step.measurements.back().limits.min = rate;
  }
}

}  // namespace

// A step that is to be tried again has not had its last word, unless the next try was never judged.
std::vector<Attempt> judged_steps(const RunRecord& run) {
  std::vector<Attempt> steps;
  for (const Attempt& attempt : run.attempts) {
    std::optional<Attempt> step = judged_step(attempt);
    if (!step || (!attempt.is_final && step->outcome == Outcome::pass)) continue;
    step->step = attempt.step;
    add_how_it_was_tried(*step, attempt, run);
    std::erase_if(steps, [&](const Attempt& earlier) { return earlier.step == attempt.step; });
    steps.push_back(std::move(*step));
  }
  return steps;
}

bool needs_an_instrument(const Attempt& step) {
  return std::ranges::any_of(step.measurements, [](const Measurement& measured) {
    return measured.name == judged_by_measurement ? measured.limits.equals.has_value()
                                                  : !measured.passed && measured.number;
  });
}

}  // namespace firstpass::db
