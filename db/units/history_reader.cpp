#include "db/units/history_reader.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/units/fact_rows.hpp"
#include "db/units/lots.hpp"
#include "db/units/ties.hpp"

namespace firstpass::db {
namespace {

std::map<UnitKey, std::vector<Fact>> facts_of_units(Connection& connection, const std::set<UnitKey>& units,
                                                    Steps steps = Steps::read) {
  static const std::string select = fmt::format(
      "SELECT {}, u.unit, u.run FROM unit_facts u CROSS JOIN facts f WHERE f.id = u.fact AND lower(u.unit) "
      "IN",
      fact_columns);
  std::map<UnitKey, std::vector<Fact>> facts;
  std::set<std::string> in_one_case;
  for (const UnitKey& unit : units) in_one_case.insert(folded(unit));
  query_among(connection, select, in_one_case, LetterCase::any, [&](const Row& row) {
    if (const UnitKey unit = row.text(fact_column_count); units.contains(unit))
      facts[unit].emplace_back(fact_from(row, steps)).run.id = row.integer(fact_column_count + 1);
  });
  return facts;
}

/// Gives each history the label that its serial has now, and any conflict of the two.
void read_ties(Connection& connection, std::vector<History>& histories) {
  std::set<std::string> serials;
  for (const History& history : histories) serials.insert(history.serial);
  std::map<std::string, std::string> labels;
  std::set<std::string> doubted;
  query_among(connection,
              "SELECT serial, label, (SELECT count(*) FROM ties o WHERE lower(o.label) = lower(t.label) AND "
              "o.serial <> t.serial) FROM standing_ties t WHERE serial IN",
              serials, LetterCase::exact, [&](const Row& row) {
                std::string& label = labels[row.text(0)];
                if (row.flag(2) || (!label.empty() && folded(label) != folded(row.view(1))))
                  doubted.insert(row.text(0));
                label = row.view(1);
              });
  for (History& history : histories) {
    if (const auto label = labels.find(history.serial); label != labels.end()) history.label = label->second;
    if (doubted.contains(history.serial)) history.conflict = conflict_of(connection, history.serial);
  }
}

/// A line's server knows of none.
std::set<UnitKey> units_under_test(Connection& connection) {
  std::set<UnitKey> units;
  if (connection.is_server()) return units;
  connection.query(
      "SELECT serial, label FROM open_runs CROSS JOIN run_starts ON id = run_id", {}, [&](const Row& row) {
        units.insert(
            {row.text(0), serial_of_label(connection, row.text(1)), unit_without_serial(row.view(1))});
      });
  return units;
}

std::optional<History> unit_in_its_first_run(Connection& connection, const std::string& name) {
  std::optional<History> unit;
  if (name.empty() || connection.is_server()) return unit;
  connection.query(
      "SELECT serial, label FROM open_runs CROSS JOIN run_starts ON id = run_id WHERE lower(?1) IN "
      "(lower(serial), lower(label))",
      {name}, [&](const Row& row) {
        unit.emplace().is_under_test = true;
        unit->serial = row.view(0);
        unit->label = row.view(1);
      });
  return unit;
}

/// Most units have only passed, and the rule then compares no steps.
std::map<UnitKey, std::vector<Fact>> facts_of_many_units(Connection& connection,
                                                         const std::set<UnitKey>& units) {
  const auto needs_no_steps = [](const Fact& fact) {
    return (fact.is_pass() && fact.run.steps.empty()) || fact.kind == FactKind::label ||
           fact.kind == FactKind::shipment;
  };
  std::map<UnitKey, std::vector<Fact>> facts = facts_of_units(connection, units, Steps::left_out);
  std::set<UnitKey> eventful;
  for (const auto& [unit, its_facts] : facts) {
    if (!std::ranges::all_of(its_facts, needs_no_steps)) eventful.insert(unit);
  }
  for (auto& [unit, whole] : facts_of_units(connection, eventful)) facts[unit] = std::move(whole);
  return facts;
}

std::vector<History> histories_of(Connection& connection, const std::set<UnitKey>& units,
                                  Steps steps = Steps::read) {
  const std::set<UnitKey> under_test = units_under_test(connection);
  const std::vector<Fact> recalls = standing_recalls(connection);
  std::vector<History> histories;
  for (auto& [unit, facts] : units.size() == 1 || steps == Steps::read
                                 ? facts_of_units(connection, units)
                                 : facts_of_many_units(connection, units)) {
    add_recalls(facts, recalls);
    History& history = histories.emplace_back(std::move(facts));
    history.is_under_test = under_test.contains(unit);
    // The tie may have come from the line before the run that made it.
    if (history.serial.empty() && unit != unit_without_serial(history.facts().front().label))
      history.serial = unit;
  }
  read_ties(connection, histories);
  return histories;
}

}  // namespace

void for_each_unit(Connection& connection, const std::set<UnitKey>& units, const EachUnit& each,
                   Steps steps) {
  constexpr std::size_t units_at_once = 256;
  for (auto next = units.begin(); next != units.end();) {
    std::set<UnitKey> some;
    while (next != units.end() && some.size() < units_at_once) some.insert(some.end(), *next++);
    for (History& history : histories_of(connection, some, steps)) each(standing_of(std::move(history)));
  }
}

void for_each_fact(Connection& connection, const std::set<std::string>& uuids,
                   const std::function<void(const Fact&, const Standing&)>& each) {
  std::set<UnitKey> units;
  for (auto& [uuid, unit] : units_of_facts(connection, uuids)) units.insert(std::move(unit));
  const auto each_of_its_facts = [&](const Standing& standing) {
    for (const Fact& fact : standing.history.facts()) {
      if (uuids.contains(fact.uuid)) each(fact, standing);
    }
  };
  for_each_unit(connection, units, each_of_its_facts, Steps::read);
}

std::set<UnitKey> units_ever_held(Connection& connection) {
  const std::vector<UnitKey> units = connection.texts(
      "SELECT u.unit FROM facts f CROSS JOIN unit_facts u WHERE u.fact = f.id AND f.kind = 'hold'");
  std::set<UnitKey> held(units.begin(), units.end());
  for (const Fact& recall : standing_recalls(connection))
    held.merge(units_of_lot(connection, recall.run.lots[0]));
  return held;
}

std::optional<History> find_history(Connection& connection, const std::string& name) {
  const std::optional<UnitKey> unit = unit_named(connection, name);
  std::vector<History> found = unit ? histories_of(connection, {*unit}) : std::vector<History>();
  return found.empty() ? unit_in_its_first_run(connection, name) : std::optional(std::move(found[0]));
}

History history_of_board(Connection& connection, const std::string& serial, const std::string& label) {
  const std::string its_serial = serial.empty() ? serial_of_label(connection, label) : serial;
  std::vector<Fact> all;
  for (auto& [unit, facts] : facts_of_units(connection, {its_serial, unit_without_serial(label)}))
    std::ranges::move(facts, std::back_inserter(all));
  add_recalls(all, standing_recalls(connection));
  History history(std::move(all));
  history.serial = its_serial;
  if (!label.empty()) history.label = label;
  return history;
}

}  // namespace firstpass::db
