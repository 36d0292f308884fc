#include "db/line/fact_exchange.hpp"

#include <array>

#include <fmt/format.h>

#include "db/line/quality_exchange.hpp"
#include "db/line/server/schema.hpp"
#include "db/line/transfer.hpp"
#include "db/units/crossings.hpp"
#include "db/units/fact_rows.hpp"
#include "db/upkeep/old_records.hpp"

namespace firstpass::db {
namespace {

constexpr int facts_a_batch = 500;

/// Its columns as text, which both databases turn into their own types.
using TieRow = std::array<std::string, 10>;

std::vector<TieRow> select_ties(Connection& source, const std::string& where, const Values& values = {}) {
  std::vector<TieRow> ties;
  source.query(fmt::format("SELECT {} FROM ties WHERE {} ORDER BY id", tie_columns, where), values,
               [&](const Row& row) {
                 TieRow& tie = ties.emplace_back();
                 for (int column = 0; column < std::ssize(tie); ++column) tie.at(column) = row.text(column);
               });
  return ties;
}

/// Returns what `place_new_facts` does.
std::set<UnitKey> insert_ties(Connection& target, const std::vector<TieRow>& ties, Direction direction) {
  const bool down = direction == Direction::down;
  const std::string insert = fmt::format(
      "INSERT INTO ties ({}{}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10{}) ON CONFLICT (uuid) DO "
      "NOTHING",
      tie_columns, down ? ", from_line" : "", down ? ", 1" : "");
  std::set<std::string> labels;
  for (const TieRow& tie : ties) {
    target.query(insert, Values(tie.begin(), tie.end()));
    labels.insert(tie[1]);
  }
  return place_new_facts(target, std::move(labels));
}

/// Leaves out those that the station has, so that asking about a unit seldom waits for its disk.
void receive_ties(Store& store, Connection& server, const std::string& where, const Values& values = {}) {
  std::vector<TieRow> ties = select_ties(server, where, values);
  store.read([&](Connection& local) {
    std::erase_if(ties, [&](const TieRow& tie) {
      return local.integer("SELECT 1 FROM ties WHERE uuid = ?1", {tie[0]}).has_value();
    });
  });
  if (!ties.empty())
    store.write(
        [&](Connection& local) { watch_for_crossings(local, insert_ties(local, ties, Direction::down)); });
}

std::string among(const RowIds& ids) { return fmt::format("id IN ({})", sql_list(ids)); }

std::vector<Fact> select_facts(Connection& source, const RowIds& ids) {
  std::vector<Fact> facts;
  source.query(fmt::format("SELECT {} FROM facts WHERE {} ORDER BY id", fact_columns, among(ids)), {},
               [&](const Row& row) { facts.push_back(fact_from(row)); });
  return facts;
}

/// `select` gives ids and uuids.
void receive_facts(Store& store, Connection& server, const std::string& select, const Values& values = {}) {
  std::vector<std::pair<std::int64_t, std::string>> offered;
  server.query(select, values, [&](const Row& row) { offered.emplace_back(row.integer(0), row.text(1)); });
  RowIds wanted;
  store.read([&](Connection& local) {
    for (const auto& [id, uuid] : offered) {
      if (!local.integer("SELECT 1 FROM facts WHERE uuid = ?1 AND from_line <> ?2",
                         {uuid, static_cast<int>(Provenance::stand_in)}))
        wanted.push_back(id);
    }
  });
  if (wanted.empty()) return;
  const std::vector<Fact> facts = select_facts(server, wanted);
  store.write([&](Connection& local) {
    for (const Fact& fact : facts) insert_fact(local, fact, Provenance::line);
    watch_for_crossings(local, place_new_facts(local));
  });
}

}  // namespace

void send_facts(Store& store, Connection& server) {
  const auto ties = [&](const RowIds& ids) {
    const auto rows = store.read([&](Connection& local) { return select_ties(local, among(ids)); });
    write_in_turn(server, [&] { insert_ties(server, rows, Direction::up); });
  };
  const auto facts = [&](const RowIds& ids) {
    const std::vector<Fact> rows = store.read([&](Connection& local) { return select_facts(local, ids); });
    write_in_turn(server, [&] {
      for (const Fact& fact : rows) insert_fact(server, fact);
      place_new_facts(server);
    });
  };
  transfer_all(store, server,
               {Direction::up, "sent ties",
                "SELECT id, 'label ' || label AS name FROM ties WHERE from_line = 0", ties, facts_a_batch});
  transfer_all(store, server,
               {Direction::up, "sent facts",
                "SELECT id, 'a fact of ' || serial || ' ' || label AS name FROM facts WHERE from_line = 0",
                facts, facts_a_batch});
}

void exchange_facts(Store& store, Connection& server) {
  send_facts(store, server);
  transfer_all(store, server,
               {Direction::down, "received ties", "SELECT id, 'label ' || label AS name FROM ties",
                [&](const RowIds& ids) { receive_ties(store, server, among(ids)); }, facts_a_batch});
  transfer_all(store, server,
               {Direction::down, "received facts",
                "SELECT id, 'a fact of ' || serial || ' ' || label AS name FROM facts",
                [&](const RowIds& ids) {
                  receive_facts(store, server, "SELECT id, uuid FROM facts WHERE " + among(ids));
                },
                facts_a_batch});
}

void finish_server_upgrade(Connection& server) {
  read_all_old_records(count_old_records(server), [&server] {
    std::int64_t count = 0;
    write_in_turn(server, [&] { count = read_some_old_records(server); });
    return count;
  });
}

std::optional<Issued> fetch_facts_of(Store& store, Connection& server, const std::string& name) {
  receive_ties(store, server,
               "serial IN (SELECT serial FROM ties WHERE lower(label) = lower(?1) UNION "
               "SELECT serial FROM serials WHERE lower(serial) = lower(?1))",
               {name});
  receive_facts(
      store, server,
      "SELECT f.id, f.uuid FROM unit_facts u JOIN facts f ON f.id = u.fact WHERE lower(u.unit) = ANY (ARRAY("
      "SELECT lower(?1) UNION SELECT lower(?2) UNION SELECT lower(serial) FROM ties WHERE lower(label) = "
      "lower(?1) "
      "UNION SELECT lower(unit) FROM unit_facts WHERE fact = (SELECT id FROM facts WHERE uuid = lower(?1))))",
      {name, unit_without_serial(name)});
  fetch_recalls(store, server);
  std::optional<Issued> issued;
  server.query(
      "SELECT serial, pattern, number, model, (SELECT min(data) FROM serial_data d WHERE d.serial = "
      "l.serial) "
      "FROM serials l WHERE lower(serial) = lower(?1) ORDER BY serial <> ?1 LIMIT 1",
      {name}, [&](const Row& row) {
        issued = Issued{serial_from(row), from_hex(row.view(4))};
      });
  return issued;
}

}  // namespace firstpass::db
