#include "station/running/slots/slot_memory.hpp"

#include "db/storage/store.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

std::int64_t last_run_end(db::Connection& connection) {
  return connection.integer("SELECT max(id) FROM run_ends").value_or(0);
}

std::optional<std::int64_t> number_setting(db::Connection& connection, const std::string& name) {
  return parse_integer(db::setting(connection, name).value_or(""));
}

}  // namespace

void FailureStreak::add(const db::RunRecord& run) {
  if (run.purpose != db::Purpose::production) return;
  if (run.outcome == db::Outcome::pass) *this = {};
  if (run.outcome == db::Outcome::fail)
    *this = {run.failed_step_name, run.failed_step_name == step ? count + 1 : 1};
}

// Another jig has another supply, so it learns its own time.
SlotMemory::SlotMemory(const std::string& station, int slot, const std::string& jig)
    : station_(station),
      slot_(slot),
      streak_setting_(fmt::format("failures counted after, slot {} of {}", slot, station)),
      off_time_setting_(fmt::format("power-off time, slot {} of {}, {}", slot, station, jig)) {}

FailureStreak SlotMemory::recall_streak(db::Connection& connection) const {
  const std::int64_t last = last_run_end(connection);
  FailureStreak streak;
  std::int64_t before_streak = last;
  connection.query(
      "SELECT e.id, e.outcome, e.failed_step_name FROM run_ends e JOIN run_starts s ON s.id = e.run_id "
      "WHERE e.id > ?1 AND s.station = ?2 AND s.slot = ?3 AND e.purpose = 'production' "
      "AND e.outcome IN ('pass', 'fail') ORDER BY e.id",
      {number_setting(connection, streak_setting_).value_or(last), station_, slot_}, [&](const db::Row& row) {
        streak.add({.outcome = db::outcome_named(row.view(1)), .failed_step_name = row.text(2)});
        if (streak.count == 1) before_streak = row.integer(0) - 1;
      });
  count_after(connection, streak.count > 0 ? before_streak : last);
  return streak;
}

void SlotMemory::end_streak(db::Connection& connection) const {
  count_after(connection, last_run_end(connection));
}

void SlotMemory::count_after(db::Connection& connection, std::int64_t run_end) const {
  if (number_setting(connection, streak_setting_) != run_end)
    db::set_setting(connection, streak_setting_, std::to_string(run_end));
}

std::optional<UnfinishedUnit> SlotMemory::unfinished_unit(db::Connection& connection) const {
  // A slot that was never used must not cost a search of the whole archive.
  constexpr int recent_runs = 1000;
  std::optional<UnfinishedUnit> unit;
  connection.query(
      "SELECT s.label, e.serial, e.cause = 'cut off' FROM run_starts s JOIN run_ends e ON e.run_id = s.id "
      "WHERE s.id = (SELECT max(id) FROM run_starts WHERE id > (SELECT max(id) FROM run_starts) - ?3 "
      "AND station = ?1 AND slot = ?2) "
      "AND e.outcome = 'aborted' AND e.purpose <> 'engineering' "
      "AND NOT EXISTS (SELECT 1 FROM run_starts later LEFT JOIN run_ends its_end ON its_end.run_id = "
      "later.id "
      "WHERE later.id > s.id AND ((s.label <> '' AND lower(later.label) = lower(s.label)) "
      "OR (e.serial <> '' AND its_end.serial = e.serial)))",
      {station_, slot_, recent_runs}, [&](const db::Row& row) {
        unit = {row.text(0), row.text(1), slot_, row.flag(2)};
      });
  return unit;
}

std::optional<Duration> SlotMemory::off_time(db::Connection& connection) const {
  const std::optional<std::int64_t> micros = number_setting(connection, off_time_setting_);
  return micros ? std::optional<Duration>(db::Micros(*micros)) : std::nullopt;
}

void SlotMemory::keep_off_time(db::Connection& connection, Duration time) const {
  db::set_setting(connection, off_time_setting_, std::to_string(std::chrono::ceil<db::Micros>(time).count()));
}

}  // namespace firstpass
