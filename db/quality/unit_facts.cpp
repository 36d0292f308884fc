#include "db/quality/unit_facts.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace firstpass::db {

std::string UnitFacts::name() const {
  if (!serial.empty()) return serial;
  return label.empty() && !runs.empty() ? runs.back().uuid : label;
}

const RunBrief* UnitFacts::last_verdict() const {
  const auto last = std::find_if(runs.rbegin(), runs.rend(), std::mem_fn(&RunBrief::is_verdict));
  return last == runs.rend() ? nullptr : &*last;
}

const RunBrief* UnitFacts::last_pass_since_work() const {
  const auto pass = std::find_if(runs.rbegin(), runs.rend(), [](const RunBrief& run) {
    return run.is_verdict() && run.outcome == Outcome::pass;
  });
  if (pass == runs.rend() || (!repairs.empty() && repairs.back().at > pass->ordered_at) ||
      (!dispositions.empty() && dispositions.back().at > pass->started_at))
    return nullptr;
  return &*pass;
}

const RunBrief* UnitFacts::verdict_from(Timestamp time) const {
  const auto first = std::find_if(runs.begin(), runs.end(), [time](const RunBrief& run) {
    return run.is_verdict() && run.ordered_at >= time;
  });
  return first == runs.end() ? nullptr : &*first;
}

Timestamp UnitFacts::after_last_verdict(Timestamp time) const {
  const RunBrief* last = last_verdict();
  return last == nullptr ? time : std::max(time, last->ordered_at + Micros(1));
}

const Note* UnitFacts::disposition() const {
  const RunBrief* run = last_verdict();
  const Note* standing = nullptr;
  for (const Note& note : dispositions) {
    if (note.kind == "scrap") return &note;
    if (run == nullptr || note.at > run->started_at) standing = &note;
  }
  return standing;
}

bool UnitFacts::is_scrapped() const {
  const Note* note = disposition();
  return note != nullptr && note->kind == "scrap";
}

std::vector<const UnitHold*> UnitFacts::standing_holds() const {
  std::vector<const UnitHold*> standing;
  for (const UnitHold& hold : holds) {
    const auto releases_it = [&hold](const UnitHold& other) { return other.ends == hold.uuid; };
    const auto passes_since = [&hold](const RunBrief& run) {
      return run.is_verdict() && run.outcome == Outcome::pass && run.ordered_at >= hold.at &&
             steps_left_out(hold.steps, run.steps).empty();
    };
    if (hold.ends.empty() && std::none_of(holds.begin(), holds.end(), releases_it) &&
        std::none_of(runs.begin(), runs.end(), passes_since))
      standing.push_back(&hold);
  }
  return standing;
}

std::vector<const RunBrief*> UnitFacts::open_failures() const {
  std::vector<const RunBrief*> failures;
  for (const RunBrief& run : runs) {
    if (!run.is_verdict() || (!repairs.empty() && run.ordered_at < repairs.back().at)) continue;
    run.outcome == Outcome::fail ? failures.push_back(&run) : failures.clear();
  }
  return failures;
}

std::string UnitFacts::objection() const {
  if (const Note* note = disposition()) {
    if (note->kind == "controller replaced")
      return "its controller was replaced, and it has not been tested since";
    return fmt::format("it was marked for {} by {}", note->kind, note->author);
  }
  if (const std::vector<const UnitHold*> standing = standing_holds(); !standing.empty())
    return fmt::format("it was put on hold by {}: {}", standing.back()->author, standing.back()->reason);
  if (!conflict.empty()) return conflict;
  const RunBrief* run = last_verdict();
  if (run == nullptr) return "no production run has passed or failed it";
  if (!repairs.empty() && repairs.back().at > run->ordered_at)
    return "it was repaired, and it has not been tested since";
  if (run->outcome != Outcome::pass)
    return fmt::format("it failed at {}: {}", run->failed_step_name, run->message);
  // Recovery takes the lock off and puts the defaults back, so a later run may have undone the provisioning.
  const auto casts_doubt = [run](const RunBrief& later) {
    return later.ordered_at > run->ordered_at && later.outcome != Outcome::pass &&
           (later.outcome != Outcome::error || !turns_unit_away(later.cause));
  };
  if (std::any_of(runs.begin(), runs.end(), casts_doubt))
    return "a later run did not pass, and may have changed its settings";
  if (!changed_setting.empty()) return "a later run outside production changed its " + changed_setting;
  return is_under_test ? under_test_objection : "";
}

}  // namespace firstpass::db
