#include "db/units/route.hpp"

#include <algorithm>

#include "db/values/routes.hpp"

namespace firstpass::db {
namespace {

/// How many of the route's stages it has passed, each pass knowing of the one before, since it was last
/// worked on.
std::size_t stages_passed(const History& history, const std::string& route,
                          const std::vector<std::string>& stages) {
  std::vector<const Fact*> before;
  for (std::size_t done = 0; done < stages.size(); ++done) {
    std::vector<const Fact*> passes;
    for (const Fact& pass : history.facts()) {
      if (!pass.is_pass() || pass.run.stage != stages[done] ||
          !are_versions_of_one_route(pass.run.route, route))
        continue;
      const auto is_unknown_work = [&](const Fact& fact) {
        return fact.restarts_route() && !history.knew(pass, fact);
      };
      const auto is_known = [&](const Fact* earlier) { return history.knew(pass, *earlier); };
      if (done == 0 ? std::ranges::none_of(history.facts(), is_unknown_work)
                    : std::ranges::any_of(before, is_known))
        passes.push_back(&pass);
    }
    if (passes.empty()) return done;
    before = std::move(passes);
  }
  return stages.size();
}

bool asks_for_steps(const Reason& reason) {
  return reason.why == Why::open_failure || (reason.why == Why::held && !reason.fact->until_released);
}

/// The place of the first stage of this route that the unit must pass, or pass again; past the last if there
/// is none.
std::size_t first_stage_due(const Standing& standing, const std::string& route,
                            const std::vector<std::string>& stages) {
  std::size_t due = stages_passed(standing.history, route, stages);
  for (const Reason& reason : standing.reasons) {
    if (!asks_for_steps(reason)) continue;
    const auto stage = std::ranges::find(stages, stage_to_repeat(standing.history, reason));
    due = std::min(due, static_cast<std::size_t>(stage - stages.begin()));
  }
  return due;
}

bool is_fresh_start(const Fact& fact) {
  return fact.kind == FactKind::rework || fact.kind == FactKind::returned;
}

/// The routes that it must finish, the latest last. After rework or a return, which are QA's, it may begin
/// another.
std::vector<std::string> routes_begun(const History& history) {
  const auto is_on_a_route = [](const Fact& fact) { return fact.is_verdict() && !fact.run.route.empty(); };
  std::vector<std::string> routes;
  for (const Fact& run : history.facts()) {
    const auto frees_it = [&](const Fact& start) {
      return is_fresh_start(start) && history.knew(start, run) &&
             std::ranges::any_of(history.facts(), [&](const Fact& later) {
               return is_on_a_route(later) && history.knew(later, start);
             });
    };
    if (!is_on_a_route(run) || std::ranges::any_of(history.facts(), frees_it)) continue;
    std::erase(routes, run.run.route);
    routes.push_back(run.run.route);
  }
  return routes;
}

bool may_begin_another_route(const History& history) {
  return std::ranges::any_of(history.facts(), [&](const Fact& start) {
    return is_fresh_start(start) && std::ranges::none_of(history.facts(), [&](const Fact& later) {
             return later.is_verdict() && history.knew(later, start);
           });
  });
}

}  // namespace

std::string stage_to_repeat(const History& history, const Reason& reason) {
  const Fact* run = reason.why == Why::held ? history.find(reason.fact->about) : reason.fact;
  return run == nullptr ? "" : run->run.stage;
}

bool is_due_elsewhere(const History& history, const Reason& reason, const std::string& route,
                      const std::string& stage) {
  const std::string due = stage_to_repeat(history, reason);
  return due != stage && std::ranges::count(stages_of(route), due) != 0;
}

void judge_route(Standing& standing) {
  const std::vector<std::string> begun = routes_begun(standing.history);
  if (begun.empty()) return;
  standing.route = begun.back();
  const Fact* pass = standing.pass;
  bool is_done = pass != nullptr && are_versions_of_one_route(pass->run.route, standing.route) &&
                 is_last_stage(pass->run.route, pass->run.stage);
  std::string next;
  for (const std::string& route : begun) {
    const std::vector<std::string> stages = stages_of(route);
    is_done = is_done && stages_passed(standing.history, route, stages) == stages.size();
    const std::size_t due = first_stage_due(standing, route, stages);
    if (due < stages.size() && (next.empty() || route == standing.route)) next = stages[due];
  }
  if (!is_done) {
    std::erase_if(standing.reasons, [](const Reason& reason) { return reason.why == Why::never_passed; });
    standing.reasons.push_back({Why::stage_not_passed});
  }
  const bool needs_a_pass = std::ranges::any_of(standing.reasons, [](const Reason& reason) {
    return asks_for_steps(reason) || (reason.why >= Why::other_part && reason.why != Why::under_test);
  });
  if (needs_a_pass) standing.next_stage = next.empty() ? stages_of(standing.route).back() : next;
}

std::optional<std::string> stage_instead_of(const Standing& standing, const std::string& route,
                                            const std::string& stage) {
  if (standing.route.empty() && route.empty()) return std::nullopt;
  const std::vector<std::string> stages = stages_of(route);
  if (!standing.route.empty() && !are_versions_of_one_route(standing.route, route)) {
    // Two stations that could not hear each other may have started it on two routes. It must then finish
    // both.
    const bool has_begun_it = std::ranges::count(routes_begun(standing.history), route) > 0;
    if (route.empty() || (!has_begun_it && !may_begin_another_route(standing.history)))
      return standing.next_stage;
  }
  const std::size_t due = std::min(first_stage_due(standing, route, stages), stages.size() - 1);
  const auto here = static_cast<std::size_t>(std::ranges::find(stages, stage) - stages.begin());
  // What a run outside the route has found may need the steps of any stage.
  const bool may_go_back = std::ranges::any_of(standing.reasons, [&](const Reason& reason) {
    return asks_for_steps(reason) &&
           std::ranges::find(stages, stage_to_repeat(standing.history, reason)) == stages.end();
  });
  if (here == due || (here < due && may_go_back)) return std::nullopt;
  return standing.next_stage.empty() && due + 1 == stages.size() ? "" : stages[due];
}

std::vector<const Fact*> passes_before_stage(const History& history, const std::string& route,
                                             const std::string& stage) {
  std::vector<const Fact*> passes;
  const auto facts = history.facts();
  for (const std::string& earlier : stages_of(route)) {
    if (earlier == stage) break;
    const auto pass = std::find_if(facts.rbegin(), facts.rend(), [&](const Fact& fact) {
      return fact.is_pass() && fact.run.stage == earlier;
    });
    if (pass != facts.rend()) passes.push_back(&*pass);
  }
  return passes;
}

}  // namespace firstpass::db
