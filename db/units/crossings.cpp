#include "db/units/crossings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/units/history_reader.hpp"
#include "db/units/wording.hpp"

namespace firstpass::db {
namespace {

struct Crossing {
  const Fact* go;  ///< a label or, where none was printed, a pass
  Reason stop;
};

/// Nothing once the unit may ship again, or somebody has added to its history who knew of both facts.
std::optional<Crossing> crossing_in(const Standing& standing) {
  const History& history = standing.history;
  std::optional<Crossing> found;
  for (const Fact& go : history.facts()) {
    const bool is_label =
        go.kind == FactKind::shipment || (go.kind == FactKind::label && go.name != label_failed);
    if (!is_label && (!go.is_pass() || (found && !found->go->is_pass()))) continue;
    const auto crosses = [&](const Reason& reason) {
      const Fact* stop = reason.fact;
      // A recall lists its own units.
      // After a pass that its own station stopped, the bench has told the operator.
      if (stop == nullptr || (stop->kind == FactKind::hold && !stop->run.lots.empty()) ||
          (!is_label && stop->origin == go.origin) || stop == &go ||
          (stop->guessed_order && go.guessed_order) || history.knew(go, *stop) || history.knew(*stop, go))
        return false;
      return std::ranges::none_of(history.facts(), [&](const Fact& fact) {
        return fact.is_by_person() && history.knew(fact, go) && history.knew(fact, *stop);
      });
    };
    if (const auto stop = std::ranges::find_if(standing.reasons, crosses); stop != standing.reasons.end())
      found = {&go, *stop};
  }
  return found;
}

std::set<UnitKey> watched_units(Connection& local) {
  const std::vector<std::string> units = local.texts("SELECT unit FROM forked_units");
  return {units.begin(), units.end()};
}

std::set<UnitKey> settled_units(Connection& local) {
  std::set<UnitKey> units = watched_units(local);
  for_each_unit(local, std::set(units), [&](const Standing& standing) {
    const History& unit = standing.history;
    if (crossing_in(standing))
      units.erase(unit.serial.empty() ? unit_without_serial(unit.name()) : unit.serial);
  });
  return units;
}

}  // namespace

void watch_for_crossings(Connection& local, const std::set<UnitKey>& units) {
  for (const UnitKey& unit : units)
    local.query("INSERT OR IGNORE INTO forked_units (unit) VALUES (?1)", {unit});
}

std::vector<std::string> describe_crossings(Connection& local) {
  std::vector<std::string> sentences;
  for_each_unit(local, watched_units(local), [&](const Standing& standing) {
    const std::optional<Crossing> crossing = crossing_in(standing);
    if (!crossing) return;
    const History& unit = standing.history;
    sentences.push_back(printable(fmt::format(
        "{1} {2}{3} while another station was stopping it ({4}): fetch it, then say "
        "what was done "
        "with 'firstpass note {0} TEXT'",
        unit.name(), unit.full_name(),
        crossing->go->is_pass() ? "passed"
                                : (crossing->go->kind == FactKind::label ? "got a label" : "was shipped"),
        crossing->go->station.empty() ? "" : " at station " + crossing->go->station,
        words_for(standing, crossing->stop).english())));
  });
  return sentences;
}

void forget_settled_crossings(Store& store) {
  if (store.read(settled_units).empty()) return;
  store.write([](Connection& local) {
    for (const UnitKey& unit : settled_units(local))
      local.query("DELETE FROM forked_units WHERE unit = ?1", {unit});
  });
}

}  // namespace firstpass::db
