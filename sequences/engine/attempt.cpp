#include "sequences/engine/attempt.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "sequences/actions/supply_voltage.hpp"
#include "sequences/api/tool_access.hpp"
#include "sequences/engine/verdict/verdict.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_cause = 4000;

std::optional<UnitFault> first_bad_measurement(const db::Attempt& attempt) {
  for (const db::Measurement& measured : attempt.measurements) {
    if (measured.passed || !measured.is_set()) continue;
    if (measured.source == db::Source::person && measured.text == "no")
      return UnitFault(measured.name + " out of limits",
                       phrase("the answer to \"{}\" was no", measured.name));
    const std::string limits = measured.limits.text();
    return UnitFault(measured.name + " out of limits",
                     phrase("{} is {}, outside its limits ({})", measured.name, measured.value_text(),
                            limits.empty() ? "a finite number" : limits));
  }
  return std::nullopt;
}

void mark_attempt(Run& run, db::Outcome outcome, const std::string& cause, const Message& message) {
  db::Attempt& attempt = run.attempt();
  attempt.outcome = outcome;
  attempt.cause = db::clean_text(cause.substr(0, longest_cause));
  run.set_attempts_message(message);
}

void mark_failed(Run& run, const UnitFault& fault) {
  mark_attempt(run, db::Outcome::fail, fault.cause(), message_of(fault));
  run.attempt().parts = fault.parts();
  run.ending().symptom = fault.symptom();
}

enum class Culprit { other, script };

/// An error or a stop does not hide what the step had already found wrong with the unit.
void mark_interrupted(Run& run, db::Outcome outcome, Culprit culprit, const std::string& cause,
                      const Message& message) {
  const db::Attempt& attempt = run.attempt();
  const std::optional<UnitFault> fault =
      attempt.outcome == db::Outcome::fail
          ? UnitFault(attempt.cause, run.message_of_attempt(run.current_attempt), attempt.parts)
          : first_bad_measurement(attempt);
  mark_attempt(run, outcome, cause, message);
  run.ending().is_scripts_error = culprit == Culprit::script;
  if (!fault) return;
  if (casts_doubt(run, run.current_attempt))
    return run.set_attempts_message(message + "; " + failure_beside_error(attempt.name, message_of(*fault)));
  mark_failed(run, *fault);
  run.set_attempts_message(message_of(*fault) + ("; " + error_beside_failure(attempt.name, message)));
}

}  // namespace

bool judged(Run& run, bool is_script, const std::function<void()>& work) {
  using db::Outcome;
  std::optional<std::string> skipped;
  try {
    try {
      work();
    } catch (const Skipped& reason) {
      skipped = reason.what();  // Skipping does not undo what was measured.
    }
    const std::optional<UnitFault> fault = first_bad_measurement(run.attempt());
    if (fault && !is_bad(run.attempt().outcome)) mark_failed(run, *fault);
    if (!fault && skipped) mark_attempt(run, Outcome::skip, "", *skipped);
    return !fault && !skipped;
  } catch (const UnitFault& fault) {
    mark_failed(run, fault);
  } catch (const Stopped& stop) {
    mark_interrupted(run, Outcome::aborted, Culprit::other, "stopped", message_of(stop));
  } catch (const TimedOut& late) {
    // A standard step only ever waits for the unit; a script may be looping.
    if (is_script) {
      mark_interrupted(
          run, Outcome::error, Culprit::script, "timeout",
          phrase("the script {}: look for an endless loop, or raise the step's timeout_s", message_of(late)));
    } else {
      mark_failed(run, {"timeout", phrase("the unit was too slow: the step {}", message_of(late))});
    }
  } catch (const TurnedAway& refusal) {
    mark_interrupted(run, Outcome::error, Culprit::other, refusal.cause, message_of(refusal));
  } catch (const db::Error& error) {
    mark_interrupted(run, Outcome::error, Culprit::other, "database", message_of(error));
  } catch (const BadInput& mistake) {
    mark_interrupted(run, Outcome::error, Culprit::script, "sequence", message_of(mistake));
  } catch (const std::exception& error) {
    mark_interrupted(run, Outcome::error, Culprit::other, "equipment", message_of(error));
  }
  return false;
}

void put_back_equipment(Run& run) {
  run.tools().end_attempt();
  if (run.unit.has_other_volts) judged(run, false, [&] { restore_supply_volts(run); });
}

}  // namespace firstpass
