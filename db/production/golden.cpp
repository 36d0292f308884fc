#include "db/production/golden.hpp"

#include "db/storage/next_change.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

namespace {

/// Of a unit's row `g`. All stations of a line agree on it, in whatever order the rows came.
constexpr const char* is_latest_change =
    "id = (SELECT id FROM golden_units WHERE unit = g.unit ORDER BY at DESC, active, id DESC LIMIT 1)";

}  // namespace

bool GoldenUnit::is_confirmed_by(const RunRecord& run) const {
  return fails_at.empty() ? run.outcome == Outcome::pass
                          : run.outcome == Outcome::fail && run.failed_step == fails_at;
}

void register_golden(Connection& connection, const GoldenUnit& unit, const std::string& author) {
  connection.query(
      "INSERT INTO golden_units (unit, model, fails_at, active, author, at) VALUES (?1, ?2, ?3, 1, ?4, ?5)",
      {unit.name, unit.model, unit.fails_at, author, time_of_next_change(connection, "golden_units")});
}

bool withdraw_golden(Connection& connection, const std::string& name, const std::string& author) {
  return connection
      .integer(
          "INSERT INTO golden_units (unit, model, fails_at, active, author, at) SELECT unit, model, "
          "fails_at, 0, ?2, ?3 "
          "FROM golden_units g WHERE active = 1 AND unit = ?1 AND " +
              std::string(is_latest_change) + " RETURNING id",
          {name, author, time_of_next_change(connection, "golden_units")})
      .has_value();
}

std::vector<GoldenUnit> golden_units(Connection& connection) {
  std::vector<GoldenUnit> units;
  connection.query("SELECT unit, model, fails_at FROM golden_units g WHERE active = 1 AND " +
                       std::string(is_latest_change) + " ORDER BY unit",
                   {}, [&](const Row& row) {
                     units.push_back({row.text(0), row.text(1), row.text(2)});
                   });
  return units;
}

const GoldenUnit* golden_named(const std::vector<GoldenUnit>& units, const std::string& name) {
  const GoldenUnit* in_other_case = nullptr;
  for (const GoldenUnit& unit : units) {
    if (unit.name == name) return &unit;
    if (folded(unit.name) == folded(name)) in_other_case = &unit;
  }
  return in_other_case;
}

void record_golden_check(Connection& connection, const GoldenUnit& unit, const RunRecord& run) {
  connection.query(
      "INSERT INTO golden_checks (unit, station, slot, run, as_expected, at) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
      {unit.name, run.station, run.slot, run.uuid, unit.is_confirmed_by(run), run.started_at});
}

Micros golden_interval(Connection& connection, const std::string& station) {
  return Micros(
      connection
          .integer("SELECT span_us FROM golden_intervals WHERE station = ?1 ORDER BY at DESC LIMIT 1",
                   {station})
          .value_or(0));
}

void state_golden_interval(Connection& connection, const std::string& station, Micros span) {
  if (golden_interval(connection, station) == span) return;
  const Timestamp at = time_of_next_change(connection, "golden_intervals");
  connection.query("INSERT INTO golden_intervals (uuid, station, span_us, at) VALUES (?1, ?2, ?3, ?4)",
                   {new_uuid(at), station, span, at});
}

bool golden_check_holds(Connection& connection, const GoldenUnit& unit, const std::string& station, int slot,
                        Micros span) {
  const Timestamp now = wall_clock();
  return connection.integer(
             "SELECT as_expected AND at BETWEEN ?4 AND ?5 FROM golden_checks WHERE station = ?1 AND slot = "
             "?2 AND unit = ?3 ORDER BY id DESC LIMIT 1",
             {station, slot, unit.name, now - span, now}) == 1;
}

}  // namespace firstpass::db
