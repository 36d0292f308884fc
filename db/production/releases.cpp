#include "db/production/releases.hpp"

#include "db/runs/run_rows.hpp"

namespace firstpass::db {
namespace {

const std::string from_releases =
    " FROM releases r JOIN sequences q ON q.id = r.sequence_id LEFT JOIN release_answers a USING (uuid) ";

LineAnswer answer_of(bool is_answered, bool is_refused) {
  if (!is_answered) return LineAnswer::unanswered;
  return is_refused ? LineAnswer::refused : LineAnswer::accepted;
}

std::vector<Release> select_releases(Connection& local, const std::string& rest, const Values& values) {
  std::vector<Release> releases;
  local.query(
      "SELECT r.sequence_id, r.model, r.author, r.note, r.coverage, coalesce(a.effective_at, r.at) AS since, "
      "r.uuid, r.id, r.station, a.uuid IS NOT NULL, a.refusal IS NOT NULL" +
          from_releases + rest,
      values, [&](const Row& row) {
        releases.push_back({load_sequence(local, row.integer(0)), row.text(1), row.text(2), row.text(3),
                            row.text(4), row.time(5), row.text(6), row.integer(7), row.text(8),
                            answer_of(row.flag(9), row.flag(10))});
      });
  return releases;
}

std::optional<Release> first_release(std::vector<Release> found) {
  return found.empty() ? std::nullopt : std::optional(std::move(found[0]));
}

}  // namespace

void add_release(Connection& connection, const Release& release) {
  connection.query(
      "INSERT INTO releases (uuid, sequence_id, model, author, note, coverage, at, station) "
      "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) ON CONFLICT (uuid) DO NOTHING",
      {release.uuid, store_sequence(connection, release.text), release.model, release.author, release.note,
       release.coverage, release.at, release.station});
}

std::vector<Release> all_releases(Connection& local) { return select_releases(local, "ORDER BY r.id", {}); }

std::optional<Release> find_release(Connection& local, std::int64_t number) {
  return first_release(select_releases(local, "WHERE r.id = ?1", {number}));
}

std::vector<Release> releases_after(Connection& local, std::int64_t after) {
  return select_releases(local, "WHERE r.id > ?1 AND a.refusal IS NULL ORDER BY r.id", {after});
}

// By time, not by number: the stations of a line get the same releases in different orders.
std::optional<Release> current_release(Connection& local, const std::string& name) {
  return first_release(select_releases(
      local, "WHERE lower(q.name) = lower(?1) AND a.refusal IS NULL ORDER BY since DESC, r.uuid DESC LIMIT 1",
      {name}));
}

std::vector<Release> current_releases(Connection& local) {
  std::vector<Release> releases;
  for (const std::string& name :
       local.texts("SELECT DISTINCT lower(q.name)" + from_releases + "WHERE a.refusal IS NULL ORDER BY 1")) {
    releases.push_back(current_release(local, name).value());
  }
  return releases;
}

}  // namespace firstpass::db
