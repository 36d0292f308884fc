#include "db/upkeep/old_records.hpp"

#include <array>

#include <fmt/format.h>

#include "db/runs/run_reader.hpp"
#include "db/storage/store.hpp"
#include "db/storage/upgrade.hpp"
#include "db/units/fact_rows.hpp"
#include "db/units/identity.hpp"

namespace firstpass::db {
namespace {

using OldIds = std::vector<std::int64_t>;

thread_local UpgradeProgress upgrade_progress;

/// A record without a serial gets the one that its label had at the time.
void keep_old(Connection& connection, Fact fact, Timestamp order, Provenance provenance) {
  fact.guessed_order = order;
  if (fact.serial.empty()) {
    fact.serial =
        connection
            .text(
                "SELECT t.serial FROM ties t WHERE lower(t.label) = lower(?1) AND t.ends = '' AND t.at <= ?2 "
                "AND NOT EXISTS (SELECT 1 FROM ties e WHERE e.serial = t.serial AND e.ends = t.uuid AND "
                "e.at <= ?2) ORDER BY t.at DESC LIMIT 1",
                {fact.label, fact.at})
            .value_or("");
  }
  insert_fact(connection, fact, provenance);
}

void for_each_old_row(Connection& connection, const char* select, const OldIds& ids, const EachRow& each) {
  connection.query(fmt::format("{} WHERE id IN ({}) ORDER BY id", select, fmt::join(ids, ",")), {}, each);
}

/// From a row that starts with uuid, serial, label, author and at.
Fact old_fact(FactKind kind, const Row& row) {
  return {.kind = kind,
          .uuid = row.text(0),
          .serial = row.text(1),
          .label = row.text(2),
          .at = row.time(4),
          .author = row.text(3)};
}

// A station sends the server even those that it once got from there. The server ignores what it has.

void read_old_holds(Connection& connection, const OldIds& ids) {
  for_each_old_row(connection, "SELECT uuid, serial, label, author, at, name, reason, ends FROM holds", ids,
                   [&](const Row& row) {
                     Fact fact = old_fact(row.view(7).empty() ? FactKind::hold : FactKind::release, row);
                     fact.name = row.view(5);
                     fact.text = row.view(6);
                     fact.about = row.view(7);
                     keep_old(connection, fact, fact.at, Provenance::own);
                   });
}

void read_old_repairs(Connection& connection, const OldIds& ids) {
  for_each_old_row(
      connection,
      "SELECT uuid, serial, label, author, at, action, part, run, step, step_name, cause FROM repairs", ids,
      [&](const Row& row) {
        Fact fact = old_fact(FactKind::repair, row);
        fact.text = row.view(5);
        fact.name = row.view(6);
        fact.about = row.view(7);
        fact.run = {.failed_step = row.text(8), .failed_step_name = row.text(9), .cause = row.text(10)};
        keep_old(connection, fact, fact.at, Provenance::own);
      });
}

/// A note names its unit by a serial or by a label, and does not say which.
void read_old_notes(Connection& connection, const OldIds& ids) {
  for_each_old_row(
      connection,
      "SELECT uuid, coalesce((SELECT serial FROM serials WHERE serial = unit), (SELECT min(serial) FROM ties "
      "WHERE serial = unit), ''), unit, author, at, kind, text FROM notes",
      ids, [&](const Row& row) {
        const bool is_label = row.view(5).starts_with("label ");
        Fact fact = old_fact(is_label ? FactKind::label : fact_kind_named(row.view(5)), row);
        if (!fact.serial.empty()) fact.label.clear();
        if (is_label) fact.name = row.view(5);
        fact.text = row.view(6);
        keep_old(connection, fact, fact.at, Provenance::own);
      });
}

void read_old_runs(Connection& connection, const OldIds& ids) {
  for_each_run(connection, ids, Detail::steps, [&](const RunRecord& run, Timestamp ordered_at) {
    keep_old(connection, fact_of(run), ordered_at, Provenance::own);
  });
}

/// Until its next sync, a station goes on knowing what it had heard of the others' runs.
void read_shared_verdicts(Connection& connection, const OldIds& ids) {
  for_each_old_row(connection,
                   "SELECT uuid, serial, label, '', started_at, ordered_at, station, purpose, outcome, "
                   "model, work_order, slot, "
                   "failed_step, failed_step_name, cause, message FROM shared_verdicts",
                   ids, [&](const Row& row) {
                     Fact fact = old_fact(FactKind::run, row);
                     fact.station = row.view(6);
                     RunDigest& run = fact.run = {0,
                                                  purpose_named(row.view(7)),
                                                  outcome_named(row.view(8)),
                                                  row.text(9),
                                                  row.text(9),
                                                  row.text(10),
                                                  row.small(11),
                                                  row.text(12),
                                                  row.text(13),
                                                  row.text(14),
                                                  row.text(15)};
                     if (run.outcome == Outcome::fail)
                       run.steps = {{.kind = run.failed_step,
                                     .name = run.failed_step_name,
                                     .outcome = run.outcome,
                                     .message = run.message}};
                     keep_old(connection, fact, row.time(5), Provenance::stand_in);
                   });
}

/// What stops a unit comes before the runs, since a line's stations go on asking meanwhile.
constexpr std::array<std::pair<const char*, void (*)(Connection&, const OldIds&)>, 5> old_sources{
    {{"holds", read_old_holds},
     {"repairs", read_old_repairs},
     {"notes", read_old_notes},
     {"runs", read_old_runs},
     {"shared_verdicts", read_shared_verdicts}}};

}  // namespace

std::int64_t read_some_old_records(Connection& connection) {
  constexpr int records_at_once = 2000;
  for (const auto& [source, read] : old_sources) {
    OldIds ids;
    connection.query("SELECT id FROM unread_records WHERE source = ?1 ORDER BY id LIMIT ?2",
                     {source, records_at_once}, [&](const Row& row) { ids.push_back(row.integer(0)); });
    if (ids.empty()) continue;
    read(connection, ids);
    place_new_facts(connection);
    connection.query(
        fmt::format("DELETE FROM unread_records WHERE source = ?1 AND id IN ({})", fmt::join(ids, ",")),
        {source});
    return std::ssize(ids);
  }
  return 0;
}

std::int64_t count_old_records(Connection& connection) {
  return connection.integer("SELECT count(*) FROM unread_records").value_or(0);
}

void read_all_old_records(std::int64_t count, const std::function<std::int64_t()>& read_some) {
  if (count == 0) return;
  std::int64_t done = 0;
  for (std::int64_t some = 1; some > 0; done += some) {
    if (upgrade_progress && done < count) upgrade_progress(done, count);
    some = read_some();
  }
  if (upgrade_progress) upgrade_progress(count, count);
}

void show_upgrades_with(UpgradeProgress progress) { upgrade_progress = std::move(progress); }

void finish_upgrade(Store& store) {
  read_all_old_records(store.read(count_old_records),
                       [&store] { return store.write(read_some_old_records); });
}

}  // namespace firstpass::db
