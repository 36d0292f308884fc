#include "db/units/identity.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "db/units/fact_rows.hpp"
#include "db/units/history.hpp"
#include "db/units/ties.hpp"
#include "db/values/routes.hpp"

namespace firstpass::db {
namespace {

constexpr std::int64_t facts_at_once = 2000;

// The bits of `unit_facts.marks`. An index and a view rely on their values.
constexpr int opens_its_stage = 1;
constexpr int unit_missed_a_first_try = 2;
constexpr int unit_may_be_under_way = 4;

/// A row of `unit_facts`.
struct Placement {
  UnitKey unit;
  std::int64_t run = 0;
  std::int64_t first_verdict = 0;
  int turn = 0;
  Timestamp listed_at = {};
  int marks = 0;

  bool operator==(const Placement&) const = default;
};

struct PlacedFact {
  std::int64_t id = 0;
  Fact outline;
  std::optional<Placement> stored;
  Placement due;
};

std::string select_placed(const char* tables) {
  return fmt::format(
      "SELECT {}, f.id, u.unit, u.run, u.first_verdict, u.turn, u.listed_at, "
      "(SELECT s.id FROM run_starts s WHERE f.kind = 'run' AND s.uuid = f.uuid), u.marks FROM {}",
      order_columns_of_fact, tables);
}

std::set<std::string> standing_serials(Connection& connection, const std::string& label) {
  const std::vector<std::string> serials = serials_of_label(connection, label);
  return {serials.begin(), serials.end()};
}

std::optional<std::string> serial_in_any_case(Connection& connection, const std::string& name) {
  return connection.text(
      "SELECT f.serial FROM unit_facts u CROSS JOIN facts f WHERE lower(u.unit) = lower(?1) AND f.id = "
      "u.fact AND "
      "f.serial <> '' ORDER BY f.serial <> ?1, f.serial LIMIT 1",
      {name});
}

/// It goes by outlines alone, so it errs towards yes. The unit's standing has the answer.
bool may_be_under_way(const History& history) {
  bool has_route = false;
  bool is_at_its_end = false;
  for (const Fact& fact : history.facts()) {
    if (fact.kind == FactKind::scrap) return false;
    has_route = has_route || (fact.is_verdict() && !fact.run.route.empty());
    if (fact.kind != FactKind::label && fact.kind != FactKind::note)
      is_at_its_end = fact.kind == FactKind::shipment ||
                      (fact.is_pass() && is_last_stage(fact.run.route, fact.run.stage));
  }
  return has_route && (!is_at_its_end || !history.is_straight());
}

/// Works out where some facts belong, with all that this changes for others. It only reads, until `store`.
class Placing {
 public:
  /// For the facts with ids in a span, both ends included.
  Placing(Connection& connection, std::int64_t first_id, std::int64_t last_id, std::set<std::string> labels)
      : connection_(connection) {
    static const std::string select =
        select_placed("facts f LEFT JOIN unit_facts u ON u.fact = f.id WHERE f.id BETWEEN ?1 AND ?2");
    connection.query(select, {first_id, last_id}, [&](const Row& row) {
      PlacedFact& fact = take(row);
      fact.due.unit = fact.outline.serial;
      labels.insert({fact.outline.label, fact.outline.serial});
    });
    labels.erase("");
    place_facts_without_serial(labels);
    take_whole_units();
    std::map<UnitKey, std::vector<PlacedFact*>> units;
    for (auto& [id, fact] : facts_) units[fact.due.unit].push_back(&fact);
    for (const auto& [unit, facts] : units) {
      if (facts.size() > 1 || !facts[0]->outline.run.route.empty()) put_in_order(unit, facts);
    }
  }

  std::vector<const PlacedFact*> changes() const {
    std::vector<const PlacedFact*> changed;
    for (const auto& [id, fact] : facts_) {
      if (fact.stored != fact.due) changed.push_back(&fact);
    }
    return changed;
  }

