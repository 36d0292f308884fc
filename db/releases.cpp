#include "db/releases.hpp"

#include "db/run_rows.hpp"

namespace firstpass::db {
namespace {

std::vector<Release> select_releases(Connection& connection, const std::string& rest, const Values& values) {
  std::vector<Release> releases;
  connection.query(
      "SELECT r.sequence_id, r.model, r.author, r.note, r.coverage, r.at, r.uuid, r.id "
      "FROM releases r JOIN sequences q ON q.id = r.sequence_id " +
          rest,
      values, [&](const Row& row) {
        releases.push_back({load_sequence(connection, row.integer(0)), row.text(1), row.text(2), row.text(3),
                            row.text(4), row.time(5), row.text(6), row.integer(7)});
      });
  return releases;
}

}  // namespace

void add_release(Connection& connection, const Release& release) {
  connection.query(
      "INSERT INTO releases (uuid, sequence_id, model, author, note, coverage, at) VALUES (?1, ?2, ?3, ?4, "
      "?5, ?6, ?7) "
      "ON CONFLICT (uuid) DO NOTHING",
      {release.uuid, store_sequence(connection, release.text), release.model, release.author, release.note,
       release.coverage, release.at});
}

std::vector<Release> releases_after(Connection& connection, std::int64_t after) {
  return select_releases(connection, "WHERE r.id > ?1 ORDER BY r.id", {after});
}

// By time, not by number: the stations of a line get the same releases in different orders.
std::optional<Release> current_release(Connection& connection, const std::string& name) {
  std::vector<Release> found = select_releases(
      connection, "WHERE lower(q.name) = lower(?1) ORDER BY r.at DESC, r.uuid DESC LIMIT 1", {name});
  return found.empty() ? std::nullopt : std::optional(std::move(found[0]));
}

std::vector<Release> current_releases(Connection& connection) {
  std::vector<Release> releases;
  for (const std::string& name : connection.texts("SELECT DISTINCT lower(q.name) FROM releases r JOIN "
                                                  "sequences q ON q.id = r.sequence_id ORDER BY 1")) {
    releases.push_back(current_release(connection, name).value());
  }
  return releases;
}

}  // namespace firstpass::db
