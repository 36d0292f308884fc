#include "db/upkeep/changed_standings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/units/history_reader.hpp"
#include "db/units/wording.hpp"

namespace firstpass::db {
namespace {

using OldFacts = std::vector<const Fact*>;

Timestamp old_order(const Fact* fact) { return fact->guessed_order.value_or(fact->at); }

/// Station format 11 ended a hold by the steps' names alone.
bool was_hold_ended(const Fact& hold, const OldFacts& facts) {
  Reason asked{Why::held};
  for (const Fact* fact : facts) {
    if (fact->kind == FactKind::release && fact->about == hold.uuid) return true;
    if (!fact->is_verdict()) continue;
    std::vector<std::string> keys;
    if (old_order(fact) < hold.at) asked.steps.clear();
    for (const Attempt& step : fact->run.steps)
      old_order(fact) < hold.at ? asked.steps.push_back(&step) : keys.push_back(step_key(step));
    if (old_order(fact) >= hold.at && fact->is_pass() && steps_left_out(asked, keys).empty()) return true;
  }
  return false;
}

/// It went by the last verdict, and by the clocks. This decides nothing today.
bool was_let_ship(OldFacts facts) {
  std::ranges::stable_sort(facts, {}, old_order);
  const auto last = std::find_if(facts.rbegin(), facts.rend(), std::mem_fn(&Fact::is_verdict));
  if (last == facts.rend() || !(*last)->is_pass()) return false;
  const Fact& pass = **last;
  Params settings = pass.run.settings;
  for (const Fact* fact : facts) {
    const bool is_later = old_order(fact) > old_order(&pass);
    const bool is_work = fact->kind == FactKind::rework || fact->kind == FactKind::controller_replaced;
    if (fact->kind == FactKind::scrap || (is_work && fact->at > pass.at) ||
        (fact->kind == FactKind::repair && is_later) ||
        (fact->kind == FactKind::hold && !was_hold_ended(*fact, facts)))
      return false;
    if (fact->kind != FactKind::run || !is_later) continue;
    if (fact->run.outcome != Outcome::pass && !turns_unit_away(fact->run.cause)) return false;
    for (const auto& [setting, value] : fact->run.settings) settings[setting] = value;
  }
  return std::ranges::includes(settings, pass.run.settings);
}

}  // namespace

std::vector<std::string> describe_changed_standings(Connection& connection) {
  const std::vector<std::string> units = connection.texts(
      "SELECT u.unit FROM facts f JOIN unit_facts u ON u.fact = f.id WHERE f.guessed_order IS NOT NULL AND "
      "f.kind NOT IN ('label', 'note') GROUP BY u.unit HAVING count(*) > 1");
  std::vector<std::string> sentences;
  for_each_unit(connection, {units.begin(), units.end()}, [&](const Standing& now) {
    const History& unit = now.history;
    std::vector<Fact> old;
    for (const Fact& fact : unit.facts()) {
      if (fact.guessed_order) old.push_back(fact);
      if (!fact.guessed_order && fact.is_by_person()) return;
    }
    const Standing then = standing_of(History(std::move(old)));
    OldFacts facts;
    for (const Fact& fact : then.history.facts()) facts.push_back(&fact);
    if (now.may_ship() || then.may_ship() || !was_let_ship(facts)) return;
    sentences.push_back(
        printable(fmt::format("{1} could ship before the upgrade, and may not now ({2}): fetch it and test "
                              "it again, or use 'firstpass "
                              "waive', or say what was done with 'firstpass note {0} TEXT'",
                              unit.name(), unit.full_name(), objection_to(now))));
  });
  return sentences;
}

}  // namespace firstpass::db