  void store() const {
    for (const PlacedFact* fact : changes()) {
      const Placement& due = fact->due;
      connection_.query(
          "INSERT INTO unit_facts (fact, unit, run, first_verdict, turn, listed_at, marks) VALUES (?1, ?2, "
          "?3, ?4, "
          "?5, ?6, ?7) "
          "ON CONFLICT (fact) DO UPDATE SET unit = excluded.unit, run = excluded.run, "
          "first_verdict = excluded.first_verdict, turn = excluded.turn, listed_at = excluded.listed_at, "
          "marks = excluded.marks",
          {fact->id, due.unit, due.run, due.first_verdict, due.turn, due.listed_at, due.marks});
    }
  }

  std::set<UnitKey> forked_units;

 private:
  PlacedFact& take(const Row& row) {
    constexpr int id_column = order_column_count;
    const auto [entry, is_new] = facts_.try_emplace(row.integer(id_column));
    PlacedFact& fact = entry->second;
    if (!is_new) return fact;
    fact = {
        entry->first, outline_from(row), std::nullopt, {row.text(id_column + 1), row.integer(id_column + 6)}};
    if (!row.is_null(id_column + 1))
      fact.stored = {fact.due.unit,
                     row.integer(id_column + 2),
                     row.integer(id_column + 3),
                     row.small(id_column + 4),
                     row.time(id_column + 5),
                     row.small(id_column + 7)};
    return fact;
  }

  void place_facts_without_serial(const std::set<std::string>& labels) {
    static const std::string select = select_placed(
        "facts f LEFT JOIN unit_facts u ON u.fact = f.id WHERE f.serial = '' AND lower(f.label) IN");
    std::map<std::string, std::set<PlacedFact*>> by_label;
    query_among(connection_, select, labels, LetterCase::any, [&](const Row& row) {
      PlacedFact& fact = take(row);
      by_label[folded(fact.outline.label)].insert(&fact);
    });
    for (const auto& [label, facts] : by_label) place_facts_of_label(label, facts);
  }

  /// A serial that is among the new facts is in no unit yet.
  UnitKey unit_of_label(const std::string& label, const std::set<std::string>& standing) const {
    if (!standing.empty()) return *standing.begin();
    std::set<std::string> serials;
    if (auto known = serial_in_any_case(connection_, label)) serials.insert(std::move(*known));
    for (const auto& [id, fact] : facts_) {
      if (fact.outline.serial.size() == label.size() && folded(fact.outline.serial) == label)
        serials.insert(fact.outline.serial);
    }
    return serials.empty() ? unit_without_serial(label) : *serials.begin();
  }

  void place_facts_of_label(const std::string& label, const std::set<PlacedFact*>& facts) {
    static const std::string tying_runs = fmt::format(
        "SELECT {} FROM facts WHERE uuid IN (SELECT uuid FROM ties WHERE lower(label) = lower(?1)) AND "
        "serial <> ''",
        order_columns_of_fact);
    std::vector<Fact> outlines;
    connection_.query(tying_runs, {label}, [&](const Row& row) { outlines.push_back(outline_from(row)); });
    for (const PlacedFact* fact : facts) outlines.push_back(fact->outline);
    const History of_label(std::move(outlines));
    const std::set<std::string> standing = standing_serials(connection_, label);
    const UnitKey otherwise = unit_of_label(label, standing);
    for (PlacedFact* fact : facts) {
      const Fact& own = *of_label.find(fact->outline.uuid);
      const Fact* heir = nullptr;
      for (const Fact& run : of_label.facts()) {
        if (run.serial.empty() || !of_label.knew(run, own)) continue;
        // Where two stations each gave the board a serial, QA's choice between them counts.
        if (heir == nullptr || (!of_label.knew(run, *heir) && !standing.contains(heir->serial))) heir = &run;
      }
      fact->due.unit = heir != nullptr ? heir->serial : otherwise;
    }
  }

  void take_whole_units() {
    static const std::string select =
        select_placed("unit_facts u CROSS JOIN facts f WHERE f.id = u.fact AND lower(u.unit) IN");
    std::set<UnitKey> units;
    for (const auto& [id, fact] : facts_) {
      units.insert(fact.due.unit);
      if (fact.stored) units.insert(fact.stored->unit);
    }
    query_among(connection_, select, units, LetterCase::any, [&](const Row& row) { take(row); });
  }

