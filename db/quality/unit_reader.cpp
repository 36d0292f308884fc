#include "db/quality/unit_reader.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include <fmt/format.h>

#include "db/production/label_ties.hpp"
#include "db/quality/later_runs.hpp"

namespace firstpass::db {
namespace {

constexpr std::size_t units_a_query = 256;
constexpr const char* kinds_of_disposition = "('scrap', 'rework', 'controller replaced')";

enum class LetterCase { exact, any };

std::string argument_list(std::size_t count, LetterCase letters) {
  std::vector<std::string> arguments;
  for (std::size_t number = 1; number <= count; ++number)
    arguments.push_back(letters == LetterCase::any ? fmt::format("lower(?{})", number)
                                                   : fmt::format("?{}", number));
  return fmt::format("({})", fmt::join(arguments, ","));
}

/// Runs a query that ends in "IN" for the keys of a map. Its list has one of two lengths, so that the
/// connection can keep the statement.
template <typename Map>
void query_among(Connection& connection, const std::string& select, const Map& names, LetterCase letters,
                 const EachRow& each) {
  constexpr std::size_t few = 4;
  static const std::array lists{argument_list(few, LetterCase::exact), argument_list(few, LetterCase::any),
                                argument_list(units_a_query, LetterCase::exact),
                                argument_list(units_a_query, LetterCase::any)};
  for (auto name = names.begin(); name != names.end();) {
    Values values;
    for (; name != names.end() && values.size() < units_a_query; ++name) values.emplace_back(name->first);
    const bool is_short = values.size() <= few;
    const Value last = values.back();
    values.resize(is_short ? few : units_a_query, last);
    connection.query(select + " " + lists.at((is_short ? 0 : 2) + (letters == LetterCase::any ? 1 : 0)),
                     values, each);
  }
}

/// `row` may be of `shared_verdicts`, and then has the steps too.
RunBrief brief_or_shared_from(const Row& row) {
  RunBrief run = brief_from(row);
  if (run.id == 0) run.steps = row.text(brief_column_count);
  return run;
}

/// The units of some keys.
class UnitBatch {
 public:
  UnitBatch(Connection& connection, std::span<const UnitKey> keys) : connection_(connection) {
    place(keys);
    read_by_serial();
    read_by_label();
    read_nameless();
    read_dispositions();
    read_holds_and_repairs();
    for (const std::string& name : names_under_test(connection_)) {
      for (UnitFacts* unit : units_named(name)) unit->is_under_test = true;
    }
    for (UnitFacts& unit : units_) finish(unit);
  }

  const UnitFacts& unit_of_key(std::size_t index) const { return *of_key_[index]; }

 private:
  using Units = std::set<UnitFacts*>;

  /// The serials that the labels of the other keys have had, by the rules of `runs_of_unit`.
  std::map<std::string, std::string> serials_of_labels(std::span<const UnitKey> keys) {
    std::map<std::string, std::string> serials;
    for (const UnitKey& key : keys) {
      if (key.serial.empty() && !key.label.empty()) serials[folded(key.label)];
    }
    for (const char* select : {"SELECT label, serial FROM standing_ties WHERE lower(label) IN",
                               "SELECT serial, serial FROM serials WHERE lower(serial) IN",
                               "SELECT label, serial FROM shared_verdicts WHERE lower(serial) = lower(label) "
                               "AND lower(label) IN"}) {
      query_among(connection_, select, serials, LetterCase::any, [&](const Row& row) {
        const auto found = serials.find(folded(row.view(0)));
        if (found != serials.end() && found->second.empty()) found->second = row.text(1);
      });
    }
    return serials;
  }

  void place(std::span<const UnitKey> keys) {
    std::map<std::string, std::string> serials = serials_of_labels(keys);
    units_.reserve(keys.size());  // The maps point into it.
    for (const UnitKey& key : keys) {
      const std::string label = folded(key.label);
      const std::string& serial = key.serial.empty() ? serials[label] : key.serial;
      UnitFacts*& unit = serial.empty() ? without_serial_[label] : by_serial_[serial];
      if (unit == nullptr) unit = &units_.emplace_back(UnitFacts{.serial = serial});
      of_key_.push_back(unit);
      add_name(key.label, unit);
      add_name(serial, unit);  // A unit may be scanned by its serial.
    }
    by_serial_.erase("");
    without_serial_.erase("");
  }

  void add_name(std::string_view name, UnitFacts* unit) {
    if (!name.empty()) by_name_[folded(name)].insert(unit);
  }

  const Units& units_named(std::string_view name) const {
    static const Units none;
    const auto found = by_name_.find(folded(name));
    return found == by_name_.end() ? none : found->second;
  }

