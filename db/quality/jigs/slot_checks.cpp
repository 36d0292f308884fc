#include "db/quality/jigs/slot_checks.hpp"

#include <algorithm>

namespace firstpass::db {
namespace {

using Checks = std::vector<SlotCheck>;

Checks checks_where(Connection& connection, const std::string& rest, const Values& values) {
  Checks checks;
  connection.query(
      "SELECT unit, station, slot, run, as_expected, at, (SELECT s.id FROM run_starts s WHERE s.uuid = run) "
      "FROM golden_checks WHERE " +
          rest,
      values, [&](const Row& row) {
        checks.push_back({row.text(0),
                          {row.text(1), row.small(2)},
                          row.text(3),
                          row.flag(4),
                          row.time(5),
                          row.is_null(6) ? INT64_MAX : row.integer(6)});
      });
  return checks;
}

Checks checks_newest_first(Connection& connection, const SlotPlace& place) {
  return checks_where(connection, "station = ?1 AND slot = ?2 ORDER BY id DESC", {place.station, place.slot});
}

template <typename Test>
std::optional<SlotCheck> first_good(const Checks& checks, Test test) {
  const auto found =
      std::ranges::find_if(checks, [&](const SlotCheck& check) { return check.as_expected && test(check); });
  return found == checks.end() ? std::nullopt : std::optional(*found);
}

/// Its id; 0 if there is none. The "|| ''" keeps the query walking back from the check.
std::int64_t last_pass_before(Connection& connection, const SlotCheck& check) {
  return connection
      .integer(
          "SELECT s.id FROM run_starts s CROSS JOIN run_ends e WHERE e.run_id = s.id AND s.station || '' = "
          "?1 AND "
          "s.slot = ?2 AND s.id < ?3 AND e.outcome = 'pass' AND e.purpose = 'production' ORDER BY s.id DESC "
          "LIMIT 1",
          {check.place.station, check.place.slot, check.run_id})
      .value_or(0);
}

}  // namespace

std::vector<SlotCheck> failed_checks(Connection& connection) {
  return checks_where(connection, "as_expected = 0 ORDER BY id DESC", {});
}

std::optional<SlotCheck> last_check(Connection& connection, const SlotPlace& place) {
  const Checks last = checks_where(connection, "station = ?1 AND slot = ?2 ORDER BY id DESC LIMIT 1",
                                   {place.station, place.slot});
  return last.empty() ? std::nullopt : std::optional(last[0]);
}

std::optional<SlotCheck> good_check_before(Connection& connection, const SlotCheck& failed) {
  const Checks checks = checks_newest_first(connection, failed.place);
  if (auto with_same_unit = first_good(checks, [&](const SlotCheck& check) {
        return check.unit == failed.unit && check.run_id < failed.run_id;
      }))
    return with_same_unit;
  return first_good(checks, [pass = last_pass_before(connection, failed)](const SlotCheck& check) {
    return check.run_id < pass;
  });
}

std::optional<SlotCheck> good_check_after(Connection& connection, const SlotCheck& failed) {
  Checks checks = checks_newest_first(connection, failed.place);
  std::ranges::reverse(checks);
  return first_good(checks, [&](const SlotCheck& check) {
    return check.unit == failed.unit && check.run_id > failed.run_id;
  });
}

std::optional<SlotCheck> last_good_check(Connection& connection, const SlotPlace& place,
                                         std::optional<Timestamp> until) {
  Checks checks = checks_newest_first(connection, place);
  std::erase_if(checks, [&](const SlotCheck& check) { return until && check.at >= *until; });
  std::optional<SlotCheck> good = first_good(checks, [](const SlotCheck&) { return true; });
  if (!good) return good;
  const std::int64_t last_pass = last_pass_before(connection, *good);
  for (const SlotCheck& check : checks) {
    if (check.as_expected || check.run_id < last_pass) continue;
    const std::optional<SlotCheck> earlier = good_check_before(connection, check);
    if (!earlier) return std::nullopt;
    if (earlier->run_id < good->run_id) good = earlier;
  }
  return good;
}

}  // namespace firstpass::db
