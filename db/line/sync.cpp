#include "db/line/sync.hpp"

#include <fmt/format.h>

#include "db/line/restore_guard.hpp"
#include "db/line/serial_exchange.hpp"
#include "db/line/server_schema.hpp"
#include "db/notes.hpp"
#include "db/orders.hpp"
#include "db/releases.hpp"
#include "db/run_reader.hpp"
#include "db/run_rows.hpp"

namespace firstpass::db {
namespace {

constexpr int runs_a_batch = 50;
constexpr auto patience_when_joining = std::chrono::seconds(30);

/// One batch of rows of a local table, from after the counter `sent`. `read` fills its items and returns
/// the last row's id; `send` writes one item to the server. Returns how many there were.
template <typename Item, typename Read, typename Send>
std::int64_t forward(Store& store, Connection& server, const char* sent, Read read, Send send) {
  std::vector<Item> items;
  const std::int64_t last =
      store.read([&](Connection& local) { return read(local, counter(local, sent), items); });
  if (items.empty()) return 0;
  Transaction transaction(server, Access::write);
  for (const Item& item : items) send(item);
  transaction.commit();
  store.write([&](Connection& local) { raise_counter(local, sent, last); });
  return static_cast<std::int64_t>(items.size());
}

/// The rows after an id, each made into an item from `columns`. Returns the last id.
template <typename Item>
std::int64_t read_after(Connection& connection, const char* columns, const char* source, std::int64_t after,
                        Item (*make)(const Row&), std::vector<Item>& items) {
  const int id_column =
      static_cast<int>(std::count(columns, columns + std::char_traits<char>::length(columns), ',')) + 1;
  connection.query(fmt::format("SELECT {}, id FROM {} id > ?1 ORDER BY id", columns, source), {after},
                   [&](const Row& row) {
                     items.push_back(make(row));
                     after = row.integer(id_column);
                   });
  return after;
}

std::int64_t forward_runs(Store& store, Connection& server) {
  using Ordered = std::pair<RunRecord, Timestamp>;
  const auto read = [](Connection& local, std::int64_t after, std::vector<Ordered>& runs) {
    std::vector<std::int64_t> ids;
    local.query("SELECT id, run_id FROM run_ends WHERE id > ?1 ORDER BY id LIMIT ?2", {after, runs_a_batch},
                [&](const Row& row) {
                  after = row.integer(0);
                  ids.push_back(row.integer(1));
                });
    for_each_run(local, ids, Detail::everything,
                 [&](const RunRecord& run, Timestamp ordered_at) { runs.emplace_back(run, ordered_at); });
    return after;
  };
  return forward<Ordered>(store, server, "sent runs", read, [&server](const Ordered& run) {
    if (const auto id = insert_run_start(server, run.first, run.second))
      insert_run_end(server, *id, run.first);
  });
}

std::int64_t forward_notes(Store& store, Connection& server) {
  const auto read = [](Connection& local, std::int64_t after, std::vector<Note>& notes) {
    return read_after(local, note_columns, "notes WHERE", after, note_from, notes);
  };
  return forward<Note>(store, server, "sent notes", read,
                       [&server](const Note& note) { add_note(server, note); });
}

// Orders and releases go up under the line's lock. Their ids are so committed in order, and a station that
// reads "after N" misses none.

/// An order that is sent again must not undo a later change, here or on the server.
void forward_orders(Store& store, Connection& server) {
  struct Outgoing {
    Order order;
    bool is_repeat;
  };
  const auto read = [](Connection& local, std::int64_t after, std::vector<Outgoing>& orders) {
    const std::int64_t last_repeat = counter(local, "orders sent before");
    local.query(
        fmt::format("SELECT {}, id FROM orders WHERE from_line = 0 AND id > ?1 ORDER BY id", order_columns),
        {after}, [&](const Row& row) {
          after = row.integer(4);
          Outgoing one{order_from(row), after <= last_repeat};
          if (!one.is_repeat || find_order(local, one.order.name) == one.order)
            orders.push_back(std::move(one));
        });
    return after;
  };
  forward<Outgoing>(store, server, "sent orders", read, [&server](const Outgoing& one) {
    lock_line(server);
    if (!one.is_repeat || !order_ever_was(server, one.order)) store_order(server, one.order);
  });
}

void forward_releases(Store& store, Connection& server) {
  const auto read_releases = [](Connection& local, std::int64_t after, std::vector<Release>& releases) {
    releases = releases_after(local, after);
    return releases.empty() ? after : releases.back().number;
  };
  forward<Release>(store, server, "sent releases", read_releases, [&server](const Release& release) {
    lock_line(server);
    add_release(server, release);
  });
}

void receive_orders_and_releases(Store& store, Connection& server, SyncResult& result) {
  const auto received = [&store](const char* name) {
    return store.read([name](Connection& local) { return counter(local, name); });
  };
  std::vector<Order> orders;
  const std::int64_t last_order =
      read_after(server, order_columns, "orders WHERE", received("received orders"), order_from, orders);
  const std::vector<Release> releases = releases_after(server, received("received releases"));
  if (orders.empty() && releases.empty()) return;
  store.write([&](Connection& local) {
    for (const Order& order : orders)
      result.orders_received += store_order(local, order, true) == Change::none ? 0 : 1;
    for (const Release& release : releases) {
      result.releases_received +=
          local.integer("SELECT 1 FROM releases WHERE uuid = ?1", {release.uuid}) ? 0 : 1;
      add_release(local, release);
    }
    raise_counter(local, "received orders", last_order);
    if (!releases.empty()) raise_counter(local, "received releases", releases.back().number);
  });
}

/// The first station that is real or simulated decides which the line is.
void require_own_line(Store& store, Connection& server) {
  prepare_server(server);
  const auto [line, kind] = store.read(
      [](Connection& local) { return std::pair(setting(local, "line id"), setting(local, "kind")); });
  if (line && line != setting(server, "id")) {
    throw Refused(
        "this server is not the line that the station joined, and its leased serials would mean nothing "
        "there: restore the line's server");
  }
  if (kind) server.query("INSERT INTO settings VALUES ('kind', ?1) ON CONFLICT DO NOTHING", {*kind});
  if (const auto theirs = setting(server, "kind"); kind && kind != theirs) {
    throw Refused(fmt::format("the line holds {} runs and this station {} ones, which never mix",
                              theirs.value_or(""), *kind));
  }
}

}  // namespace

std::optional<std::string> line_address(Store& store) {
  return store.read([](Connection& local) { return setting(local, "line"); });
}

void join_line(Store& store, const std::string& address) {
  PostgresConnection server(address, patience_when_joining);
  require_own_line(store, server);
  const bool was_member = store.read([](Connection& local) { return setting(local, "line id").has_value(); });
  // From here on the station issues only leased serials, so none can slip in after the check.
  store.write([&](Connection& local) { set_setting(local, "line", address); });
  if (was_member) return;
  try {
    const std::vector<std::string> collisions = report_serials(store, server, OnCollision::refuse);
    if (!collisions.empty()) {
      throw Refused(
          fmt::format("this station cannot join, because its serials collide with the line's: {}. Keep this "
                      "database for its "
                      "history, and join with a new one",
                      fmt::join(collisions, ", ")));
    }
    const std::string line = setting(server, "id").value();
    const std::optional<std::string> kind = setting(server, "kind");
    store.write([&](Connection& local) {
      local.query("INSERT OR IGNORE INTO wanted_patterns SELECT DISTINCT pattern FROM serials");
      set_setting(local, "line id", line);
      if (kind) set_setting(local, "kind", *kind);
    });
  } catch (const std::exception&) {
    store.write([](Connection& local) { local.query("DELETE FROM settings WHERE name = 'line'"); });
    throw;
  }
}

std::unique_ptr<PostgresConnection> connect_to_line(Store& store, std::chrono::milliseconds patience,
                                                    const std::stop_token& stop) {
  const std::optional<std::string> address = line_address(store);
  if (!address)
    throw Refused(
        "this station is on no line: join one with 'firstpass sync --join \"host=NAME dbname=NAME\"'");
  if (!store.read([](Connection& local) { return setting(local, "line id"); })) {
    throw Refused("this station was cut off while it joined its line: run 'firstpass sync --join' again");
  }
  auto server = std::make_unique<PostgresConnection>(*address, patience, stop);
  require_own_line(store, *server);
  return server;
}

SyncResult synchronise(Store& store, Connection& server, const std::stop_token& stop) {
  SyncResult result;
  catch_up_after_restore(store, server);
  // Serials go first and again with each batch: a long backlog must not let a busy station run dry.
  for (std::int64_t sent = runs_a_batch; sent == runs_a_batch && !stop.stop_requested();
       result.runs_sent += sent) {
    report_serials(store, server, OnCollision::record);
    result.problems = top_up_leases(store, server);
    sent = forward_runs(store, server);
  }
  result.notes_sent = forward_notes(store, server);
  forward_orders(store, server);
  forward_releases(store, server);
  receive_orders_and_releases(store, server, result);

  note_visit(store, server);
  if (is_leasing_halted(server)) result.problems.push_back(how_to_resume_leasing(server));
  const std::string id = store.read(station_id);
  for (const std::string& serial :
       server.texts("SELECT serial FROM serial_collisions WHERE station = ?1 AND NOT EXISTS "
                    "(SELECT FROM notes WHERE unit = serial AND kind NOT LIKE 'label%') LIMIT 10",
                    {id})) {
    result.problems.push_back(
        fmt::format("serial {0} was issued twice, as happens when a database is copied or put back: find "
                    "both units, then "
                    "say what was done with 'firstpass note {0} TEXT'",
                    serial));
  }
  return result;
}

std::int64_t backlog(Store& store) {
  return store.read([](Connection& local) {
    return local
        .integer(
            "SELECT (SELECT count(*) FROM run_ends WHERE id > ?1) + (SELECT count(*) FROM notes WHERE id > "
            "?2)",
            {counter(local, "sent runs"), counter(local, "sent notes")})
        .value_or(0);
  });
}

}  // namespace firstpass::db
