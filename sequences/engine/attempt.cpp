#include "sequences/engine/attempt.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/engine/admission.hpp"
#include "sequences/engine/verdict.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_message = 4000;

std::optional<UnitFault> first_bad_measurement(const db::Attempt& attempt) {
  for (const db::Measurement& measured : attempt.measurements) {
    if (measured.passed || !measured.is_set()) continue;
    if (measured.limits.equals == "yes" && measured.text == "no")
      return UnitFault(measured.name + " out of limits",
                       phrase("the answer to \"{}\" was no", measured.name));
    const std::string limits = measured.limits.text();
    return UnitFault(measured.name + " out of limits",
                     phrase("{} is {}, outside its limits ({})", measured.name, measured.value_text(),
                            limits.empty() ? "a finite number" : limits));
  }
  return std::nullopt;
}

void mark_attempt(db::Attempt& attempt, db::Outcome outcome, const std::string& cause,
                  std::string_view message) {
  attempt.outcome = outcome;
  attempt.cause = db::clean_text(cause.substr(0, longest_message));
  attempt.message = db::clean_text(message.substr(0, longest_message));
}

void mark_failed(db::Attempt& attempt, const UnitFault& fault) {
  mark_attempt(attempt, db::Outcome::fail, fault.cause(), fault.what());
  attempt.parts = fault.parts();
}

/// An error or a stop does not hide what the step had already found wrong with the unit.
void mark_interrupted(db::Attempt& attempt, db::Outcome outcome, const std::string& cause,
                      const std::string& message) {
  const std::optional<UnitFault> fault = attempt.outcome == db::Outcome::fail
                                             ? UnitFault(attempt.cause, attempt.message, attempt.parts)
                                             : first_bad_measurement(attempt);
  mark_attempt(attempt, outcome, cause, message);
  if (!fault) return;
  if (casts_doubt(attempt)) {
    attempt.message += "; " + db::clean_text(failure_beside_error(attempt.name, fault->what()));
    return;
  }
  const std::string error = error_beside_failure(attempt.name, attempt.message);
  mark_failed(attempt, *fault);
  attempt.message += "; " + error;
}

bool is_in_teardown(Run& run) {
  const auto index = static_cast<std::size_t>(run.attempt().step - 1);
  return index < run.sequence.steps.size() && run.sequence.steps[index].phase == Phase::teardown;
}

}  // namespace

bool judged(Run& run, bool is_script, const std::function<void()>& work) {
  using db::Outcome;
  run.attempt().in_teardown = is_in_teardown(run);
  std::optional<std::string> skipped;
  try {
    try {
      work();
    } catch (const Skipped& reason) {
      skipped = reason.what();  // Skipping does not undo what was measured.
    }
    const std::optional<UnitFault> fault = first_bad_measurement(run.attempt());
    if (fault && !is_bad(run.attempt().outcome)) mark_failed(run.attempt(), *fault);
    if (!fault && skipped) mark_attempt(run.attempt(), Outcome::skip, "", *skipped);
    return !fault && !skipped;
  } catch (const UnitFault& fault) {
    mark_failed(run.attempt(), fault);
  } catch (const Stopped& stop) {
    mark_interrupted(run.attempt(), Outcome::aborted, "stopped", stop.what());
  } catch (const TimedOut& late) {
    // A standard step only ever waits for the unit; a script may be looping.
    if (is_script) {
      mark_interrupted(
          run.attempt(), Outcome::error, "timeout",
          phrase("the script {}: look for an endless loop, or raise the step's timeout_s", late.what()));
    } else {
      mark_failed(run.attempt(), {"timeout", phrase("the unit was too slow: the step {}", late.what())});
    }
  } catch (const TurnedAway& refusal) {
    mark_interrupted(run.attempt(), Outcome::error, refusal.cause, refusal.what());
  } catch (const db::Error& error) {
    mark_interrupted(run.attempt(), Outcome::error, "database", error.what());
  } catch (const BadInput& mistake) {
    mark_interrupted(run.attempt(), Outcome::error, "sequence", mistake.what());
  } catch (const std::exception& error) {
    mark_interrupted(run.attempt(), Outcome::error, "equipment", error.what());
  }
  return false;
}

}  // namespace firstpass
