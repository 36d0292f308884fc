#include "db/line/label_exchange.hpp"

#include <fmt/format.h>

#include "db/line/quality_exchange.hpp"
#include "db/line/server/schema.hpp"
#include "db/line/transfer.hpp"
#include "db/production/label_ties.hpp"
#include "db/production/notes.hpp"

namespace firstpass::db {
namespace {

constexpr int ties_a_batch = 500;
constexpr const char* is_disposition = "kind IN ('scrap', 'rework', 'controller replaced')";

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

void insert_ties(Connection& target, const std::vector<TieRow>& ties, Direction direction) {
  const bool down = direction == Direction::down;
  const std::string insert = fmt::format(
      "INSERT INTO ties ({}{}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10{}) ON CONFLICT (uuid) DO "
      "NOTHING",
      tie_columns, down ? ", from_line" : "", down ? ", 1" : "");
  for (const TieRow& tie : ties) target.query(insert, Values(tie.begin(), tie.end()));
}

void receive_ties(Store& store, Connection& server, const std::string& where, const Values& values = {}) {
  const std::vector<TieRow> ties = select_ties(server, where, values);
  if (!ties.empty()) store.write([&](Connection& local) { insert_ties(local, ties, Direction::down); });
}

void receive_dispositions(Store& store, Connection& server, const std::string& where,
                          const Values& values = {}) {
  std::vector<Note> notes;
  server.query(
      fmt::format("SELECT {} FROM notes WHERE {} AND {} ORDER BY id", note_columns, is_disposition, where),
      values, [&](const Row& row) { notes.push_back(note_from(row)); });
  if (notes.empty()) return;
  store.write([&](Connection& local) {
    for (const Note& note : notes) {
      local.query(fmt::format("INSERT INTO notes ({}, from_line) VALUES (?1, ?2, ?3, ?4, ?5, ?6, 1) ON "
                              "CONFLICT (uuid) DO NOTHING",
                              note_columns),
                  {note.unit, note.kind, note.text, note.author, note.at, note.uuid});
    }
  });
}

std::string among(const RowIds& ids) { return fmt::format("id IN ({})", sql_list(ids)); }

}  // namespace

// Under the line's lock, ids are committed in order, so a station that reads "after N" misses none.
void exchange_ties(Store& store, Connection& server) {
  const auto send = [&](const RowIds& ids) {
    const auto ties = store.read([&](Connection& local) { return select_ties(local, among(ids)); });
    Transaction transaction(server, Access::write);
    lock_line(server);
    insert_ties(server, ties, Direction::up);
    transaction.commit();
  };

  transfer_all(store, server,
               {Direction::up, "sent ties",
                "SELECT id, 'label ' || label AS name FROM ties WHERE from_line = 0", send, ties_a_batch});
  transfer_all(store, server,
               {Direction::down, "received ties", "SELECT id, 'label ' || label AS name FROM ties",
                [&](const RowIds& ids) { receive_ties(store, server, among(ids)); }, ties_a_batch});
  static const std::string dispositions =
      fmt::format("SELECT id, 'a note on ' || unit AS name FROM notes WHERE {}", is_disposition);
  transfer_all(store, server,
               {Direction::down, "received dispositions", dispositions.c_str(),
                [&](const RowIds& ids) { receive_dispositions(store, server, among(ids)); }});
}

std::optional<Issued> fetch_ties_of(Store& store, Connection& server, const std::string& name) {
  const std::string its_serials =
      "SELECT serial FROM ties WHERE lower(label) = lower(?1) UNION SELECT serial FROM serials WHERE "
      "lower(serial) = lower(?1)";
  receive_ties(store, server, fmt::format("serial IN ({})", its_serials), {name});
  receive_dispositions(
      store, server,
      fmt::format("lower(unit) IN (SELECT lower(?1) UNION SELECT lower(serial) FROM ({}) s)", its_serials),
      {name});
  fetch_quality_records(store, server, name, its_serials);
  std::optional<Issued> issued;
  server.query(
      "SELECT serial, pattern, number, model, (SELECT min(data) FROM serial_data d WHERE d.serial = "
      "l.serial) "
      "FROM serials l WHERE lower(serial) = lower(?1) ORDER BY serial <> ?1 LIMIT 1",
      {name}, [&](const Row& row) {
        issued = Issued{{row.text(0), row.text(1), row.integer(2), row.text(3)}, from_hex(row.view(4))};
      });
  return issued;
}

}  // namespace firstpass::db
