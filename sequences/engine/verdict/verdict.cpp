#include "sequences/engine/verdict/verdict.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {

namespace {

/// The final attempts that keep a run from passing, by their indexes.
struct Setbacks {
  std::optional<std::size_t> failure;       ///< the first
  std::optional<std::size_t> interruption;  ///< the first that a failure does not stand over
  std::vector<std::size_t> later_errors;

  void add(const Run& run, std::size_t index) {
    const db::Outcome outcome = run.result.attempts.at(index).outcome;
    if (outcome == db::Outcome::fail && !failure) failure = index;
    if (outcome != db::Outcome::error && outcome != db::Outcome::aborted) return;
    if (failure && !casts_doubt(run, index)) {
      later_errors.push_back(index);
    } else if (!interruption) {
      interruption = index;
    }
  }
};

void explain_verdict(Run& run, const Setbacks& setbacks, std::size_t decisive) {
  db::RunRecord& record = run.result;
  const std::size_t named = setbacks.failure.value_or(decisive);
  record.outcome = record.attempts.at(decisive).outcome;
  record.cause = record.attempts.at(decisive).cause;
  record.marginal = false;
  record.failed_step = record.attempts.at(named).kind;
  record.failed_step_name = record.attempts.at(named).name;
  run.add_to_verdict(run.message_of_attempt(decisive));
  if (named != decisive)
    run.add_to_verdict(failure_beside_error(record.failed_step_name, run.message_of_attempt(named)));
  for (const std::size_t error : setbacks.later_errors)
    run.add_to_verdict(error_beside_failure(record.attempts.at(error).name, run.message_of_attempt(error)));
}

}  // namespace

bool casts_doubt(const Run& run, std::size_t attempt) {
  return run.step_of(run.result.attempts.at(attempt)).phase != Phase::teardown &&
         !run.endings.at(attempt).is_scripts_error;
}

Message error_beside_failure(const std::string& step, const Message& error) {
  return phrase("then '{}' had an error: {}", title(step), error);
}

Message failure_beside_error(const std::string& step, const Message& failure) {
  return phrase("'{}' also failed: {}", title(step), failure);
}

void reach_verdict(Run& run) {
  using db::Outcome;
  db::RunRecord& record = run.result;
  Setbacks setbacks;
  std::size_t ended = 0;
  bool any_passed = false;
  record.marginal = false;
  for (std::size_t index = 0; index < record.attempts.size(); ++index) {
    const db::Attempt& attempt = record.attempts[index];
    if (!attempt.is_final) continue;
    ++ended;
    any_passed = any_passed || (attempt.outcome == Outcome::pass && !run.step_of(attempt).is_housekeeping);
    setbacks.add(run, index);
    for (const db::Measurement& measured : attempt.measurements)
      record.marginal = record.marginal || measured.marginal;
  }
  if (const auto decisive = setbacks.interruption ? setbacks.interruption : setbacks.failure)
    return explain_verdict(run, setbacks, *decisive);

  const bool whole = ended == run.sequence().steps.size() && any_passed;
  record.outcome = whole ? Outcome::pass : Outcome::error;
  record.cause = whole ? "" : "sequence";
  if (!whole)
    run.add_to_verdict(phrase("no step ran, so nothing was tested: check the sequence's conditions"));
}

void add_station_error(Run& run, const std::string& cause, const Message& message) {
  db::RunRecord& record = run.result;
  if (record.outcome == db::Outcome::pass || record.outcome == db::Outcome::fail) {
    record.outcome = db::Outcome::error;
    record.cause = cause;
  }
  run.add_to_verdict(message);
}

}  // namespace firstpass
