#include "sequences/engine/verdict.hpp"

#include "fixtures/wording.hpp"

namespace firstpass {

void reach_verdict(db::RunRecord& record, std::size_t step_count) {
  using db::Outcome;
  const db::Attempt* first_failure = nullptr;
  const db::Attempt* interruption = nullptr;
  std::size_t ended = 0;
  bool any_passed = false;
  record.marginal = false;
  for (const db::Attempt& attempt : record.attempts) {
    if (!attempt.is_final) continue;
    ++ended;
    const bool is_housekeeping = attempt.kind == "setup" || attempt.kind == "teardown";
    any_passed = any_passed || (attempt.outcome == Outcome::pass && !is_housekeeping);
    if (first_failure == nullptr && attempt.outcome == Outcome::fail) first_failure = &attempt;
    if (interruption == nullptr && (attempt.outcome == Outcome::error || attempt.outcome == Outcome::aborted))
      interruption = &attempt;
    for (const db::Measurement& measured : attempt.measurements)
      record.marginal = record.marginal || measured.marginal;
  }

  const db::Attempt* decisive = interruption != nullptr ? interruption : first_failure;
  if (decisive == nullptr) {
    const bool whole = ended == step_count && any_passed;
    record.outcome = whole ? Outcome::pass : Outcome::error;
    record.cause = whole ? "" : "sequence";
    record.message =
        whole ? "" : phrase("no step ran, so nothing was tested: check the sequence's conditions");
    return;
  }
  const db::Attempt& named = first_failure != nullptr ? *first_failure : *decisive;
  record.outcome = decisive->outcome;
  record.marginal = false;
  record.failed_step = named.kind;
  record.failed_step_name = named.name;
  record.cause = decisive->cause;
  record.message = decisive->message;
}

void add_station_error(db::RunRecord& record, const std::string& cause, const std::string& message) {
  if (record.outcome == db::Outcome::pass || record.outcome == db::Outcome::fail) {
    record.outcome = db::Outcome::error;
    record.cause = cause;
  }
  record.message += (record.message.empty() ? "" : "; ") + message;
}

}  // namespace firstpass