  void read_by_serial() {
    static const std::array selects{
        fmt::format("SELECT s.id, {} FROM run_ends e CROSS JOIN run_starts s WHERE s.id = e.run_id AND "
                    "e.serial <> '' AND e.serial IN",
                    brief_columns),
        fmt::format("SELECT 0, {} FROM shared_verdicts WHERE serial IN", shared_verdict_columns)};
    for (const std::string& select : selects) {
      query_among(connection_, select, by_serial_, LetterCase::exact, [this](const Row& row) {
        UnitFacts* unit = by_serial_.at(row.text(2));
        add_name(unit->runs.emplace_back(brief_or_shared_from(row)).label, unit);
      });
    }
    query_among(connection_, "SELECT serial, label, at FROM standing_ties WHERE serial IN", by_serial_,
                LetterCase::exact, [this](const Row& row) {
                  UnitFacts* unit = by_serial_.at(row.text(0));
                  if (!unit->label.empty() && folded(unit->label) != folded(row.view(1)))
                    doubted_.insert(unit);
                  unit->label = row.text(1);
                  add_name(unit->label, unit);
                });
  }

  /// A label brings in the runs from before the unit had a serial, but not those of another serial.
  void read_by_label() {
    static const std::array selects{
        fmt::format("SELECT s.id, {} FROM run_starts s CROSS JOIN run_ends e WHERE s.id = e.run_id AND "
                    "e.serial = '' AND s.label <> '' AND lower(s.label) IN",
                    brief_columns),
        // The "|| ''" keeps the query off the index of serials, where all these rows share one entry.
        fmt::format("SELECT 0, {} FROM shared_verdicts WHERE serial || '' = '' AND lower(label) IN",
                    shared_verdict_columns)};
    for (const std::string& select : selects) {
      query_among(connection_, select, by_name_, LetterCase::any, [this](const Row& row) {
        for (UnitFacts* unit : units_named(row.view(3))) unit->runs.push_back(brief_or_shared_from(row));
      });
    }
    query_among(connection_, "SELECT serial, label FROM standing_ties WHERE lower(label) IN", by_name_,
                LetterCase::any, [this](const Row& row) {
                  for (UnitFacts* unit : units_named(row.view(1))) {
                    if (unit->serial != row.view(0)) doubted_.insert(unit);
                  }
                });
  }

  void read_nameless() {
    static const std::string select = fmt::format(
        "SELECT s.id, {} FROM run_starts s CROSS JOIN run_ends e WHERE s.id = e.run_id AND e.serial = '' AND "
        "s.label = '' AND s.uuid IN",
        brief_columns);
    query_among(connection_, select, without_serial_, LetterCase::exact,
                [this](const Row& row) { without_serial_.at(row.text(1))->runs.push_back(brief_from(row)); });
  }

  /// A note under a serial belongs to that serial, even if a label or another serial reads alike.
  void read_dispositions() {
    static const std::string select = fmt::format(
        "SELECT {}, CASE WHEN EXISTS (SELECT 1 FROM serials WHERE serial = n.unit) OR EXISTS (SELECT 1 FROM "
        "ties WHERE serial = n.unit) THEN 1 ELSE 0 END FROM notes n WHERE kind IN {} AND lower(unit) IN",
        note_columns, kinds_of_disposition);
    query_among(connection_, select, by_name_, LetterCase::any, [this](const Row& row) {
      for (UnitFacts* unit : units_named(row.view(0))) {
        if (!row.flag(6) || unit->serial == row.view(0)) unit->dispositions.push_back(note_from(row));
      }
    });
  }

  template <typename Entry>
  void read_entries(const std::string& select, Entry (*entry_from)(const Row&),
                    std::vector<Entry> UnitFacts::*list) {
    query_among(connection_, select + " WHERE serial IN", by_serial_, LetterCase::exact, [&](const Row& row) {
      Entry entry = entry_from(row);
      UnitFacts* unit = by_serial_.at(entry.serial);
      (unit->*list).push_back(std::move(entry));
    });
    query_among(connection_, select + " WHERE serial || '' = '' AND lower(label) IN", by_name_,
                LetterCase::any, [&](const Row& row) {
                  const Entry entry = entry_from(row);
                  for (UnitFacts* unit : units_named(entry.label)) (unit->*list).push_back(entry);
                });
  }

  void read_holds_and_repairs() {
    read_entries(fmt::format("SELECT {} FROM holds", hold_columns), hold_from, &UnitFacts::holds);
    read_entries(fmt::format("SELECT {} FROM repairs", repair_columns), repair_from, &UnitFacts::repairs);
  }

