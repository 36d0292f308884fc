#include "db/units/fact.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "db/storage/sql.hpp"
#include "db/values/part_numbers.hpp"

namespace firstpass::db {
namespace {

constexpr std::array<std::string_view, 13> fact_kind_names{
    "run",    "note",   "label", "hold",       "hold released",       "waiver",
    "repair", "rework", "scrap", "relabelled", "controller replaced", "part number changed",
    "console"};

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

/// A step that is to be tried again has not had its last word, unless the next try was never judged.
std::vector<Attempt> judged_steps(const std::vector<Attempt>& attempts) {
  std::vector<Attempt> steps;
  for (const Attempt& attempt : attempts) {
    std::optional<Attempt> step = judged_step(attempt);
    if (!step || (!attempt.is_final && step->outcome == Outcome::pass)) continue;
    step->step = attempt.step;
    std::erase_if(steps, [&](const Attempt& earlier) { return earlier.step == attempt.step; });
    steps.push_back(std::move(*step));
  }
  return steps;
}

}  // namespace

std::string_view name_of(FactKind kind) { return fact_kind_names.at(static_cast<std::size_t>(kind)); }

FactKind fact_kind_named(std::string_view name) {
  const auto* const found = std::ranges::find(fact_kind_names, name);
  if (found == fact_kind_names.end())
    throw Error(fmt::format("the database holds the unknown kind of fact '{}'", name));
  return static_cast<FactKind>(found - fact_kind_names.begin());
}

std::string Fact::description() const {
  if (kind == FactKind::run) return run.message;
  if (kind == FactKind::label || name.empty()) return text;
  return kind == FactKind::repair ? repair_text(text, name) : name + ": " + text;
}

std::string repair_text(const std::string& action, const std::string& part) {
  return part.empty() ? action : action + " (part " + part + ")";
}

std::string step_key(const std::string& kind, const std::string& name) {
  return is_custom_step(kind) ? kind + ":" + name : kind;
}

std::string job_of(const RunRecord& run) {
  constexpr std::size_t digits = 12;
  return sha256_hex((run.sequence ? run.sequence->hash : "") + params_to_json(run.params)).substr(0, digits);
}

Fact fact_of(const RunRecord& run) {
  Fact fact{.kind = FactKind::run,
            .uuid = run.uuid,
            .serial = run.serial,
            .label = run.serial.empty() && run.label.empty() ? run.uuid : run.label,
            .knew = run.knew,
            .at = run.started_at,
            .station = run.station,
            .author = run.operator_name,
            .run = {run.id, run.purpose, run.outcome, run.model, part_number_in(run.params, run.model),
                    run.order, run.slot, run.failed_step, run.failed_step_name, run.cause, run.message,
                    job_of(run), judged_steps(run.attempts)}};
  for (const Write& write : run.writes) {
    fact.run.settings[write.setting] = clean_text(write.value);
    if (write.setting == "customer_data" || write.setting == "serial_number")
      fact.run.read_serial_back = write.status == WriteStatus::verified;
  }
  return fact;
}

}  // namespace firstpass::db
