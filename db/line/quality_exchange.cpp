#include "db/line/quality_exchange.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "db/line/fact_exchange.hpp"
#include "db/line/server/schema.hpp"
#include "db/quality/repairs.hpp"

namespace firstpass::db {
namespace {

constexpr int quality_rows_a_batch = 500;

/// A table that a station and the server have alike.
struct SharedTable {
  const char* name;
  const char* columns;
  const char* row_name;  ///< in SQL, for a person
  const char* sent;      ///< the counters of the two directions; the second is null if it only goes up
  const char* received;
  bool marks_those_from_line = true;

  int column_count() const {
    const std::string_view list = columns;
    return static_cast<int>(std::count(list.begin(), list.end(), ',')) + 1;
  }
};

constexpr SharedTable shared_holds{"holds", "uuid, name, serial, label, reason, author, at, ends, steps",
                                   "'hold ' || name", "sent holds", nullptr};
constexpr SharedTable shared_repairs{"repairs", repair_columns, "'a repair of ' || serial || ' ' || label",
                                     "sent repairs", "received repairs"};
constexpr SharedTable shared_notes{"notes", "uuid, unit, kind, text, author, at", "'a note on ' || unit",
                                   "sent notes", nullptr};
constexpr SharedTable shared_services{"services", "uuid, station, slot, text, author, at",
                                      "'a service at ' || station", "sent services", "received services"};
constexpr SharedTable shared_intervals{"service_intervals", "uuid, station, insertions, at",
                                       "'the service interval of ' || station", "sent service intervals",
                                       "received service intervals"};
constexpr SharedTable shared_golden_intervals{"golden_intervals", "uuid, station, span_us, at",
                                              "'the golden interval of ' || station", "sent golden intervals",
                                              "received golden intervals"};
constexpr SharedTable shared_calibrations{
    "calibrations", "uuid, instrument, certificate, due, out_of_tolerance, done_at, author, at",
    "'a calibration of ' || instrument", "sent calibrations", "received calibrations"};
constexpr SharedTable shared_studies{"studies", "uuid, name, plan, author, at", "'study ' || name",
                                     "sent studies", "received studies"};
constexpr SharedTable shared_makers{"makers", "uuid, name, address, logo, author, at", "'the maker ' || name",
                                    "sent makers", "received makers"};
constexpr SharedTable shared_certificates{"certificates", "number, subject, maker, content, author, at",
                                          "'certificate ' || number", "sent certificates",
                                          "received certificates"};
constexpr SharedTable shared_users{"user_changes", "uuid, name, role, pin_hash, at", "'user ' || name",
                                   "sent users", "received users"};
constexpr SharedTable shared_golden{"golden_units", "unit, model, fails_at, active, author, at",
                                    "'golden unit ' || unit", "sent golden units", "received golden units"};
constexpr SharedTable shared_audit{"audit", "at, who, action, detail, station", "'an audit entry of ' || who",
                                   "sent audit", "received audit"};
constexpr SharedTable shared_recalls{"recalls", "uuid, name, lot, reason, author, at, ends",
                                     "'the recall of ' || lot", "sent recalls", "received recalls"};
constexpr SharedTable shared_checks{"golden_checks",
                                    "unit, station, slot, run, as_expected, at",
                                    "'a check with ' || unit",
                                    "sent golden checks",
                                    nullptr,
                                    false};

/// Their columns as text, which both databases turn into their own types.
using SharedRows = std::vector<std::vector<std::string>>;

SharedRows select_shared(Connection& source, const SharedTable& table, const std::string& sql) {
  SharedRows rows;
  source.query(sql, {}, [&, count = table.column_count()](const Row& row) {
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

void keep_at_station(Store& store, const SharedTable& table, const SharedRows& rows) {
  if (!rows.empty())
    store.write([&](Connection& local) { insert_shared(local, table, rows, Direction::down); });
}

/// Returns how many rows it sent.
std::int64_t exchange_table(Store& store, Connection& server, const SharedTable& table) {
  const std::string all = fmt::format("SELECT id, {} AS name FROM {}", table.row_name, table.name);
  const std::string own = table.marks_those_from_line ? all + " WHERE from_line = 0" : all;
  const auto send = [&](const RowIds& ids) {
    send_facts(store, server);
    const SharedRows rows = store.read(
        [&](Connection& local) { return select_shared(local, table, select_by_ids(table, sql_list(ids))); });
    write_in_turn(server, [&] { insert_shared(server, table, rows, Direction::up); });
  };
  const auto receive = [&](const RowIds& ids) {
    keep_at_station(store, table, select_shared(server, table, select_by_ids(table, sql_list(ids))));
  };
  const std::int64_t sent =
      transfer_all(store, server, {Direction::up, table.sent, own.c_str(), send, quality_rows_a_batch});
  if (table.received != nullptr)
    transfer_all(store, server,
                 {Direction::down, table.received, all.c_str(), receive, quality_rows_a_batch});
  return sent;
}

}  // namespace

void exchange_quality_records(Store& store, Connection& server) {
  for (const SharedTable& table :
       {shared_recalls, shared_holds, shared_repairs, shared_services, shared_intervals,
        shared_golden_intervals, shared_checks, shared_makers, shared_certificates, shared_users,
        shared_golden, shared_calibrations, shared_studies, shared_audit})
    exchange_table(store, server, table);
}

void exchange_users(Store& store, Connection& server) { exchange_table(store, server, shared_users); }

void fetch_recalls(Store& store, Connection& server) {
  SharedRows rows =
      select_shared(server, shared_recalls, fmt::format("SELECT {} FROM recalls", shared_recalls.columns));
  const std::vector<std::string> known =
      store.read([](Connection& local) { return local.texts("SELECT uuid FROM recalls"); });
  std::erase_if(rows, [&](const std::vector<std::string>& row) {
    return std::ranges::find(known, row[0]) != known.end();
  });
  keep_at_station(store, shared_recalls, rows);
}

std::int64_t send_notes(Store& store, Connection& server) {
  return exchange_table(store, server, shared_notes);
}

std::int64_t unsent_quality_records(Connection& local) {
  std::int64_t count = 0;
  for (const SharedTable& table :
       {shared_recalls, shared_holds, shared_repairs, shared_services, shared_notes, shared_makers,
        shared_certificates, shared_users, shared_golden, shared_calibrations, shared_studies}) {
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
