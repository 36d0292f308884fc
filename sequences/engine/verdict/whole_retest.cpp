#include "sequences/engine/verdict/whole_retest.hpp"

#include <set>

#include "db/quality/unit_reader.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/engine/verdict/verdict.hpp"

namespace firstpass {
namespace {

using StepKeys = std::set<std::string>;

StepKeys steps_that_ended_as(const db::RunRecord& record, db::Outcome outcome) {
  StepKeys keys;
  for (const db::Attempt& attempt : record.attempts) {
    if (attempt.is_final && attempt.outcome == outcome) keys.insert(db::step_key(attempt.kind, attempt.name));
  }
  return keys;
}

Message gap_under_hold(const db::UnitFacts& unit, const db::RunRecord& record) {
  const StepKeys passed = steps_that_ended_as(record, db::Outcome::pass);
  StepKeys missing;
  for (const db::UnitHold* hold : unit.standing_holds()) {
    for (const std::string& step : split(hold->steps, '\n')) {
      if (!step.empty() && !passed.contains(step)) missing.insert(step);
    }
  }
  if (missing.empty()) return {};
  return phrase("{} is on hold, and this run left out {}: test it with those steps, or have QA release it",
                unit.name(), join({missing.begin(), missing.end()}));
}

Message gap_after_failure(const db::UnitFacts& unit, const db::RunRecord& record) {
  if (unit.failures_in_a_row() == 0) return {};
  const db::RunBrief& failure = *unit.last_verdict();
  for (const db::Attempt& attempt : record.attempts) {
    if (attempt.is_final && attempt.outcome == db::Outcome::skip && attempt.kind == failure.failed_step &&
        attempt.name == failure.failed_step_name)
      return phrase(
          "{} has failed at {}, and this run skipped that step: test it there, or take it to repair",
          unit.name(), title(attempt.name));
  }
  return {};
}

}  // namespace

void require_whole_retest(Run& run) {
  const db::RunRecord& record = run.result;
  if (record.outcome != db::Outcome::pass || record.purpose != db::Purpose::production ||
      run.is_golden(record.serial))
    return;
  const bool limits_retests = run.sequence().retests.has_value();
  try {
    const db::UnitFacts unit = run.ledger.read([&](db::Connection& connection) {
      return limits_retests || db::has_had_holds(connection)
                 ? db::load_unit(connection, {record.serial, record.label})
                 : db::UnitFacts();
    });
    Message gap = gap_under_hold(unit, record);
    if (gap.empty() && limits_retests) gap = gap_after_failure(unit, record);
    if (!gap.empty()) add_station_error(run, "incomplete retest", gap);
  } catch (const db::Error& error) {
    add_station_error(run, "database", error.what());
  }
}

}  // namespace firstpass
