#include "db/line/release_exchange.hpp"

#include <fmt/core.h>

#include "db/line/server/schema.hpp"
#include "db/line/transfer.hpp"
#include "db/production/releases.hpp"
#include "db/runs/run_rows.hpp"
#include "db/staff/users.hpp"

namespace firstpass::db {
namespace {

constexpr const char* named_releases =
    "SELECT r.id, 'the release of ' || q.name || ' ' || q.version AS name FROM releases r "
    "JOIN sequences q ON q.id = r.sequence_id";

std::string title_of(const Release& release) {
  return fmt::format("{} {} ({:.12})", release.text.name, release.text.version, release.text.hash);
}

void remember_right_to_release(Store& store, const Rights& rights) {
  const std::string bar =
      rights.may_release ? ""
                         : fmt::format(
                               "the line's server does not let the role {} release sequences: release at "
                               "a station that has joined as {}",
                               rights.role, rights.roles.engineer);
  if (store.read(bar_to_releasing).value_or("") != bar)
    store.write([&](Connection& local) { set_setting(local, "bar to releasing", bar); });
}

void send_release(Connection& server, const Release& release) {
  write_in_turn(server, [&] {
    // Any station may store a sequence, so the text under this hash may not be the one that is released.
    if (load_sequence(server, store_sequence(server, release.text)).files != release.text.files)
      throw Error(
          "the line's server holds another text under this one's hash: raise the version, and release again");
    add_release(server, release);
  });
}

void refuse_release(Connection& local, const Release& release) {
  const std::string why = bar_to_releasing(local).value_or("");
  if (local.integer("INSERT OR IGNORE INTO release_answers (uuid, refusal) VALUES (?1, ?2) RETURNING 1",
                    {release.uuid, why}))
    audit(local, {release.author, "release refused", title_of(release) + ": " + why});
}

void offer_release(Store& store, Connection& server, const Rights& rights, std::int64_t number) {
  Release release = store.read([&](Connection& local) { return find_release(local, number).value(); });
  if (release.answer == LineAnswer::refused ||
      server.integer("SELECT 1 FROM releases WHERE uuid = ?1", {release.uuid}))
    return;
  if (release.answer == LineAnswer::unanswered && release.station.empty())
    release.station = store.read(station_name);
  if (rights.may_release) return send_release(server, release);
  // One that a restored server has forgotten keeps its answer, and goes up from an engineer's station.
  store.write([&](Connection& local) { refuse_release(local, release); });
}

/// Returns whether it is new here.
bool receive_release(Store& store, Connection& server, std::int64_t id) {
  Release release;
  std::string role;
  server.query(
      "SELECT sequence_id, model, author, note, coverage, effective_at, uuid, station, role FROM releases "
      "WHERE id = ?1",
      {id}, [&](const Row& row) {
        release = {load_sequence(server, row.integer(0)),
                   row.text(1),
                   row.text(2),
                   row.text(3),
                   row.text(4),
                   row.time(5),
                   row.text(6),
                   0,
                   row.text(7)};
        role = row.text(8);
      });
  if (release.text.hash.empty()) throw Error("the line's server no longer has it");
  return store.write([&](Connection& local) {
    const bool is_new = !local.integer("SELECT 1 FROM releases WHERE uuid = ?1", {release.uuid});
    add_release(local, release);
    local.query("INSERT OR REPLACE INTO release_answers (uuid, effective_at) VALUES (?1, ?2)",
                {release.uuid, release.at});
    const std::string origin = role.empty() ? "a station that was not recorded"
                                            : fmt::format("station {}, role {}", release.station, role);
    if (is_new)
      audit(local, {release.author, "release arrived",
                    fmt::format("{} from {}: {}", title_of(release), origin, release.note)});
    return is_new;
  });
}

}  // namespace

std::int64_t exchange_releases(Store& store, Connection& server, const Rights& rights) {
  remember_right_to_release(store, rights);
  const auto offer = [&](const RowIds& ids) {
    for (const std::int64_t id : ids) offer_release(store, server, rights, id);
  };
  transfer_all(store, server, {Direction::up, "sent releases", named_releases, offer});
  std::int64_t arrived = 0;
  const auto receive = [&](const RowIds& ids) {
    for (const std::int64_t id : ids) arrived += receive_release(store, server, id) ? 1 : 0;
  };
  transfer_all(store, server, {Direction::down, "received accepted releases", named_releases, receive});
  return arrived;
}

std::optional<std::string> bar_to_releasing(Connection& local) {
  const std::string bar = setting(local, "bar to releasing").value_or("");
  return bar.empty() ? std::nullopt : std::optional(bar);
}

std::vector<std::string> describe_refused_releases(Connection& local) {
  std::vector<std::string> sentences;
  local.query(
      "SELECT r.id, q.name, q.version, a.refusal FROM release_answers a JOIN releases r USING (uuid) "
      "JOIN sequences q ON q.id = r.sequence_id WHERE a.refusal IS NOT NULL AND NOT a.is_told ORDER BY r.id",
      {}, [&](const Row& row) {
        sentences.push_back(
            fmt::format("release {} ('{}', version {}) was refused, and is not current here either; {}",
                        row.integer(0), row.view(1), row.view(2), row.view(3)));
      });
  return sentences;
}

void note_refusals_as_told(Connection& local) {
  local.query("UPDATE release_answers SET is_told = 1 WHERE refusal IS NOT NULL AND NOT is_told");
}

}  // namespace firstpass::db
