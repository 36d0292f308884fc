#include "sequences/actions/prospects.hpp"

#include <algorithm>
#include <tuple>

#include "db/units/judged_steps.hpp"
#include "db/units/route.hpp"
#include "db/units/wording.hpp"

namespace firstpass {
namespace {

std::vector<const db::Attempt*> steps_out_of_reach(const StepApi& run, const db::Reason& reason) {
  std::vector<std::string> keys;
  for (const Step& step : run.sequence().steps) {
    const Reach reach = step.reach != nullptr ? step.reach(run) : Reach::whole;
    const std::string key = db::step_key(step.kind, step.name);
    const bool needs_whole = std::ranges::any_of(reason.steps, [&](const db::Attempt* earlier) {
      return db::step_key(*earlier) == key && db::needs_an_instrument(*earlier);
    });
    if (!step.is_switched_off && reach != Reach::none && (reach == Reach::whole || !needs_whole))
      keys.push_back(key);
  }
  return db::steps_left_out(reason, keys);
}

bool is_for_another_stage(const StepApi& run, const db::Standing& standing, const db::Reason& reason) {
  return db::is_due_elsewhere(standing.history, reason, run.record().route, run.record().stage);
}

/// A hold has a reason for each run that it doubts. The one that leaves the most undone here speaks for them,
/// or else one that is left to another stage.
bool speaks_for_its_hold(const StepApi& run, const db::Standing& standing, const db::Reason& hold) {
  const auto weight = [&](const db::Reason& other) {
    const bool is_same = other.why == db::Why::held && other.fact->name == hold.fact->name;
    const bool is_elsewhere = is_same && is_for_another_stage(run, standing, other);
    return std::tuple(is_same, is_elsewhere ? 0 : steps_out_of_reach(run, other).size(), is_elsewhere);
  };
  return &*std::ranges::max_element(standing.reasons, {}, weight) == &hold;
}

Message prospect_of_hold(const StepApi& run, const std::string& unit, const db::Reason& hold) {
  const std::vector<const db::Attempt*> missing = steps_out_of_reach(run, hold);
  if (missing.empty())
    return phrase("{} came with the hold {} ({}): a pass ends that hold", unit, hold.fact->name,
                  hold.fact->text);
  return phrase("this job cannot clear {}: its hold {} ({}) needs {}, which is not tested in that way here",
                unit, hold.fact->name, hold.fact->text, titles_of(missing));
}

Message prospect_of_failure(const StepApi& run, const std::string& unit, const db::Reason& failure) {
  if (!steps_out_of_reach(run, failure).empty())
    return phrase("this job cannot clear {}: it failed at {}, which is not tested in that way here", unit,
                  titles_of(failure.steps));
  const std::string limits = db::failed_limits_text(*failure.steps.at(0));
  if (limits.empty() || failure.fact->run.job == db::job_of(run.record())) return {};
  return phrase("this job cannot clear {} by other limits: it must pass {} within those that it failed ({})",
                unit, titles_of(failure.steps), limits);
}

}  // namespace

Message titles_of(const std::vector<const db::Attempt*>& steps) {
  Message titles;
  for (const db::Attempt* step : steps) titles += (titles.empty() ? "" : ", ") + title(step->name);
  return titles;
}

void tell_prospects(StepApi& run, const db::Standing& standing) {
  Message all;
  for (const db::Reason& reason : standing.reasons) {
    if (is_for_another_stage(run, standing, reason)) continue;
    Message one;
    if (reason.why == db::Why::held && speaks_for_its_hold(run, standing, reason))
      one = prospect_of_hold(run, standing.history.name(), reason);
    if (reason.why == db::Why::open_failure) one = prospect_of_failure(run, standing.history.name(), reason);
    if (!one.empty()) all += all.empty() ? one : "; " + one;
  }
  if (!all.empty()) run.dialogue.tell(all);
}

}  // namespace firstpass
