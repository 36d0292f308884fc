#include "db/line/serial_exchange.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include "db/line/serial_patterns.hpp"
#include "db/line/server/connecting.hpp"
#include "db/line/server/restore_guard.hpp"
#include "db/line/server/schema.hpp"
#include "db/line/transfer.hpp"
#include "db/production/ledger.hpp"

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
  for (const std::string& other : server.texts(
           "SELECT pattern FROM patterns WHERE NOT EXISTS (SELECT FROM patterns WHERE pattern = ?1) OR "
           "lower(pattern) = lower(?1) AND pattern COLLATE \"C\" < ?1",
           {pattern})) {
    if (patterns_can_collide(pattern, other))
      return fmt::format("the serial pattern {} could repeat serials of {}, which the line already uses",
                         pattern, other);
  }
  // An earlier version let in patterns that differ only in letter case. One of them goes on, past both.
  count_from(
      server, pattern,
      std::max(next,
               server.integer("SELECT max(next) FROM patterns WHERE lower(pattern) = lower(?1)", {pattern})
                   .value_or(0)));
  return {};
}

/// Sends the rows of the station's table `serials` that `where` selects.
void send_serials(Store& store, Connection& server, const std::string& where) {
  struct SerialRow {
    Serial serial;
    std::string run;
    bool borrowed;
  };
  const std::string station = store.read(station_id);
  std::vector<SerialRow> serials;
  store.read([&](Connection& local) {
    local.query(
        "SELECT serial, pattern, number, model, run, borrowed FROM serials WHERE " + where + " ORDER BY id",
        {}, [&](const Row& row) {
          serials.push_back({serial_from(row), row.text(4), row.flag(5)});
        });
  });
  for (const auto& [serial, run, borrowed] : serials) {
    server.query("INSERT INTO serials VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT DO NOTHING",
                 {serial.text, serial.pattern, serial.number, serial.model, run, station, borrowed});
    if (borrowed) continue;
    server.query(
        "INSERT INTO serial_collisions SELECT ?1, ?4, ?5 WHERE EXISTS (SELECT FROM serials WHERE "
        "lower(serial) = lower(?1) "
        "AND run <> ?5) OR "
        "(SELECT station <> ?4 AND last >= ?3 FROM leases WHERE pattern = ?2 AND first <= ?3 ORDER BY first "
        "DESC LIMIT 1) AND "
        "NOT EXISTS (SELECT FROM spoilt_blocks WHERE pattern = ?2 AND ?3 BETWEEN first AND last) "
        "ON CONFLICT DO NOTHING",
        {serial.text, serial.pattern, serial.number, station, run});
  }
}

/// Sends the bytes that were reserved for a unit, from the rows of `serial_events` that `where` selects.
void send_serial_data(Store& store, Connection& server, const std::string& where) {
  std::vector<Issue> issues;  // with their data in hexadecimal
  store.read([&](Connection& local) {
    local.query("SELECT serial, data FROM serial_events WHERE state = 'reserved' AND data <> '' AND " +
                    where + " ORDER BY id",
                {}, [&](const Row& row) {
                  issues.push_back({row.text(0), row.text(1)});
                });
  });
  for (const Issue& issue : issues)
    server.query("INSERT INTO serial_data VALUES (?1, ?2) ON CONFLICT DO NOTHING",
                 {issue.data, issue.serial});
}

struct LedgerTable {
  const char* counter;
  const char* records;
  void (*send)(Store&, Connection&, const std::string& where);
};

constexpr std::array<LedgerTable, 2> ledger_tables{{
    {"sent serials", "SELECT id, 'serial ' || serial AS name FROM serials", send_serials},
    {"sent serial events",
     "SELECT id, 'the data of serial ' || serial AS name FROM serial_events WHERE state = 'reserved'",
     send_serial_data},
}};

