#include "sequences/engine/verdict/whole_retest.hpp"

#include <algorithm>
#include <set>

#include "db/quality/unit_reader.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/engine/verdict/verdict.hpp"

namespace firstpass {
namespace {

Message gap_under_hold(const db::UnitFacts& unit, const db::RunRecord& record) {
  std::string passed;
  for (const db::Attempt& attempt : record.attempts) {
    if (attempt.is_final && attempt.outcome == db::Outcome::pass)
      passed += db::step_key(attempt.kind, attempt.name) + "\n";
  }
  std::set<std::string> missing;
  for (const db::UnitHold* hold : unit.standing_holds()) {
    for (const std::string& step : db::steps_left_out(hold->steps, passed)) missing.insert(step);
  }
  if (missing.empty()) return {};
  return phrase("{} is on hold, and this run left out {}: test it with those steps, or have QA release it",
                unit.name(), join({missing.begin(), missing.end()}));
}

Message gap_after_failure(const db::UnitFacts& unit, const db::RunRecord& record) {
  const std::vector<const db::RunBrief*> failures = unit.open_failures();
  for (const db::Attempt& attempt : record.attempts) {
    const auto was_here = [&attempt](const db::RunBrief* failure) {
      return attempt.kind == failure->failed_step && attempt.name == failure->failed_step_name;
    };
    if (attempt.is_final && attempt.outcome == db::Outcome::skip && std::ranges::any_of(failures, was_here))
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