  using ByUuid = std::map<std::string, PlacedFact*>;

  void put_in_order(const UnitKey& unit, const std::vector<PlacedFact*>& facts) {
    ByUuid by_uuid;
    std::vector<Fact> outlines;
    for (PlacedFact* fact : facts) {
      fact->due = {unit, fact->due.run};
      by_uuid[fact->outline.uuid] = fact;
      outlines.push_back(fact->outline);
    }
    const History history(std::move(outlines));
    if (!history.is_straight()) forked_units.insert(unit);
    number_verdicts(history, by_uuid);
    mend_dates(history, by_uuid);
    if (may_be_under_way(history))
      by_uuid.at(history.facts().back().uuid)->due.marks |= unit_may_be_under_way;
  }

  static void number_verdicts(const History& history, const ByUuid& placed) {
    const auto verdicts = static_cast<int>(std::ranges::count_if(history.facts(), &Fact::is_verdict));
    if (verdicts < 2) return;
    const std::int64_t first = placed.at(history.first_verdict()->uuid)->id;
    const Fact* last = history.last_verdict();
    std::map<std::string, const Fact*> firsts;
    for (const Fact& fact : history.facts()) {
      if (!fact.is_verdict()) continue;
      const Fact*& opener = firsts[fact.run.stage];
      if (opener == nullptr || (opener->is_pass() && fact.is_failure() && !history.knew(fact, *opener)))
        opener = &fact;
    }
    firsts[history.first_verdict()->run.stage] = history.first_verdict();
    const bool has_missed =
        std::ranges::any_of(firsts, [](const auto& stage) { return stage.second->is_failure(); });
    int turn = 0;
    for (const Fact& fact : history.facts()) {
      if (!fact.is_verdict()) continue;
      Placement& due = placed.at(fact.uuid)->due;
      due.first_verdict = first;
      due.marks = (firsts.at(fact.run.stage) == &fact ? opens_its_stage : 0) |
                  (has_missed ? unit_missed_a_first_try : 0);
      due.turn = &fact == last ? verdicts : ++turn;
    }
  }

  static void mend_dates(const History& history, const ByUuid& placed) {
    const Fact* latest = nullptr;
    Timestamp its_time;
    for (const Fact& fact : history.facts()) {
      if (fact.kind != FactKind::run) continue;
      const bool is_dated_earlier = latest != nullptr && fact.at < its_time;
      if (is_dated_earlier && !history.knew(fact, *latest)) continue;
      latest = &fact;
      its_time = is_dated_earlier ? its_time + Micros(1) : fact.at;
      if (is_dated_earlier) placed.at(fact.uuid)->due.listed_at = its_time;
    }
  }

