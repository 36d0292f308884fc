#include "db/line/serial_exchange.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "db/line/restore_guard.hpp"
#include "db/line/serial_patterns.hpp"
#include "db/line/server_schema.hpp"

namespace firstpass::db {
namespace {

constexpr std::int64_t usual_block = 500;
constexpr int serials_a_batch = 2000;

/// The pattern's next block starts no earlier.
void count_from(Connection& server, const std::string& pattern, std::int64_t next) {
  server.query(
      "INSERT INTO patterns VALUES (?1, ?2) ON CONFLICT (pattern) DO UPDATE SET next = "
      "greatest(patterns.next, excluded.next)",
      {pattern, next});
}

/// Empty if the line has the pattern now. The line must be locked.
std::string enter_pattern(Connection& server, const std::string& pattern, std::int64_t next) {
  for (const std::string& other :
       server.texts("SELECT pattern FROM patterns WHERE NOT EXISTS (SELECT FROM patterns WHERE pattern = ?1)",
                    {pattern})) {
    if (patterns_can_collide(pattern, other))
      return fmt::format("the serial pattern {} could repeat serials of {}, which the line already uses",
                         pattern, other);
  }
  count_from(server, pattern, next);
  return {};
}

struct LedgerBatch {
  struct Issued {
    Serial serial;
    std::string run;
    bool borrowed;
  };
  std::string station;
  std::vector<Issued> serials;
  std::vector<Issue> data;  ///< in hexadecimal
  std::int64_t last_serial = 0;
  std::int64_t last_event = 0;
};

LedgerBatch read_batch(Connection& local, std::int64_t after_serial, std::int64_t after_event) {
  LedgerBatch batch{station_id(local), {}, {}, after_serial, after_event};
  local.query(
      "SELECT serial, pattern, number, model, run, borrowed, id FROM serials WHERE id > ?1 ORDER BY id LIMIT "
      "?2",
      {after_serial, serials_a_batch}, [&](const Row& row) {
        batch.serials.push_back(
            {{row.text(0), row.text(1), row.integer(2), row.text(3)}, row.text(4), row.flag(5)});
        batch.last_serial = row.integer(6);
      });
  local.query(
      "SELECT serial, data, id FROM serial_events WHERE id > ?1 AND state = 'reserved' ORDER BY id LIMIT ?2",
      {after_event, serials_a_batch}, [&](const Row& row) {
        batch.data.push_back({row.text(0), row.text(1)});
        batch.last_event = row.integer(2);
      });
  return batch;
}

void send_batch(Connection& server, const LedgerBatch& batch, std::vector<std::string>& collisions) {
  for (const auto& [serial, run, borrowed] : batch.serials) {
    const Values values{serial.text, serial.pattern, serial.number, serial.model,
                        run,         batch.station,  borrowed};
    server.query("INSERT INTO serials VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT DO NOTHING", values);
    if (borrowed) continue;
    server.query(
        "INSERT INTO serial_collisions SELECT ?1, ?4, ?5 WHERE EXISTS (SELECT FROM serials WHERE serial = ?1 "
        "AND run <> ?5) OR "
        "(SELECT station <> ?4 AND last >= ?3 FROM leases WHERE pattern = ?2 AND first <= ?3 ORDER BY first "
        "DESC LIMIT 1) AND "
        "NOT EXISTS (SELECT FROM spoilt_blocks WHERE pattern = ?2 AND ?3 BETWEEN first AND last) "
        "ON CONFLICT DO NOTHING",
        {serial.text, serial.pattern, serial.number, batch.station, run});
  }
  for (const Issue& issue : batch.data) {
    if (!issue.data.empty())
      server.query("INSERT INTO serial_data VALUES (?1, ?2) ON CONFLICT DO NOTHING",
                   {issue.data, issue.serial});
  }
  collisions = server.texts(
      "SELECT serial FROM serial_collisions WHERE station = ?1 ORDER BY serial LIMIT 10", {batch.station});
}

/// The counters of a joining station's patterns move past all that it has issued.
void enter_own_patterns(Store& store, Connection& server, std::vector<std::string>& collisions) {
  for (const std::string& pattern : store.read(patterns_in_use)) {
    const std::int64_t next = store.read([&](Connection& local) { return next_own_number(local, pattern); });
    if (std::string problem = enter_pattern(server, pattern, next); !problem.empty())
      collisions.push_back(std::move(problem));
  }
}

/// The file that this one is a backup of may have used any of the station's blocks, also later ones.
void give_up_blocks_of_backup(Store& store, Connection& server, const std::string& station) {
  if (!store.read(backup_mark)) return;
  std::vector<std::pair<std::string, std::int64_t>> ends;
  server.query("SELECT pattern, max(last) FROM leases WHERE station = ?1 GROUP BY pattern", {station},
               [&](const Row& row) { ends.emplace_back(row.text(0), row.integer(1)); });
  store.write([&](Connection& local) {
    local.query("SELECT pattern, max(last) FROM leases GROUP BY pattern", {},
                [&](const Row& row) { ends.emplace_back(row.text(0), row.integer(1)); });
    for (const auto& [pattern, last] : ends) skip_to_number(local, pattern, last + 1);
    clear_backup_mark(local);
  });
}

void give_up_spoilt_blocks(Store& store, Connection& server, const std::string& pattern) {
  server.query("SELECT first, last FROM spoilt_blocks WHERE pattern = ?1", {pattern}, [&](const Row& spoilt) {
    const auto in_hand = store.read([&](Connection& local) {
      return local.integer(
          "SELECT max(last) FROM leases WHERE pattern = ?1 AND last >= ?2 AND first <= ?3",
          {pattern, std::max(spoilt.integer(0), next_own_number(local, pattern)), spoilt.integer(1)});
    });
    if (in_hand) store.write([&](Connection& local) { skip_to_number(local, pattern, *in_hand + 1); });
  });
}

/// Brings the station's leases home, also one whose answer was lost on the way.
void fetch_leases(Store& store, Connection& server, const std::string& station, const std::string& pattern) {
  const auto next_number = [&](Connection& local) { return next_own_number(local, pattern); };
  const std::int64_t reported =
      server
          .integer("SELECT max(number) FROM serials WHERE station = ?1 AND pattern = ?2 AND borrowed = 0",
                   {station, pattern})
          .value_or(0);
  const std::int64_t next = store.read(next_number);
  std::vector<std::pair<std::int64_t, std::int64_t>> blocks;
  server.query(
      "SELECT first, last FROM leases WHERE station = ?1 AND pattern = ?2 AND last >= ?3 ORDER BY first",
      {station, pattern, next}, [&](const Row& row) { blocks.emplace_back(row.integer(0), row.integer(1)); });
  const auto known = store.read([&](Connection& local) {
    return local.integer("SELECT max(first) FROM leases WHERE pattern = ?1", {pattern});
  });
  if (reported < next && (blocks.empty() || known == blocks.back().first)) return;
  note_visit(store, server);  // A server that forgets these blocks forgets this visit too, and is found out.
  store.write([&](Connection& local) {
    // The server knows of serials that this file does not, so an old copy of the file was put back.
    // Any number of its blocks may be on a unit by now.
    if (reported >= next)
      skip_to_number(local, pattern, std::max(reported, blocks.empty() ? 0 : blocks.back().second) + 1);
    for (const auto& [first, last] : blocks)
      local.query("INSERT OR IGNORE INTO leases VALUES (?1, ?2, ?3)", {pattern, first, last});
  });
}

std::string lease_block(Store& store, Connection& server, const std::string& station,
                        const std::string& pattern, std::int64_t size) {
  const std::int64_t past_own = store.read([&](Connection& local) {
    return std::max(
        next_own_number(local, pattern),
        local.integer("SELECT max(last) + 1 FROM leases WHERE pattern = ?1", {pattern}).value_or(1));
  });
  Transaction transaction(server, Access::write);
  lock_line(server);
  if (is_leasing_halted(server)) return {};
  if (std::string problem = enter_pattern(server, pattern, past_own); !problem.empty()) return problem;
  const std::int64_t first =
      server.integer("SELECT next FROM patterns WHERE pattern = ?1", {pattern}).value();
  const std::int64_t last = std::min(first + size - 1, last_number_of(pattern));
  if (last < first)
    return fmt::format("the line has leased out every number of the serial pattern {}", pattern);
  server.query("UPDATE patterns SET next = ?2 WHERE pattern = ?1", {pattern, last + 1});
  server.query("INSERT INTO leases VALUES (?1, ?2, ?3, ?4)", {pattern, first, last, station});
  transaction.commit();
  return {};
}

}  // namespace

std::vector<std::string> report_serials(Store& store, Connection& server, OnCollision on_collision) {
  std::vector<std::string> collisions;
  LedgerBatch batch = store.read([](Connection& local) {
    return read_batch(local, counter(local, "sent serials"), counter(local, "sent serial events"));
  });
  if (batch.serials.empty() && batch.data.empty()) return collisions;
  Transaction transaction(server, Access::write);
  if (on_collision == OnCollision::refuse) lock_line(server);
  while (!batch.serials.empty() || !batch.data.empty()) {
    send_batch(server, batch, collisions);
    batch =
        store.read([&](Connection& local) { return read_batch(local, batch.last_serial, batch.last_event); });
  }
  if (on_collision == OnCollision::refuse) enter_own_patterns(store, server, collisions);
  if (on_collision == OnCollision::refuse && !collisions.empty()) return collisions;
  transaction.commit();
  store.write([&](Connection& local) {
    raise_counter(local, "sent serials", batch.last_serial);
    raise_counter(local, "sent serial events", batch.last_event);
  });
  return collisions;
}

std::vector<std::string> top_up_leases(Store& store, Connection& server) {
  std::vector<std::string> problems;
  const std::string station = store.read(station_id);
  const std::int64_t chosen = store.read([](Connection& local) { return counter(local, "block"); });
  const std::int64_t block = chosen > 0 ? chosen : usual_block;
  give_up_blocks_of_backup(store, server, station);
  for (const std::string& pattern :
       store.read([](Connection& local) { return local.texts("SELECT pattern FROM wanted_patterns"); })) {
    fetch_leases(store, server, station, pattern);
    give_up_spoilt_blocks(store, server, pattern);
    if (store.read([&](Connection& local) { return leased_serials_left(local, pattern); }) >= block) continue;
    if (std::string problem = lease_block(store, server, station, pattern, block); !problem.empty())
      problems.push_back(std::move(problem));
    fetch_leases(store, server, station, pattern);
  }
  return problems;
}

void report_leases(Store& store, Connection& server) {
  const std::string station = store.read(station_id);
  std::vector<std::tuple<std::string, std::int64_t, std::int64_t>> blocks;
  store.read([&](Connection& local) {
    local.query("SELECT pattern, first, last FROM leases", {},
                [&](const Row& row) { blocks.emplace_back(row.text(0), row.integer(1), row.integer(2)); });
  });
  for (const auto& [pattern, first, last] : blocks) {
    const Values values{pattern, first, last, station};
    server.query(
        "INSERT INTO spoilt_blocks SELECT pattern, least(first, ?2), greatest(last, ?3) FROM leases "
        "WHERE pattern = ?1 AND last >= ?2 AND first <= ?3 AND station <> ?4 ON CONFLICT DO NOTHING",
        values);
    server.query("INSERT INTO leases VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO NOTHING", values);
    count_from(server, pattern, last + 1);
  }
  for (const std::string& pattern : store.read(patterns_in_use))
    count_from(server, pattern,
               store.read([&](Connection& local) { return next_own_number(local, pattern); }));
}

void want_pattern(Connection& local, const std::string& pattern) {
  local.query("INSERT OR IGNORE INTO wanted_patterns VALUES (?1)", {pattern});
}

std::int64_t leased_serials_left(Connection& local, const std::string& pattern) {
  if (backup_mark(local)) return 0;
  return local
      .integer("SELECT sum(last - max(first, ?2) + 1) FROM leases WHERE pattern = ?1 AND last >= ?2",
               {pattern, next_own_number(local, pattern)})
      .value_or(0);
}

std::optional<Serial> find_serial_on_server(Connection& server, const std::string& data) {
  std::optional<Serial> found;
  server.query(
      "SELECT serial, pattern, number, model FROM serial_data JOIN serials USING (serial) WHERE data = ?1",
      {to_hex(data)}, [&](const Row& row) {
        found = Serial{row.text(0), row.text(1), row.integer(2), row.text(3)};
      });
  return found;
}

}  // namespace firstpass::db
