#include "station/gui/presenters/bench/shift.hpp"

#include <utility>

#include "db/storage/store.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass::gui {
namespace {

std::string setting_of_operator(const std::string& station) { return "shift's operator at " + station; }

}  // namespace

void Shift::add(const db::RunRecord& run, const db::UnitTurn& turn) {
  count(run, turn);
  yield_ = reports::yield_of(units_);
}

Shift Shift::of_runs(db::Connection& connection, const std::vector<std::int64_t>& ids) {
  Shift shift;
  db::for_each_run(connection, ids, db::Detail::verdict, [&](const db::RunRecord& run, db::Timestamp) {
    shift.count(run, db::turn_of(connection, run));
  });
  shift.yield_ = reports::yield_of(shift.units_);
  return shift;
}

void Shift::count(const db::RunRecord& run, const db::UnitTurn& turn) {
  if (run.purpose != db::Purpose::production) return;
  // A unit without a name can be known only by its slot.
  std::erase_if(unfinished_, [&](const UnfinishedUnit& unit) {
    if (unit.label.empty() && unit.serial.empty()) return unit.slot == run.slot;
    return unit.label.empty() ? unit.serial == run.serial : lower_case(unit.label) == lower_case(run.label);
  });
  if (run.outcome != db::Outcome::pass && run.outcome != db::Outcome::fail) {
    if (!run.was_turned_away()) unfinished_.push_back({run.label, run.serial, run.slot});
    return;
  }
  const auto [place, is_new] = places_.try_emplace(turn.unit, units_.size());
  (is_new ? units_.emplace_back() : units_[place->second])
      .add(reports::at_its_stage(turn), run.outcome == db::Outcome::pass, run.started_at);
  if (run.outcome == db::Outcome::fail) ++failures_[run.failed_step_name];
  first_start_ = std::min(first_start_, run.started_at);
  last_end_ = std::max(last_end_, run.ended_at());
}

std::optional<double> Shift::units_an_hour() const {
  if (yield_.units < 2 || last_end_ <= first_start_) return std::nullopt;
  return static_cast<double>(yield_.units) * 3600 / db::seconds(last_end_ - first_start_);
}

std::vector<reports::Tally> Shift::top_failures() const {
  std::vector<reports::Tally> top = reports::ranked(failures_);
  top.resize(std::min<std::size_t>(top.size(), 3));
  return top;
}

void end_shift(db::Connection& connection, const std::string& station) {
  db::set_setting(connection, setting_of_operator(station), "");
}

Shift take_up_shift(db::Connection& connection, const std::string& station, const std::string& person,
                    db::Timestamp now) {
  constexpr auto longest_break = std::chrono::hours(6);
  const std::string person_setting = setting_of_operator(station);
  const std::string start_setting = "shift's runs come after, at " + station;
  if (db::setting(connection, person_setting) == person) {
    std::vector<std::int64_t> ids;
    db::Timestamp last_start;
    connection.query(
        "SELECT id, started_at FROM run_starts WHERE id > ?1 AND station = ?2 AND operator = ?3 ORDER BY id",
        {parse_integer(db::setting(connection, start_setting).value_or("")), station, person},
        [&](const db::Row& row) {
          if (row.time(1) - std::exchange(last_start, row.time(1)) > longest_break) ids.clear();
          ids.push_back(row.integer(0));
        });
    if (now - last_start <= longest_break) return Shift::of_runs(connection, ids);
  }
  db::set_setting(connection, person_setting, person);
  db::set_setting(connection, start_setting,
                  std::to_string(connection.integer("SELECT max(id) FROM run_starts").value_or(0)));
  return {};
}

}  // namespace firstpass::gui
