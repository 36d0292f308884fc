#include "sequences/engine/verdict/whole_retest.hpp"

#include <algorithm>

#include "db/units/route.hpp"
#include "sequences/actions/prospects.hpp"
#include "sequences/engine/verdict/verdict.hpp"

namespace firstpass {
namespace {

std::vector<std::string> keys_of_steps(const db::RunRecord& record, db::Outcome outcome) {
  std::vector<std::string> keys;
  for (const db::Attempt& attempt : record.attempts) {
    if (attempt.is_final && attempt.outcome == outcome) keys.push_back(db::step_key(attempt));
  }
  return keys;
}

/// Two doubted runs may each have steps that the other lacks. They must then be repeated one after the other.
bool repeats_another_doubt(const db::Standing& unit, const db::Reason& hold,
                           const std::vector<std::string>& passed) {
  std::vector<std::string> doubted;
  doubted.reserve(hold.steps.size());
  for (const db::Attempt* step : hold.steps) doubted.push_back(db::step_key(*step));
  return std::ranges::any_of(unit.reasons, [&](const db::Reason& other) {
    return other.why == db::Why::held && db::steps_left_out(other, passed).empty() &&
           !db::steps_left_out(other, doubted).empty();
  });
}

Message gap_in_retest(const Run& run, const db::Standing& unit, const db::Reason& reason) {
  if (db::is_due_elsewhere(unit.history, reason, run.result.route, run.result.stage)) return {};
  const std::vector<std::string> passed = keys_of_steps(run.result, db::Outcome::pass);
  const std::vector<const db::Attempt*> missing = db::steps_left_out(reason, passed);
  if (missing.empty()) return {};
  if (reason.why == db::Why::held && repeats_another_doubt(unit, reason, passed)) return {};
  if (reason.why == db::Why::held)
    return phrase("{} is on hold, and this run left out {}: test it with those steps, or have QA release it",
                  unit.history.name(), titles_of(missing));
  const bool was_skipped = db::steps_left_out(reason, keys_of_steps(run.result, db::Outcome::skip)).empty();
  if (!run.sequence().retests || !was_skipped || unit.failures_in_a_row == 0) return {};
  return phrase(
      "{} has failed at {}, and this run skipped that step: test it there, or have QA waive the failure",
      unit.history.name(), titles_of(missing));
}

}  // namespace

void require_whole_retest(Run& run) {
  const db::RunRecord& record = run.result;
  const std::optional<db::Standing>& unit = run.unit.standing;
  if (!unit || record.outcome != db::Outcome::pass || record.purpose != db::Purpose::production) return;
  for (const db::Reason& reason : unit->reasons) {
    const Message gap = gap_in_retest(run, *unit, reason);
    if (!gap.empty()) return add_station_error(run, "incomplete retest", gap);
  }
}

}  // namespace firstpass
