#include "db/line/transfer.hpp"

#include <fmt/format.h>

#include "db/line/server/connecting.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

struct Passenger {
  std::int64_t id = 0;
  std::string name;
  std::optional<std::string> problem = {};
};

std::vector<Passenger> select_passengers(Connection& connection, const std::string& sql,
                                         const Values& values) {
  std::vector<Passenger> found;
  connection.query(sql, values, [&](const Row& row) { found.push_back({row.integer(0), row.text(1)}); });
  return found;
}

std::vector<Passenger> next_batch(Store& store, Connection& server, const Flow& flow) {
  const std::int64_t after = store.read([&](Connection& local) { return counter(local, flow.counter); });
  const auto select = [&](Connection& source) {
    return select_passengers(
        source, fmt::format("SELECT id, name FROM ({}) r WHERE id > ?1 ORDER BY id LIMIT ?2", flow.records),
        {after, flow.batch_size});
  };
  return flow.direction == Direction::up ? store.read(select) : select(server);
}

std::optional<std::string> problem_in_moving(const Flow& flow, const RowIds& ids) {
  try {
    flow.move(ids);
    return std::nullopt;
  } catch (const Unavailable&) {
    throw;
  } catch (const std::exception& problem) {
    return printable(problem.what());
  }
}

void move_singly(const Flow& flow, std::vector<Passenger>& records) {
  for (Passenger& record : records) record.problem = problem_in_moving(flow, {record.id});
}

void move_together(const Flow& flow, std::vector<Passenger>& records) {
  RowIds ids;
  for (const Passenger& record : records) ids.push_back(record.id);
  if (!ids.empty() && problem_in_moving(flow, ids)) move_singly(flow, records);
}

/// Returns how many of them arrived.
std::int64_t hold_failures(Connection& local, const Flow& flow, const std::vector<Passenger>& records) {
  std::int64_t arrived = 0;
  for (const Passenger& record : records) {
    if (record.problem) {
      local.query("INSERT OR REPLACE INTO held_records VALUES (?1, ?2, ?3, ?4, 0)",
                  {flow.counter, record.id, record.name, record.problem});
    } else {
      local.query("DELETE FROM held_records WHERE flow = ?1 AND id = ?2", {flow.counter, record.id});
      ++arrived;
    }
  }
  return arrived;
}

}  // namespace

std::string sql_list(const RowIds& ids) { return fmt::format("{}", fmt::join(ids, ",")); }

Transferred transfer_batch(Store& store, Connection& server, const Flow& flow) {
  std::vector<Passenger> due = store.read([&](Connection& local) {
    return select_passengers(
        local, "SELECT id, name FROM held_records WHERE flow = ?1 AND is_due ORDER BY id", {flow.counter});
  });
  std::vector<Passenger> fresh = next_batch(store, server, flow);
  if (due.empty() && fresh.empty()) return {};
  move_singly(flow, due);
  move_together(flow, fresh);
  return store.write([&](Connection& local) {
    if (!fresh.empty()) raise_counter(local, flow.counter, fresh.back().id);
    return Transferred{hold_failures(local, flow, due) + hold_failures(local, flow, fresh),
                       std::ssize(fresh) == flow.batch_size};
  });
}

std::int64_t transfer_all(Store& store, Connection& server, const Flow& flow) {
  for (std::int64_t records = 0;;) {
    const Transferred batch = transfer_batch(store, server, flow);
    records += batch.records;
    if (!batch.has_more) return records;
  }
}

void try_held_records_again(Store& store) {
  if (store.read([](Connection& local) { return local.integer("SELECT 1 FROM held_records LIMIT 1"); }))
    store.write([](Connection& local) { local.query("UPDATE held_records SET is_due = 1"); });
}

std::vector<std::string> describe_held_records(Connection& local) {
  constexpr int most_named = 10;
  std::vector<std::string> sentences;
  local.query("SELECT name, flow LIKE 'sent %', problem FROM held_records ORDER BY flow, id LIMIT ?1",
              {most_named}, [&](const Row& row) {
                sentences.push_back(
                    fmt::format("{} could not be {}; it is kept, and will be tried again ({})",
                                printable(row.view(0)), row.flag(1) ? "sent" : "received", row.view(2)));
              });
  if (const std::int64_t held = local.integer("SELECT count(*) FROM held_records").value();
      held > most_named) {
    sentences.push_back(
        fmt::format("{} records are held in all: the table held_records of this database lists them", held));
  }
  return sentences;
}

}  // namespace firstpass::db
