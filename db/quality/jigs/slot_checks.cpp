#include "db/quality/jigs/slot_checks.hpp"

#include <algorithm>

namespace firstpass::db {
namespace {

std::vector<SlotCheck> checks_where(Connection& connection, const std::string& rest, const Values& values) {
  std::vector<SlotCheck> checks;
  connection.query(
      "SELECT unit, station, slot, run, as_expected, at FROM golden_checks WHERE " + rest, values,
      [&](const Row& row) {
        checks.push_back({row.text(0), {row.text(1), row.small(2)}, row.text(3), row.flag(4), row.time(5)});
      });
  return checks;
}

std::optional<Timestamp> moment_of(Connection& connection, const std::string& sql, const Values& values) {
  const std::optional<std::int64_t> at = connection.integer(sql, values);
  return at ? std::optional(Timestamp(Micros(*at))) : std::nullopt;
}

std::optional<Timestamp> any_good_check_before(Connection& connection, const SlotPlace& place,
                                               Timestamp time) {
  return moment_of(
      connection,
      "SELECT max(at) FROM golden_checks WHERE station = ?1 AND slot = ?2 AND as_expected = 1 AND at < ?3",
      {place.station, place.slot, time});
}

/// The start of time if there is none.
Timestamp last_pass_before(Connection& connection, const SlotPlace& place, Timestamp time) {
  return moment_of(
             connection,
             "SELECT s.started_at FROM run_starts s CROSS JOIN run_ends e WHERE e.run_id = s.id AND "
             "s.slot <> 0 AND s.station = ?1 AND s.slot = ?2 AND s.started_at < ?3 AND e.outcome = 'pass' "
             "AND e.purpose = 'production' ORDER BY s.started_at DESC LIMIT 1",
             {place.station, place.slot, time})
      .value_or(Timestamp());
}

}  // namespace

std::vector<SlotCheck> failed_checks(Connection& connection) {
  return checks_where(connection, "as_expected = 0 ORDER BY at DESC", {});
}

std::optional<SlotCheck> last_check(Connection& connection, const SlotPlace& place) {
  const std::vector<SlotCheck> last = checks_where(
      connection, "station = ?1 AND slot = ?2 ORDER BY at DESC LIMIT 1", {place.station, place.slot});
  return last.empty() ? std::nullopt : std::optional(last[0]);
}

std::optional<Timestamp> good_check_before(Connection& connection, const SlotCheck& failed) {
  const SlotPlace& place = failed.place;
  const auto with_same_unit =
      moment_of(connection,
                "SELECT max(at) FROM golden_checks WHERE station = ?1 AND slot = ?2 AND "
                "unit = ?3 AND as_expected = 1 AND at < ?4",
                {place.station, place.slot, failed.unit, failed.at});
  if (with_same_unit) return with_same_unit;
  return any_good_check_before(connection, place, last_pass_before(connection, place, failed.at));
}

std::optional<Timestamp> good_check_after(Connection& connection, const SlotCheck& failed) {
  return moment_of(connection,
                   "SELECT min(at) FROM golden_checks WHERE station = ?1 AND slot = ?2 AND unit = ?3 AND "
                   "as_expected = 1 AND at > ?4",
                   {failed.place.station, failed.place.slot, failed.unit, failed.at});
}

std::optional<Timestamp> last_good_check(Connection& connection, const SlotPlace& place,
                                         std::optional<Timestamp> until) {
  const Timestamp end = until.value_or(Timestamp::max());
  std::optional<Timestamp> good = any_good_check_before(connection, place, end);
  if (!good) return good;
  for (const SlotCheck& failed :
       checks_where(connection, "station = ?1 AND slot = ?2 AND as_expected = 0 AND at > ?3 AND at < ?4",
                    {place.station, place.slot, last_pass_before(connection, place, *good), end}))
    good = std::min(good, good_check_before(connection, failed));  // Nothing is less than any time.
  return good;
}

}  // namespace firstpass::db
