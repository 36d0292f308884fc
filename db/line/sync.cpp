#include "db/line/sync.hpp"

#include <fmt/format.h>

#include "db/line/fact_exchange.hpp"
#include "db/line/quality_exchange.hpp"
#include "db/line/release_exchange.hpp"
#include "db/line/serial_exchange.hpp"
#include "db/line/server/restore_guard.hpp"
#include "db/line/server/schema.hpp"
#include "db/line/transfer.hpp"
#include "db/production/orders.hpp"
#include "db/production/recorder.hpp"
#include "db/runs/attachment_rows.hpp"
#include "db/runs/run_reader.hpp"
#include "db/runs/run_rows.hpp"
#include "db/units/crossings.hpp"
#include "db/units/ties.hpp"

namespace firstpass::db {
namespace {

constexpr auto patience_when_joining = std::chrono::seconds(30);

Transferred forward_runs(Store& store, Connection& server) {
  const auto send = [&](const RowIds& ends) {
    std::vector<std::pair<RunRecord, Timestamp>> runs;
    store.read([&](Connection& local) {
      RowIds ids;
      local.query(fmt::format("SELECT run_id FROM run_ends WHERE id IN ({})", sql_list(ends)), {},
                  [&](const Row& row) { ids.push_back(row.integer(0)); });
      for_each_run(local, ids, Detail::everything, [&](const RunRecord& run, Timestamp ordered_at) {
        // They follow below, a run at a time and with their stored hashes.
        runs.emplace_back(run, ordered_at).first.attachments.clear();
      });
    });
    send_facts(store, server);
    std::vector<std::pair<std::string, std::int64_t>> stored;
    Transaction transaction(server, Access::write);
    for (const auto& [run, ordered_at] : runs) {
      const auto id = insert_run_start(server, run, ordered_at);
      if (!id) continue;
      insert_run_end(server, *id, run);
      const auto attachments =
          store.read([here = run.id](Connection& local) { return load_attachments(local, here); });
      insert_attachments(server, *id, attachments);
      stored.emplace_back(run.uuid, *id);
    }
    lock_line(server);
    for (const auto& [uuid, id] : stored) link_run_to_fact(server, uuid, id);
    transaction.commit();
  };
  return transfer_batch(
      store, server,
      {Direction::up, "sent runs",
       "SELECT e.id, 'run ' || s.uuid AS name FROM run_ends e JOIN run_starts s ON s.id = e.run_id", send});
}

struct OutgoingOrder {
  Order order;
  bool is_repeat;
};

/// An order that is sent again, or late, must not undo a later change.
std::vector<OutgoingOrder> outgoing_orders(Connection& local, const RowIds& ids) {
  std::vector<OutgoingOrder> orders;
  const std::int64_t last_repeat = counter(local, "orders sent before");
  const std::int64_t last_tried = std::max(last_repeat, counter(local, "sent orders"));
  for (const std::int64_t id : ids) {
    local.query(fmt::format("SELECT {} FROM orders WHERE id = ?1", order_columns), {id}, [&](const Row& row) {
      Order order = order_from(row);
      if (id > last_tried || find_order(local, order.name) == order)
        orders.push_back({std::move(order), id <= last_repeat});
    });
  }
  return orders;
}

void forward_orders(Store& store, Connection& server) {
  const auto send = [&](const RowIds& ids) {
    const auto orders = store.read([&](Connection& local) { return outgoing_orders(local, ids); });
    write_in_turn(server, [&] {
      for (const OutgoingOrder& one : orders) {
        if (!one.is_repeat || !order_ever_was(server, one.order)) store_order(server, one.order);
      }
    });
  };
  transfer_all(store, server,
               {Direction::up, "sent orders",
                "SELECT id, 'order ' || work_order AS name FROM orders WHERE from_line = 0", send});
}

/// Returns how many were news. One that comes late is left out if a later change has come already.
std::int64_t receive_orders(Store& store, Connection& server) {
  std::int64_t changes = 0;
  const auto receive = [&](const RowIds& ids) {
    std::vector<Order> orders;
    server.query(
        fmt::format("SELECT {} FROM orders o WHERE id IN ({}) AND NOT EXISTS (SELECT FROM orders later WHERE "
                    "later.work_order = o.work_order AND later.id > o.id AND later.id <= ?1) ORDER BY id",
                    order_columns, sql_list(ids)),
        {store.read([](Connection& local) { return counter(local, "received orders"); })},
        [&](const Row& row) { orders.push_back(order_from(row)); });
    changes += store.write([&](Connection& local) {
      std::int64_t stored = 0;
      for (const Order& order : orders) stored += store_order(local, order, true) == Change::none ? 0 : 1;
      return stored;
    });
  };
  transfer_all(
      store, server,
      {Direction::down, "received orders", "SELECT id, 'order ' || work_order AS name FROM orders", receive});
  return changes;
}

Rights require_rights_of_station(Connection& server) {
  Rights rights = rights_of(server);
  if (!rights.may_record) {
    throw Refused(fmt::format("the line's server does not let the role {} add records: a station joins as {}",
                              rights.role, rights.roles.station));
  }
  return rights;
}

std::string advice_on(const Rights& rights) {
  if (!rights.may_alter_history) return {};
  return fmt::format(
      "this station's role {} could change the line's history, and release sequences. To tighten the line, "
      "the "
      "server's administrator runs 'firstpass line setup SERVER'. Stations then need no more than the role "
      "{}",
      rights.role, rights.roles.station);
}

std::string warning_about_clock(Connection& server) {
  constexpr auto most_difference = std::chrono::minutes(1);
  const Timestamp theirs{
      Micros(server.integer("SELECT (extract(epoch FROM clock_timestamp()) * 1e6)::bigint").value())};
  const Micros ahead = wall_clock() - theirs;
  if (std::chrono::abs(ahead) <= most_difference) return {};
  return fmt::format(
      "this station's clock is {} min {} the server's, so its records get wrong dates: set it right",
      std::chrono::round<std::chrono::minutes>(std::chrono::abs(ahead)).count(),
      ahead > Micros(0) ? "ahead of" : "behind");
}

std::vector<std::string> describe_collisions(Store& store, Connection& server) {
  std::vector<std::string> sentences;
  for (const std::string& serial :
       server.texts("SELECT serial FROM serial_collisions WHERE station = ?1 AND NOT EXISTS "
                    "(SELECT FROM notes WHERE lower(unit) = lower(serial) AND kind IN ('note', 'scrap', "
                    "'rework')) LIMIT 10",
                    {store.read(station_id)})) {
    sentences.push_back(
        fmt::format("serial {0} was issued twice, perhaps in another letter case, as happens when a database "
                    "is copied or put back: find "
                    "both units, then say what was done with 'firstpass note {0} TEXT'",
                    serial));
  }
  return sentences;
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
  if (!kind || kind == setting(server, "kind")) return;
  require_rights_of_station(server);
  server.query("INSERT INTO settings VALUES ('kind', ?1) ON CONFLICT DO NOTHING", {*kind});
  if (const auto theirs = setting(server, "kind"); kind != theirs) {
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
  require_utf8(server);
  require_own_line(store, server);
  require_rights_of_station(server);
  const bool was_member = store.read([](Connection& local) { return setting(local, "line id").has_value(); });
  // From here on the station issues only leased serials, so none can slip in after the check.
  store.write([&](Connection& local) { set_setting(local, "line", address); });
  if (was_member) return;
  try {
    const std::vector<std::string> collisions = report_serials_at_joining(store, server);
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
  const Rights rights = require_rights_of_station(server);
  SyncResult result{.advice = advice_on(rights), .warning = warning_about_clock(server)};
  close_cut_off_runs(store);
  catch_up_after_restore(store, server);
  finish_server_upgrade(server);
  // All else goes again with each batch of runs: a long backlog must not let a busy station run out of
  // serials, or miss a release.
  for (Transferred runs{.has_more = true}; runs.has_more && !stop.stop_requested();
       result.runs_sent += runs.records) {
    report_serials(store, server);
    result.problems = top_up_leases(store, server);
    exchange_facts(store, server);
    exchange_quality_records(store, server);
    forward_orders(store, server);
    result.orders_received += receive_orders(store, server);
    result.releases_received += exchange_releases(store, server, rights);
    runs = forward_runs(store, server);
  }
  result.notes_sent = send_notes(store, server);

  note_visit(store, server);
  forget_settled_crossings(store);
  result.units_to_fetch = store.read(describe_crossings);
  if (is_leasing_halted(server)) result.problems.push_back(how_to_resume_leasing(server));
  for (const std::vector<std::string>& more :
       {result.units_to_fetch, describe_collisions(store, server),
        store.read([](Connection& local) { return describe_conflicts(local, Whose::this_stations); }),
        store.read(describe_refused_releases), store.read(describe_held_records)})
    result.problems.insert(result.problems.end(), more.begin(), more.end());
  return result;
}

void state_presence(Store& store, Connection& server, bool stays) {
  server.texts(
      "UPDATE stations SET stays = ?2, unsent = ?3 WHERE id = ?1 AND (stays <> ?2 OR unsent <> ?3) RETURNING "
      "id",
      {store.read(station_id), stays, backlog(store)});
}

void exchange_decisions(Store& store, Connection& server) {
  exchange_facts(store, server);
  exchange_quality_records(store, server);
  send_notes(store, server);
}

bool has_unsent_records(Store& store) {
  return backlog(store) > 0 || store.read([](Connection& local) {
    return local
        .integer(
            "SELECT 1 FROM orders WHERE id > ?1 AND from_line = 0 UNION ALL SELECT 1 FROM ties WHERE "
            "id > ?2 AND from_line = 0 UNION ALL SELECT 1 FROM facts WHERE id > ?3 AND from_line = 0 LIMIT 1",
            {counter(local, "sent orders"), counter(local, "sent ties"), counter(local, "sent facts")})
        .has_value();
  });
}

std::int64_t backlog(Store& store) {
  return store.read([](Connection& local) {
    return unsent_quality_records(local) +
           local
               .integer(
                   "SELECT (SELECT count(*) FROM run_ends WHERE id > ?1) + "
                   "(SELECT count(*) FROM held_records WHERE flow IN ('sent runs', 'sent facts'))",
                   {counter(local, "sent runs")})
               .value_or(0);
  });
}

}  // namespace firstpass::db
