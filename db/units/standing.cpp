#include "db/units/standing.hpp"

#include <algorithm>
#include <charconv>
#include <functional>

#include "db/units/route.hpp"
#include "db/values/routes.hpp"

namespace firstpass::db {
namespace {

template <typename Test>
bool is_followed_by(const History& history, const Fact& fact, Test test) {
  const auto later = history.facts().subspan(static_cast<std::size_t>(&fact - history.facts().data()) + 1);
  return std::ranges::any_of(later,
                             [&](const Fact& other) { return test(other) && history.knew(other, fact); });
}

/// A firmware's version is a text that has numbers for limits.
std::optional<Number> number_of(const Measurement& measured) {
  if (measured.number || !measured.text) return measured.number;
  const char* const end = measured.text->data() + measured.text->size();
  double number = 0;
  const auto [stop, problem] = std::from_chars(measured.text->data(), end, number);
  return problem == std::errc() && stop == end ? std::optional(Number(number)) : std::nullopt;
}

/// For a value that has passed its own limits.
bool is_within(const Measurement& measured, const Limits& limits) {
  const std::optional<Number> number = number_of(measured);
  const std::optional<Number> least = number ? number : measured.limits.min;
  const std::optional<Number> most = number ? number : measured.limits.max;
  return (!limits.equals || measured.text == limits.equals) &&
         (!limits.min || (least && *least >= *limits.min)) && (!limits.max || (most && *most <= *limits.max));
}

/// A script may measure under one name again and again. The reading with the same limits is then the repeat
/// of an earlier one, or else the reading that has its turn.
const Measurement* repeat_of(const Measurement& earlier, const Attempt& step, const Attempt& retest) {
  const auto is_alike = [&](const Measurement& other) {
    return other.name == earlier.name && other.unit == earlier.unit;
  };
  auto turn = std::count_if(step.measurements.data(), &earlier, is_alike);
  const Measurement* found = nullptr;
  for (const Measurement& again : retest.measurements) {
    if (is_alike(again) && again.limits == earlier.limits) return &again;
    if (is_alike(again) && turn-- >= 0) found = &again;
  }
  return found;
}

/// A retest must measure again all that was judged. Only a good boot time is spared, which few slots can see.
bool may_be_left_out(const Measurement& measured, const Attempt& step) {
  const Limits& limits = measured.limits;
  const bool was_judged = limits.min || limits.max || limits.equals;
  return measured.passed &&
         (!was_judged || (measured.name == boot_time_measurement && !is_custom_step(step.kind)));
}

bool repeats(const Attempt& retest, const Attempt& step, Why why) {
  if (retest.outcome != Outcome::pass || step_key(retest) != step_key(step)) return false;
  return std::ranges::all_of(step.measurements, [&](const Measurement& earlier) {
    if (why == Why::open_failure && earlier.passed) return true;
    const Measurement* again = repeat_of(earlier, step, retest);
    if (again == nullptr) return may_be_left_out(earlier, step);
    return again->limits == earlier.limits || is_within(*again, earlier.limits);
  });
}

bool repeats_all(const RunDigest& retest, const Reason& reason) {
  std::vector<bool> is_used(retest.steps.size());
  return std::ranges::all_of(reason.steps, [&](const Attempt* step) {
    for (std::size_t place = 0; place < retest.steps.size(); ++place) {
      if (is_used[place] || !repeats(retest.steps[place], *step, reason.why)) continue;
      is_used[place] = true;
      return true;
    }
    return false;
  });
}

bool asks_the_same(const Reason& one, const Reason& other) {
  if (one.why != Why::open_failure || other.why != one.why)
    return one.why == other.why && one.why != Why::held;
  const auto failed_limits = [](const Attempt& step) {
    std::string text = step_key(step);
    for (const Measurement& measured : step.measurements) {
      if (!measured.passed) text += measured.name + measured.limits.text();
    }
    return text;
  };
  return failed_limits(*one.steps[0]) == failed_limits(*other.steps[0]);
}

/// A later reason takes the place of an earlier one that asks the same.
void add(Standing& standing, Reason reason) {
  std::erase_if(standing.reasons, [&](const Reason& earlier) { return asks_the_same(earlier, reason); });
  standing.reasons.push_back(std::move(reason));
}

void judge_failures(Standing& standing, const Fact& run) {
  const History& history = standing.history;
  bool is_open = false;
  bool has_failed = false;
  bool is_all_waived = true;
  for (const Attempt& step : run.run.steps) {
    if (step.outcome != Outcome::fail) continue;
    has_failed = true;
    const Reason failure{Why::open_failure, &run, {&step}};
    const auto waives = [&](const Fact& fact) {
      return fact.kind == FactKind::waiver && fact.about == step_key(step);
    };
    const auto closes = [&](const Fact& fact) { return fact.is_verdict() && repeats_all(fact.run, failure); };
    if (is_followed_by(history, run, waives)) continue;
    is_all_waived = false;
    if (is_followed_by(history, run, closes)) continue;
    is_open = true;
    add(standing, failure);
  }
  const auto deals_with_it = [is_open](const Fact& fact) {
    return fact.kind == FactKind::repair || (fact.is_pass() && !is_open);
  };
  if (run.is_failure() && !(has_failed && is_all_waived) && !is_followed_by(history, run, deals_with_it))
    ++standing.failures_in_a_row;
}

Reason doubt_of(const Fact& cause, const Fact* run) {
  Reason doubt{Why::held, &cause};
  if (run == nullptr) return doubt;
  for (const Attempt& step : run->run.steps) doubt.steps.push_back(&step);
  return doubt;
}

bool is_settled(const History& history, const Reason& doubt) {
  return is_followed_by(history, *doubt.fact,
                        [&](const Fact& fact) { return fact.is_pass() && repeats_all(fact.run, doubt); });
}

/// The verdict that it names or, failing that, the last of which it knew.
const Fact* run_doubted_by(const History& history, const Fact& hold) {
  if (const Fact* named = history.find(hold.about)) return named;
  const auto last = std::find_if(history.facts().rbegin(), history.facts().rend(), [&](const Fact& fact) {
    return fact.is_verdict() && history.knew(hold, fact);
  });
  return last == history.facts().rend() ? nullptr : &*last;
}

void judge_hold(Standing& standing, const Fact& hold) {
  const History& history = standing.history;
  const auto releases = [&](const Fact& fact) {
    return fact.kind == FactKind::release && fact.about == hold.uuid;
  };
  if (std::ranges::any_of(history.facts(), releases)) return;
  Reason held = doubt_of(hold, hold.until_released ? nullptr : run_doubted_by(history, hold));
  if (hold.until_released || !is_settled(history, held)) add(standing, std::move(held));
}

/// How a fact may have undone what a pass proved or saved, if that pass did not know of it.
std::optional<Why> change_by(const Fact& fact, const Fact* pass) {
  switch (fact.kind) {
    case FactKind::rework: return Why::reworked;
    case FactKind::repair: return Why::repaired;
    case FactKind::returned: return Why::returned;
    case FactKind::controller_replaced: return Why::controller_replaced;
    case FactKind::console: return Why::settings_changed;
    case FactKind::run: break;
    default: return std::nullopt;
  }
  if (pass == nullptr || &fact == pass) return std::nullopt;
  const RunDigest& run = fact.run;
  // Recovery takes the lock off and puts the defaults back, also in a run that is cut off and records
  // nothing.
  if (run.outcome != Outcome::pass && !run.left_unit_alone()) return Why::run_not_passed;
  if (fact.is_pass() && run.part != pass->run.part) return Why::settings_changed;
  return setting_changed_by(run, pass->run).empty() ? std::nullopt : std::optional(Why::settings_changed);
}

std::vector<Reason> changes_since(const History& history, const Fact* pass) {
  std::vector<Reason> changes;
  for (const Fact& fact : history.facts()) {
    const std::optional<Why> why =
        pass != nullptr && history.knew(*pass, fact) ? std::nullopt : change_by(fact, pass);
    // A failure after it is a change too, and says more.
    if (why && !is_followed_by(history, fact, std::mem_fn(&Fact::is_failure)))
      changes.push_back({*why, &fact});
  }
  return changes;
}

bool ends_a_route(const Fact& pass) {
  return !pass.run.route.empty() && is_last_stage(pass.run.route, pass.run.stage);
}

/// Passes that did not know of each other are equally late. The one that leaves the least in doubt counts,
/// and of equals, one that ends a route.
void judge_pass(Standing& standing) {
  const History& history = standing.history;
  std::vector<const Fact*> latest;
  std::vector<Reason> changes;
  for (auto fact = history.facts().rbegin(); fact != history.facts().rend(); ++fact) {
    if (!fact->is_pass() ||
        std::ranges::any_of(latest, [&](const Fact* pass) { return history.knew(*pass, *fact); }))
      continue;
    latest.push_back(&*fact);
    std::vector<Reason> its_own = changes_since(history, &*fact);
    if (standing.pass != nullptr && std::pair(its_own.size(), !ends_a_route(*fact)) >=
                                        std::pair(changes.size(), !ends_a_route(*standing.pass)))
      continue;
    standing.pass = &*fact;
    changes = std::move(its_own);
  }
  if (standing.pass == nullptr) changes = changes_since(history, nullptr);
  const bool has_open_failure = standing.reason(Why::open_failure) != nullptr;
  for (Reason& change : changes) {
    if (change.why != Why::run_not_passed || !has_open_failure) add(standing, std::move(change));
  }
  if (standing.pass == nullptr && !has_open_failure) add(standing, {Why::never_passed});
}

/// A unit cannot report its options. Its own order may change them, since that was then corrected on record.
bool may_follow(const RunDigest& pass, const Fact& claim) {
  return pass.part == claim.part() ||
         (claim.is_pass() &&
          (pass.model != claim.run.model || (!pass.order.empty() && pass.order == claim.run.order)));
}

void judge_part(Standing& standing) {
  for (const Fact& fact : standing.history.facts()) {
    if (fact.kind != FactKind::part_changed && !fact.is_pass()) continue;
    std::erase_if(standing.part_claims, [&](const Fact* claim) {
      return standing.history.knew(fact, *claim) && (!fact.is_pass() || may_follow(fact.run, *claim));
    });
    standing.part_claims.push_back(&fact);
  }
  for (const Fact* claim : standing.part_claims) {
    if (standing.pass != nullptr && claim->part() != standing.pass->run.part)
      add(standing, {Why::other_part, claim});
  }
}

/// The passes on which the unit left before this return. There are several only if two stations each shipped
/// it.
std::vector<const Fact*> passes_undone_by(const History& history, const Fact& back) {
  const auto is_known_shipment = [&](const Fact& fact) {
    return fact.kind == FactKind::shipment && history.knew(back, fact);
  };
  std::vector<const Fact*> passes;
  for (const Fact& fact : history.facts()) {
    if (!back.about.empty() || !is_known_shipment(fact) || is_followed_by(history, fact, is_known_shipment))
      continue;
    if (const Fact* pass = history.find(fact.about)) passes.push_back(pass);
  }
  return passes;
}

/// The customer must find the unit where they left it, even if a sequence of the same name has changed since.
bool has_lost_link_settings(const Fact& shipped, const Fact& now) {
  return std::ranges::any_of(std::array{"baud", "i2c_address"}, [&](const char* setting) {
    const auto then = shipped.run.settings.find(setting);
    return then != shipped.run.settings.end() &&
           (!now.run.settings.contains(setting) || now.run.settings.at(setting) != then->second);
  });
}

void judge_shipments(Standing& standing) {
  const History& history = standing.history;
  const auto is_return = [](const Fact& fact) { return fact.kind == FactKind::returned; };
  const auto is_either = [&](const Fact& fact) { return is_return(fact) || fact.kind == FactKind::shipment; };
  for (const Fact& fact : history.facts()) {
    if (fact.kind == FactKind::shipment && !is_followed_by(history, fact, is_return)) {
      standing.shipment = &fact;
      add(standing, {Why::shipped, &fact});
    }
    if (!is_return(fact) || is_followed_by(history, fact, is_either)) continue;
    standing.came_back = &fact;
    for (const Fact* shipped : passes_undone_by(history, fact)) {
      if (standing.pass != nullptr && has_lost_link_settings(*shipped, *standing.pass))
        add(standing, {Why::returned, &fact});
    }
  }
}

Next next_after(const Standing& standing, const Reason& reason) {
  switch (reason.why) {
    case Why::scrapped: return Next::scrap;
    case Why::held: return reason.fact->until_released ? Next::ask_qa : Next::test;
    case Why::label_conflict: return Next::ask_qa;
    case Why::shipped: return Next::nothing;
    case Why::other_part: return standing.part_claims.size() == 1 ? Next::test : Next::ask_qa;
    case Why::open_failure: {
      const Fact* last = standing.history.last_verdict();
      return standing.failures_in_a_row > 0 && last != nullptr && last->is_failure() ? Next::repair
                                                                                     : Next::test;
    }
    case Why::under_test: return Next::wait;
    default: return Next::test;
  }
}

}  // namespace

const Reason* Standing::reason(Why why) const {
  const auto found = std::ranges::find(reasons, why, &Reason::why);
  return found == reasons.end() ? nullptr : &*found;
}

std::vector<const Fact*> Standing::holds() const {
  std::vector<const Fact*> standing;
  for (const Reason& one : reasons) {
    if (one.why == Why::held) standing.push_back(one.fact);
  }
  return standing;
}

std::string Standing::part() const { return part_claims.empty() ? "" : part_claims.back()->part(); }

std::string Standing::part_in_the_way_of(const RunDigest& new_pass) const {
  const auto claim =
      std::ranges::find_if(part_claims, [&](const Fact* one) { return !may_follow(new_pass, *one); });
  return claim == part_claims.end() ? "" : (*claim)->part();
}

Standing standing_of(History history) {
  Standing standing{std::move(history)};
  for (const Fact& fact : standing.history.facts()) {
    if (fact.kind == FactKind::scrap && standing.reason(Why::scrapped) == nullptr)
      add(standing, {Why::scrapped, &fact});
    if (fact.kind == FactKind::hold) judge_hold(standing, fact);
    if (fact.kind == FactKind::run) judge_failures(standing, fact);
  }
  judge_pass(standing);
  judge_part(standing);
  judge_shipments(standing);
  judge_route(standing);
  if (!standing.history.conflict.empty()) add(standing, {Why::label_conflict});
  if (standing.history.is_under_test) add(standing, {Why::under_test});
  std::ranges::stable_sort(standing.reasons, {}, &Reason::why);
  for (const Reason& reason : standing.reasons)
    standing.next = std::max(standing.next, next_after(standing, reason));
  return standing;
}

const Fact* pass_to_repeat(const Standing& standing) {
  if (standing.came_back == nullptr) return nullptr;
  const std::vector<const Fact*> passes = passes_undone_by(standing.history, *standing.came_back);
  return passes.empty() ? nullptr : passes.back();
}

std::vector<const Attempt*> steps_left_out(const Reason& reason, std::vector<std::string> keys) {
  std::vector<const Attempt*> missing;
  for (const Attempt* step : reason.steps) {
    const auto found = std::ranges::find(keys, step_key(*step));
    found == keys.end() ? missing.push_back(step) : void(keys.erase(found));
  }
  return missing;
}

std::string setting_changed_by(const RunDigest& run, const RunDigest& pass) {
  for (const auto& [setting, value] : run.settings) {
    if (!pass.settings.contains(setting) || pass.settings.at(setting) != value) return setting;
  }
  for (const auto& saved : pass.settings) {
    if (run.wiped(saved.first)) return saved.first;
  }
  return {};
}

bool passes_failed_steps(const Fact& retest, const Fact& run) {
  return std::ranges::all_of(run.run.steps, [&](const Attempt& step) {
    return step.outcome != Outcome::fail || repeats_all(retest.run, {Why::open_failure, &run, {&step}});
  });
}

bool has_been_repeated(const History& history, const Fact& run) {
  return is_settled(history, doubt_of(run, &run));
}

bool may_have_lost_serial(const History& history) {
  return std::ranges::any_of(history.facts(), [&](const Fact& fact) {
    return (fact.kind == FactKind::rework || fact.kind == FactKind::controller_replaced) &&
           !is_followed_by(history, fact, [](const Fact& later) { return later.run.read_serial_back; });
  });
}

}  // namespace firstpass::db