  Connection& connection_;
  std::map<std::int64_t, PlacedFact> facts_;
};

std::int64_t last_fact(Connection& connection) {
  return connection.integer("SELECT max(id) FROM facts").value_or(0);
}

}  // namespace

UnitKey unit_without_serial(std::string_view label) { return "label:" + folded(label); }

std::string serial_of_label(Connection& connection, const std::string& label) {
  if (label.empty()) return {};
  const std::set<std::string> standing = standing_serials(connection, label);
  return standing.empty() ? serial_in_any_case(connection, label).value_or("") : *standing.begin();
}

std::optional<UnitKey> unit_named(Connection& connection, const std::string& name) {
  if (name.empty()) return std::nullopt;
  if (serial_in_any_case(connection, name) == name) return name;
  if (std::string serial = serial_of_label(connection, name); !serial.empty()) return serial;
  // A golden unit is scanned under the name that QA gave it, which ties nothing.
  for (const char* select :
       {"SELECT e.serial FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE lower(s.label) = "
        "lower(?1) AND s.label <> '' AND e.purpose = 'golden' AND e.serial <> '' LIMIT 1",
        "SELECT u.unit FROM facts f JOIN unit_facts u ON u.fact = f.id WHERE f.uuid = lower(?1)"}) {
    if (std::optional<UnitKey> unit = connection.text(select, {name})) return unit;
  }
  return connection.text("SELECT unit FROM unit_facts WHERE lower(unit) = lower(?1) LIMIT 1",
                         {unit_without_serial(name)});
}

std::map<std::string, UnitKey> units_of_facts(Connection& connection, const std::set<std::string>& uuids) {
  std::map<std::string, UnitKey> units;
  query_among(connection,
              "SELECT f.uuid, u.unit FROM facts f CROSS JOIN unit_facts u WHERE u.fact = f.id AND f.uuid IN",
              uuids, LetterCase::exact, [&](const Row& row) { units[row.text(0)] = row.text(1); });
  return units;
}

std::set<UnitKey> units_perhaps_under_way(Connection& connection) {
  const std::vector<UnitKey> units =
      connection.texts(fmt::format("SELECT unit FROM unit_facts WHERE marks >= {}", unit_may_be_under_way));
  return {units.begin(), units.end()};
}

std::set<UnitKey> place_new_facts(Connection& connection, std::set<std::string> labels) {
  const std::int64_t placed = connection.integer("SELECT max(fact) FROM unit_facts").value_or(0);
  Placing placing(connection, placed + 1, INT64_MAX, std::move(labels));
  placing.store();
  return std::move(placing.forked_units);
}

void link_run_to_fact(Connection& connection, const std::string& uuid, std::int64_t id) {
  connection.query("UPDATE unit_facts SET run = ?2 WHERE fact = (SELECT id FROM facts WHERE uuid = ?1)",
                   {uuid, id});
}

std::optional<std::int64_t> place_facts_again(Connection& connection, std::int64_t first_id) {
  Placing(connection, first_id, first_id + facts_at_once - 1, {}).store();
  return connection.integer("SELECT min(id) FROM facts WHERE id >= ?1", {first_id + facts_at_once});
}

std::vector<std::string> describe_misplaced_facts(Connection& connection) {
  constexpr std::size_t most_named = 20;
  std::set<std::string> sentences;
  const std::int64_t last = last_fact(connection);
  for (std::int64_t first = 1; first <= last && sentences.size() < most_named; first += facts_at_once) {
    const Placing placing(connection, first, first + facts_at_once - 1, {});
    for (const PlacedFact* fact : placing.changes()) {
      if (sentences.size() < most_named)
        sentences.insert(
            printable(fmt::format("the kept identity of unit {} differs from its records", fact->due.unit)));
    }
  }
  return {sentences.begin(), sentences.end()};
}

std::vector<UnitTurn> turns_between(Connection& connection, std::int64_t first_run, std::int64_t last_run) {
  std::vector<UnitTurn> turns;
  connection.query(
      "SELECT run, first_verdict, turn, fact, marks FROM unit_facts WHERE turn > 0 AND run BETWEEN ?1 AND ?2 "
      "ORDER "
      "BY run",
      {first_run, last_run}, [&](const Row& row) {
        turns.push_back({row.integer(0), row.integer(1), row.small(2), row.integer(1) == row.integer(3),
                         (row.small(4) & opens_its_stage) != 0,
                         (row.small(4) & unit_missed_a_first_try) != 0});
      });
  return turns;
}

std::map<std::int64_t, Timestamp> misdated_runs(Connection& connection) {
  std::map<std::int64_t, Timestamp> runs;
  connection.query("SELECT run, listed_at FROM unit_facts WHERE listed_at > 0 AND run > 0", {},
                   [&](const Row& row) { runs[row.integer(0)] = row.time(1); });
  return runs;
}

UnitTurn turn_of(Connection& connection, const RunRecord& run) {
  const std::vector<UnitTurn> turns = turns_between(connection, run.id, run.id);
  if (!turns.empty()) return turns[0];
  return {run.id, connection.integer("SELECT id FROM facts WHERE uuid = ?1", {run.uuid}).value_or(0)};
}

}  // namespace firstpass::db