  void finish(UnitFacts& unit) {
    const auto by_time = [](const auto& a, const auto& b) { return a.at < b.at; };
    std::stable_sort(unit.dispositions.begin(), unit.dispositions.end(), by_time);
    std::stable_sort(unit.holds.begin(), unit.holds.end(), by_time);
    std::stable_sort(unit.repairs.begin(), unit.repairs.end(), by_time);
    // Where a run is also among the shared verdicts, the one with an id stays.
    std::sort(unit.runs.begin(), unit.runs.end(), [](const RunBrief& a, const RunBrief& b) {
      return std::tie(a.ordered_at, a.uuid, b.id) < std::tie(b.ordered_at, b.uuid, a.id);
    });
    const auto is_same_run = [](const RunBrief& a, const RunBrief& b) { return a.uuid == b.uuid; };
    unit.runs.erase(std::unique(unit.runs.begin(), unit.runs.end(), is_same_run), unit.runs.end());
    if (unit.serial.empty() && !unit.runs.empty()) unit.label = unit.runs.back().label;
    if (doubted_.contains(&unit)) unit.conflict = conflict_of(connection_, unit.serial);
    read_steps_after_holds(connection_, unit);
    unit.changed_setting = setting_changed_since_verdict(connection_, unit);
  }

  Connection& connection_;
  std::vector<UnitFacts> units_;
  std::vector<UnitFacts*> of_key_;
  std::map<std::string, UnitFacts*> by_serial_;
  std::map<std::string, UnitFacts*> without_serial_;
  std::map<std::string, Units> by_name_;  ///< labels and serials, folded
  Units doubted_;
};

}  // namespace

UnitKey key_of(const RunBrief& run) {
  return {run.serial, run.serial.empty() && run.label.empty() ? run.uuid : run.label};
}

void for_each_unit(Connection& connection, const std::vector<UnitKey>& keys,
                   const std::function<void(std::size_t, const UnitFacts&)>& each) {
  for (std::size_t first = 0; first < keys.size(); first += units_a_query) {
    const auto some = std::span(keys).subspan(first, std::min(units_a_query, keys.size() - first));
    const UnitBatch batch(connection, some);
    for (std::size_t index = 0; index < some.size(); ++index) each(first + index, batch.unit_of_key(index));
  }
}

UnitFacts load_unit(Connection& connection, const UnitKey& key) {
  return UnitBatch(connection, {&key, 1}).unit_of_key(0);
}

std::optional<UnitFacts> find_unit(Connection& connection, const std::string& name) {
  if (name.empty()) return std::nullopt;
  const bool is_serial = connection
                             .integer(
                                 "SELECT 1 FROM serials WHERE serial = ?1 UNION ALL SELECT 1 FROM ties WHERE "
                                 "serial = ?1 UNION ALL "
                                 "SELECT 1 FROM shared_verdicts WHERE serial = ?1 LIMIT 1",
                                 {name})
                             .has_value();
  UnitKey key = is_serial ? UnitKey{name, ""} : UnitKey{"", name};
  connection.query(
      fmt::format("SELECT s.id, {} FROM run_starts s JOIN run_ends e ON e.run_id = s.id WHERE s.uuid = ?1",
                  brief_columns),
      {name}, [&](const Row& row) { key = key_of(brief_from(row)); });
  UnitFacts unit = load_unit(connection, key);
  return unit.runs.empty() ? std::nullopt : std::optional(std::move(unit));
}

std::string run_stands_alone() {
  return fmt::format(
      "e.serial <> '' AND (SELECT count(*) FROM run_ends o WHERE o.serial = e.serial AND o.serial <> '') = 1 "
      "AND NOT EXISTS (SELECT 1 FROM run_starts o WHERE lower(o.label) = lower(e.serial) AND o.label <> '') "
      "AND NOT EXISTS (SELECT 1 FROM notes n WHERE lower(n.unit) = lower(e.serial) AND n.kind IN {0}) "
      "AND NOT EXISTS (SELECT 1 FROM holds o WHERE o.serial = e.serial) "
      "AND NOT EXISTS (SELECT 1 FROM repairs o WHERE o.serial = e.serial) "
      "AND NOT EXISTS (SELECT 1 FROM shared_verdicts o WHERE o.serial = e.serial) "
      "AND NOT EXISTS (SELECT 1 FROM shared_verdicts o WHERE lower(o.label) = lower(e.serial)) "
      "AND NOT EXISTS (SELECT 1 FROM ties o WHERE o.serial = e.serial AND o.uuid <> s.uuid) "
      "AND (s.label = '' OR "
      "(SELECT count(*) FROM run_starts o WHERE lower(o.label) = lower(s.label) AND o.label <> '') = 1 "
      "AND (SELECT count(*) FROM ties o WHERE lower(o.label) = lower(s.label)) <= 1 "
      "AND NOT EXISTS (SELECT 1 FROM notes n WHERE lower(n.unit) = lower(s.label) AND n.kind IN {0}) "
      "AND NOT EXISTS (SELECT 1 FROM shared_verdicts o WHERE lower(o.label) = lower(s.label)))",
      kinds_of_disposition);
}

}  // namespace firstpass::db