/// Returns the last row's id.
std::int64_t send_whole_table(Store& store, Connection& server, const LedgerTable& table) {
  const std::int64_t last = store.read([&](Connection& local) {
    return local.integer(fmt::format("SELECT max(id) FROM ({})", table.records)).value_or(0);
  });
  for (std::int64_t after = 0; after < last; after += serials_a_batch)
    table.send(store, server, fmt::format("id > {} AND id <= {}", after, after + serials_a_batch));
  return last;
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
  if (can_repeat_itself(pattern)) {
    return fmt::format(
        "the serial pattern {} could give one serial at two stations: put a mark such as - "
        "beside {{n}}, or give it a width, as in {{n:6}}",
        pattern);
  }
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

/// Empty unless a block was needed, and could not be leased.
std::string top_up_pattern(Store& store, Connection& server, const std::string& station,
                           const std::string& pattern, std::int64_t block) {
  try {
    fetch_leases(store, server, station, pattern);
    give_up_spoilt_blocks(store, server, pattern);
    if (store.read([&](Connection& local) { return leased_serials_left(local, pattern); }) >= block)
      return {};
    std::string problem = lease_block(store, server, station, pattern, block);
    fetch_leases(store, server, station, pattern);
    if (problem != store.read([&](Connection& local) { return refusal_of_pattern(local, pattern); }))
      store.write([&](Connection& local) { keep_refusal_of_pattern(local, pattern, problem); });
    return problem;
  } catch (const Unavailable&) {
    throw;
  } catch (const Error& problem) {
    return fmt::format("no serials of the pattern {} could be leased ({})", pattern, problem.what());
  }
}

}  // namespace

std::vector<std::string> report_serials_at_joining(Store& store, Connection& server) {
  if (!store.read([](Connection& local) { return local.integer("SELECT 1 FROM serials LIMIT 1"); }))
    return {};
  Transaction transaction(server, Access::write);
  lock_line(server);
  std::map<std::string, std::int64_t> sent;
  for (const LedgerTable& table : ledger_tables) sent[table.counter] = send_whole_table(store, server, table);
  std::vector<std::string> collisions =
      server.texts("SELECT serial FROM serial_collisions WHERE station = ?1 ORDER BY serial LIMIT 10",
                   {store.read(station_id)});
  enter_own_patterns(store, server, collisions);
  if (!collisions.empty()) return collisions;
  transaction.commit();
  store.write([&](Connection& local) {
    for (const auto& [name, last] : sent) raise_counter(local, name, last);
  });
  return {};
}

void report_serials(Store& store, Connection& server) {
  for (const LedgerTable& table : ledger_tables) {
    const auto send = [&](const RowIds& ids) {
      Transaction transaction(server, Access::write);
      table.send(store, server, fmt::format("id IN ({})", sql_list(ids)));
      transaction.commit();
    };
    transfer_all(store, server, {Direction::up, table.counter, table.records, send, serials_a_batch});
  }
}

std::vector<std::string> top_up_leases(Store& store, Connection& server) {
  std::vector<std::string> problems;
  const std::string station = store.read(station_id);
  const std::int64_t chosen = store.read([](Connection& local) { return counter(local, "block"); });
  const std::int64_t block = chosen > 0 ? chosen : usual_block;
  give_up_blocks_of_backup(store, server, station);
  for (const std::string& pattern :
       store.read([](Connection& local) { return local.texts("SELECT pattern FROM wanted_patterns"); })) {
    if (std::string problem = top_up_pattern(store, server, station, pattern, block); !problem.empty())
      problems.push_back(std::move(problem));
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

void give_up_refused_patterns(Connection& local) {
  for (const std::string& pattern : local.texts("SELECT pattern FROM wanted_patterns")) {
    if (!refusal_of_pattern(local, pattern).empty() && leased_serials_left(local, pattern) == 0)
      local.query("DELETE FROM wanted_patterns WHERE pattern = ?1", {pattern});
  }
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
      {to_hex(data)}, [&](const Row& row) { found = serial_from(row); });
  return found;
}

}  // namespace firstpass::db
