#include "db/line/quality_exchange.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "db/line/server/schema.hpp"
#include "db/quality/holds.hpp"
#include "db/quality/repairs.hpp"

namespace firstpass::db {
namespace {

constexpr int quality_rows_a_batch = 500;

/// A table that a station and the server have alike.
struct SharedTable {
  const char* name;
  const char* columns;
  const char* row_name;  ///< in SQL, for a person
  const char* sent;      ///< the counters of the two directions; null for one that it does not take
  const char* received;

  int column_count() const {
    const std::string_view list = columns;
    return static_cast<int>(std::count(list.begin(), list.end(), ',')) + 1;
  }
};

constexpr SharedTable shared_holds{"holds", hold_columns, "'hold ' || name", "sent holds", "received holds"};
constexpr SharedTable shared_repairs{"repairs", repair_columns, "'a repair of ' || serial || ' ' || label",
                                     "sent repairs", "received repairs"};
constexpr SharedTable shared_services{"services", "uuid, station, slot, text, author, at",
                                      "'a service at ' || station", "sent services", "received services"};
constexpr SharedTable shared_intervals{"service_intervals", "uuid, station, insertions, at",
                                       "'the service interval of ' || station", "sent service intervals",
                                       "received service intervals"};
constexpr SharedTable shared_verdicts{"shared_verdicts", shared_verdict_columns,
                                      "'the verdict of run ' || uuid", nullptr, "received verdicts"};
constexpr SharedTable shared_checks{"golden_checks", "unit, station, slot, run, as_expected, at",
                                    "'a check with ' || unit", "sent golden checks", nullptr};

/// Their columns as text, which both databases turn into their own types.
using SharedRows = std::vector<std::vector<std::string>>;

SharedRows select_shared(Connection& source, const SharedTable& table, const std::string& sql,
                         const Values& values = {}) {
  SharedRows rows;
  source.query(sql, values, [&, count = table.column_count()](const Row& row) {
    std::vector<std::string>& texts = rows.emplace_back();
    for (int column = 0; column < count; ++column) texts.push_back(row.text(column));
  });
  return rows;
}

std::string select_by_ids(const SharedTable& table, const std::string& ids) {
  return fmt::format("SELECT {} FROM {} WHERE id IN ({}) ORDER BY id", table.columns, table.name, ids);
}

void insert_shared(Connection& target, const SharedTable& table, const SharedRows& rows,
                   Direction direction) {
  const bool down = direction == Direction::down;
  std::string arguments = "?1";
  for (int number = 2; number <= table.column_count(); ++number) arguments += fmt::format(", ?{}", number);
  const std::string insert =
      fmt::format("INSERT INTO {} ({}{}) VALUES ({}{}) ON CONFLICT DO NOTHING", table.name, table.columns,
                  down ? ", from_line" : "", arguments, down ? ", 1" : "");
  for (const std::vector<std::string>& row : rows) target.query(insert, Values(row.begin(), row.end()));
}

/// Under the line's lock, ids are committed in order, so a station that reads "after N" misses none.
void put_on_server(Connection& server, const SharedTable& table, const SharedRows& rows) {
  if (rows.empty()) return;
  Transaction transaction(server, Access::write);
  lock_line(server);
  insert_shared(server, table, rows, Direction::up);
  transaction.commit();
}

void keep_at_station(Store& store, const SharedTable& table, const SharedRows& rows) {
  if (!rows.empty())
    store.write([&](Connection& local) { insert_shared(local, table, rows, Direction::down); });
}

void exchange_table(Store& store, Connection& server, const SharedTable& table) {
  const std::string all = fmt::format("SELECT id, {} AS name FROM {}", table.row_name, table.name);
  const std::string own = table.received != nullptr ? all + " WHERE from_line = 0" : all;
  const auto send = [&](const RowIds& ids) {
    put_on_server(server, table, store.read([&](Connection& local) {
      return select_shared(local, table, select_by_ids(table, sql_list(ids)));
    }));
  };
  const auto receive = [&](const RowIds& ids) {
    keep_at_station(store, table, select_shared(server, table, select_by_ids(table, sql_list(ids))));
  };
  if (table.sent != nullptr)
    transfer_all(store, server, {Direction::up, table.sent, own.c_str(), send, quality_rows_a_batch});
  if (table.received != nullptr)
    transfer_all(store, server,
                 {Direction::down, table.received, all.c_str(), receive, quality_rows_a_batch});
}

}  // namespace

void exchange_quality_records(Store& store, Connection& server) {
  for (const SharedTable& table :
       {shared_holds, shared_repairs, shared_services, shared_intervals, shared_verdicts, shared_checks})
    exchange_table(store, server, table);
}

// Most runs pass a new unit, and no other station needs to know of those. A later run counts whatever its
// purpose and its outcome, since it may have undone the unit's settings.
void share_verdicts(Store& store, Connection& server, const RowIds& ends) {
  const std::string select = fmt::format(
      "SELECT {}, e.run_id FROM run_ends e CROSS JOIN run_starts s WHERE s.id = e.run_id AND e.id IN ({}) "
      "AND "
      "e.serial || s.label <> '' AND "
      "(e.outcome = 'fail' OR "
      "NOT EXISTS (SELECT 1 FROM serials l WHERE l.serial = e.serial AND l.run = s.uuid AND NOT l.borrowed) "
      "OR "
      "s.label <> '' AND (EXISTS (SELECT 1 FROM shared_verdicts o WHERE lower(o.label) = lower(s.label)) OR "
      "EXISTS (SELECT 1 FROM run_starts o WHERE lower(o.label) = lower(s.label) AND o.label <> '' AND "
      "o.id < s.id))) ORDER BY e.id",
      brief_columns, sql_list(ends));
  put_on_server(server, shared_verdicts, store.read([&](Connection& local) {
    SharedRows rows = select_shared(local, shared_verdicts, select);
    // The run's id gives way to its steps.
    for (std::vector<std::string>& row : rows) {
      const std::int64_t id = std::stoll(row.back());
      row.back() = steps_tested_in(local, {id})[id];
    }
    return rows;
  }));
}

void fetch_quality_records(Store& store, Connection& server, const std::string& name,
                           const std::string& its_serials) {
  const auto ids_in = [&](const SharedTable& table) {
    return fmt::format(
        "SELECT id FROM {0} WHERE serial = ANY (ARRAY({1})) UNION SELECT id FROM {0} WHERE lower(label) = "
        "ANY (ARRAY(SELECT lower(?1) UNION SELECT lower(label) FROM ties WHERE serial IN ({1})))",
        table.name, its_serials);
  };
  for (const SharedTable& table : {shared_verdicts, shared_repairs, shared_holds})
    keep_at_station(store, table, select_shared(server, table, select_by_ids(table, ids_in(table)), {name}));
}

std::int64_t unsent_quality_records(Connection& local) {
  std::int64_t count = 0;
  for (const SharedTable& table : {shared_holds, shared_repairs, shared_services}) {
    count += local
                 .integer(fmt::format("SELECT (SELECT count(*) FROM {} WHERE id > ?1 AND from_line = 0) + "
                                      "(SELECT count(*) FROM held_records WHERE flow = ?2)",
                                      table.name),
                          {counter(local, table.sent), table.sent})
                 .value_or(0);
  }
  return count;
}

}  // namespace firstpass::db
