#include "db/line/server/restore_guard.hpp"

#include <fmt/format.h>

#include "db/line/serial_exchange.hpp"
#include "db/line/server/connecting.hpp"
#include "db/line/server/roles.hpp"
#include "db/line/server/schema.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

/// The cluster, its timeline, and one of our tables in it.
std::string place_of(Connection& server) {
  return server
      .text(
          "SELECT concat_ws(' ', system_identifier, left(pg_walfile_name(pg_current_wal_lsn()), 8), "
          "'leases'::regclass::oid) FROM pg_control_system()")
      .value();
}

/// Restores are numbered, so that each station can tell one that it has not heard of.
struct Memory {
  std::string station;
  std::int64_t visits;
  std::int64_t restore;
};

Memory memory_of(Store& store) {
  return store.read([](Connection& local) {
    return Memory{station_id(local), counter(local, "line visits"), counter(local, "line restore")};
  });
}

Memory memory_on(Connection& server, const std::string& station) {
  return {station, server.integer("SELECT visits FROM stations WHERE id = ?1", {station}).value_or(0),
          counter(server, "restore")};
}

std::int64_t count_visit(Connection& server, const Memory& ours, const std::string& name) {
  return server
      .integer(
          "INSERT INTO stations (id, name, synced_at, visits, restore, knows_facts) "
          "VALUES (?1, ?2, now(), 1, ?3, true) ON CONFLICT (id) DO UPDATE SET "
          "name = excluded.name, synced_at = now(), knows_facts = true, visits = stations.visits + 1 "
          "RETURNING visits",
          {ours.station, name, ours.restore})
      .value();
}

std::vector<std::string> stations_yet_to_report(Connection& server) {
  return server.texts("SELECT coalesce(nullif(name, ''), id) FROM stations WHERE restore < ?1 ORDER BY 1",
                      {counter(server, "restore")});
}

}  // namespace

void catch_up_after_restore(Store& store, Connection& server) {
  const std::string place = place_of(server);
  Memory ours = memory_of(store);
  Memory theirs = memory_on(server, ours.station);
  if (setting(server, "place") == place && theirs.visits >= ours.visits && theirs.restore == ours.restore)
    return;

  Transaction transaction(server, Access::write);
  lock_line(server);
  // Another station, or another program at this one, may have been quicker.
  ours = memory_of(store);
  theirs = memory_on(server, ours.station);
  const bool has_moved = setting(server, "place").value_or(place) != place;
  const bool has_forgotten =
      theirs.restore < ours.restore || (theirs.restore == ours.restore && theirs.visits < ours.visits);
  if (has_moved || has_forgotten) {
    theirs.restore = std::max(theirs.restore, ours.restore) + 1;
    raise_counter(server, "restore", theirs.restore);
    set_setting(server, "leasing", "halted");
  }
  set_setting(server, "place", place);
  if (theirs.restore == ours.restore) return transaction.commit();

  report_leases(store, server);
  server.query(
      "INSERT INTO stations (id, name, synced_at, visits, restore, knows_facts) "
      "VALUES (?1, '', now(), ?2, ?3, true) ON CONFLICT (id) DO UPDATE SET "
      "visits = greatest(stations.visits, excluded.visits), restore = excluded.restore",
      {ours.station, ours.visits, theirs.restore});
  transaction.commit();
  store.write([&](Connection& local) {
    forget_what_was_sent(local);
    raise_counter(local, "line restore", theirs.restore);
  });
}

void note_visit(Store& store, Connection& server) {
  const Memory ours = memory_of(store);
  std::int64_t visits = 0;
  try {
    visits = count_visit(server, ours, store.read(station_name));
  } catch (const Unavailable&) {
    throw;
  } catch (const Error&) {
    visits = count_visit(server, ours, "");  // A name that the server cannot hold must not stop the leases.
  }
  store.write([&](Connection& local) { raise_counter(local, "line visits", visits); });
}

bool is_leasing_halted(Connection& server) { return setting(server, "leasing") == "halted"; }

std::string how_to_resume_leasing(Connection& server) {
  const std::vector<std::string> missing = stations_yet_to_report(server);
  return fmt::format(
      "the line's server was restored or moved, so it leases no serials: run 'firstpass sync' at every "
      "station "
      "({}), then 'firstpass sync --resume' at one that may release",
      missing.empty() ? "all that it knows have"
                      : fmt::format("still missing: {}", fmt::join(missing, ", ")));
}

void resume_leasing(Store& store, Connection& server, std::int64_t skip) {
  catch_up_after_restore(store, server);
  Transaction transaction(server, Access::write);
  lock_line(server);
  if (!is_leasing_halted(server)) throw Refused("the line is leasing serials, so there is nothing to resume");
  if (const Rights rights = rights_of(server); !rights.may_resume) {
    throw Refused(
        fmt::format("the line's server does not let the role {} resume leasing: do it at a station "
                    "that has joined as {}",
                    rights.role, rights.roles.engineer));
  }
  if (const std::vector<std::string> missing = stations_yet_to_report(server);
      !missing.empty() && skip == 0) {
    throw Refused(
        fmt::format("the server has not heard of the blocks of {}: run 'firstpass sync' there. For a station "
                    "that is gone, add "
                    "--skip N, where N is more numbers than it can have leased since the backup",
                    fmt::join(missing, ", ")));
  }
  server.query("UPDATE patterns SET next = next + ?1", {skip});
  server.query("DELETE FROM stations WHERE restore < ?1", {counter(server, "restore")});
  set_setting(server, "leasing", "open");
  transaction.commit();
}

void forget_what_was_sent(Connection& local) {
  raise_counter(local, "orders sent before", counter(local, "sent orders"));
  local.query("DELETE FROM settings WHERE name LIKE 'sent %' OR name LIKE 'received %'");
  local.query("DELETE FROM held_records");  // Each is tried again in its turn.
}

}  // namespace firstpass::db
