#include "sequences/engine/verdict.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {

namespace {

/// The final attempts that keep a run from passing.
struct Setbacks {
  const db::Attempt* failure = nullptr;       ///< the first
  const db::Attempt* interruption = nullptr;  ///< the first that a failure does not stand over
  std::vector<const db::Attempt*> later_errors;

  void add(const db::Attempt& attempt) {
    if (attempt.outcome == db::Outcome::fail && failure == nullptr) failure = &attempt;
    if (attempt.outcome != db::Outcome::error && attempt.outcome != db::Outcome::aborted) return;
    if (failure != nullptr && !casts_doubt(attempt)) {
      later_errors.push_back(&attempt);
    } else if (interruption == nullptr) {
      interruption = &attempt;
    }
  }
};

void explain_verdict(db::RunRecord& record, const Setbacks& setbacks) {
  const db::Attempt& decisive = setbacks.interruption != nullptr ? *setbacks.interruption : *setbacks.failure;
  const db::Attempt& named = setbacks.failure != nullptr ? *setbacks.failure : decisive;
  record.outcome = decisive.outcome;
  record.marginal = false;
  record.failed_step = named.kind;
  record.failed_step_name = named.name;
  record.cause = decisive.cause;
  record.message = decisive.message;
  if (&named != &decisive) record.message += "; " + failure_beside_error(named.name, named.message);
  for (const db::Attempt* error : setbacks.later_errors)
    record.message += "; " + error_beside_failure(error->name, error->message);
}

}  // namespace

bool casts_doubt(const db::Attempt& interrupted) {
  return !interrupted.in_teardown && interrupted.cause != "sequence" && interrupted.cause != "timeout";
}

std::string error_beside_failure(const std::string& step, const std::string& error) {
  return phrase("then '{}' had an error: {}", step, error);
}

std::string failure_beside_error(const std::string& step, const std::string& failure) {
  return phrase("'{}' also failed: {}", step, failure);
}

void reach_verdict(db::RunRecord& record, std::size_t step_count) {
  using db::Outcome;
  Setbacks setbacks;
  std::size_t ended = 0;
  bool any_passed = false;
  record.marginal = false;
  for (const db::Attempt& attempt : record.attempts) {
    if (!attempt.is_final) continue;
    ++ended;
    const bool is_housekeeping = attempt.kind == "setup" || attempt.kind == "teardown";
    any_passed = any_passed || (attempt.outcome == Outcome::pass && !is_housekeeping);
    setbacks.add(attempt);
    for (const db::Measurement& measured : attempt.measurements)
      record.marginal = record.marginal || measured.marginal;
  }
  if (setbacks.failure != nullptr || setbacks.interruption != nullptr)
    return explain_verdict(record, setbacks);

  const bool whole = ended == step_count && any_passed;
  record.outcome = whole ? Outcome::pass : Outcome::error;
  record.cause = whole ? "" : "sequence";
  record.message = whole ? "" : phrase("no step ran, so nothing was tested: check the sequence's conditions");
}

void add_station_error(db::RunRecord& record, const std::string& cause, const std::string& message) {
  if (record.outcome == db::Outcome::pass || record.outcome == db::Outcome::fail) {
    record.outcome = db::Outcome::error;
    record.cause = cause;
  }
  record.message += (record.message.empty() ? "" : "; ") + message;
}

}  // namespace firstpass
