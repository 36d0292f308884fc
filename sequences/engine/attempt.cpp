#include "sequences/engine/attempt.hpp"

#include "fixtures/problems.hpp"
#include "fixtures/wording.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_message = 4000;

void fail_on_first_bad_measurement(const db::Attempt& attempt) {
  for (const db::Measurement& measured : attempt.measurements) {
    if (measured.passed || !measured.is_set()) continue;
    if (measured.limits.equals == "yes" && measured.text == "no")
      throw UnitFault(measured.name + " out of limits", phrase("the answer to \"{}\" was no", measured.name));
    const std::string limits = measured.limits.text();
    throw UnitFault(measured.name + " out of limits",
                    phrase("{} is {}, outside its limits ({})", measured.name, measured.value_text(),
                           limits.empty() ? "a finite number" : limits));
  }
}

}  // namespace

bool judged(Run& run, bool is_script, const std::function<void()>& work) {
  using db::Outcome;
  const auto mark = [&run](Outcome outcome, const std::string& cause, std::string_view message) {
    db::Attempt& attempt = run.attempt();
    attempt.outcome = outcome;
    attempt.cause = db::clean_text(cause.substr(0, longest_message));
    attempt.message = db::clean_text(message.substr(0, longest_message));
  };
  try {
    try {
      work();
    } catch (const Skipped&) {
      fail_on_first_bad_measurement(run.attempt());  // Skipping does not undo what was measured.
      throw;
    }
    fail_on_first_bad_measurement(run.attempt());
    return true;
  } catch (const Skipped& reason) {
    mark(Outcome::skip, "", reason.what());
  } catch (const UnitFault& fault) {
    mark(Outcome::fail, fault.cause(), fault.what());
    run.attempt().parts = fault.parts();
  } catch (const Stopped& stop) {
    mark(Outcome::aborted, "stopped", stop.what());
  } catch (const TimedOut& late) {
    // A standard step only ever waits for the unit; a script may be looping.
    mark(is_script ? Outcome::error : Outcome::fail, "timeout",
         is_script
             ? phrase("the script {}: look for an endless loop, or raise the step's timeout_s", late.what())
             : phrase("the unit was too slow: the step {}", late.what()));
  } catch (const db::Error& error) {
    mark(Outcome::error, "database", error.what());
  } catch (const std::exception& error) {
    mark(Outcome::error, dynamic_cast<const BadInput*>(&error) != nullptr ? "sequence" : "equipment",
         error.what());
  }
  return false;
}

}  // namespace firstpass
