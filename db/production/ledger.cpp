#include "db/production/ledger.hpp"

#include <fmt/core.h>

#include "db/units/history_reader.hpp"
#include "db/units/lots.hpp"

namespace firstpass::db {
namespace {

void add_serial_event(Connection& connection, const RunRecord& run, const char* state, const Issue& issue) {
  connection.query("INSERT INTO serial_events (serial, state, data, run, at) VALUES (?1, ?2, ?3, ?4, ?5)",
                   {issue.serial, state, to_hex(issue.data), run.uuid, wall_clock()});
}

/// A borrowed serial was not counted out here, so it does not move the pattern's counter.
bool add_serial(Connection& connection, const RunRecord& run, const Serial& serial, bool borrowed) {
  return connection
      .integer(
          "INSERT INTO serials (serial, pattern, number, model, run, reserved_at, borrowed) "
          "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT DO NOTHING RETURNING id",
          {serial.text, serial.pattern, serial.number, serial.model, run.uuid, wall_clock(), borrowed})
      .has_value();
}

bool data_is_taken(Connection& connection, const Issue& issue) {
  return !issue.data.empty() &&
         connection.integer("SELECT 1 FROM serial_events WHERE data = ?1 AND serial <> ?2 LIMIT 1",
                            {to_hex(issue.data), issue.serial});
}

std::optional<Serial> find_serial(Store& store, const std::string& which, const std::string& key) {
  return store.read([&](Connection& connection) {
    std::optional<Serial> found;
    connection.query("SELECT serial, pattern, number, model FROM serials WHERE serial = " + which, {key},
                     [&](const Row& row) { found = serial_from(row); });
    return found;
  });
}

std::int64_t first_leased_from(Connection& connection, const std::string& pattern, std::int64_t number) {
  const auto first = connection.integer("SELECT min(first) FROM leases WHERE pattern = ?1 AND last >= ?2",
                                        {pattern, number});
  if (first) return std::max(number, *first);
  const std::string refusal = refusal_of_pattern(connection, pattern);
  throw Error(fmt::format(
      "this station has run out of serials for {}: {}", pattern,
      refusal.empty() ? "connect it to the line's server, which leases the next block" : refusal));
}

bool is_issued_in_any_case(Connection& connection, const std::string& serial) {
  return connection.integer("SELECT 1 FROM serials WHERE lower(serial) = lower(?1) LIMIT 1", {serial})
      .has_value();
}

}  // namespace

std::optional<std::string> serial_with_data(Connection& local, const std::string& data) {
  const std::string digits = to_hex(data);
  auto own =
      local.text("SELECT serial FROM serial_events WHERE data = ?1 AND state <> 'foreign' LIMIT 1", {digits});
  return own ? own : local.text("SELECT serial FROM ties WHERE data = ?1 ORDER BY id DESC LIMIT 1", {digits});
}

bool is_line_member(Connection& connection) { return setting(connection, "line").has_value(); }

std::vector<std::string> patterns_in_use(Connection& connection) {
  return connection.texts("SELECT DISTINCT pattern FROM serials");
}

std::string refusal_of_pattern(Connection& connection, const std::string& pattern) {
  return setting(connection, "refusal of " + pattern).value_or("");
}

void keep_refusal_of_pattern(Connection& connection, const std::string& pattern, const std::string& why) {
  set_setting(connection, "refusal of " + pattern, why);
}

std::int64_t next_own_number(Connection& connection, const std::string& pattern) {
  const auto last = connection.integer(
      "SELECT number FROM serials WHERE pattern = ?1 AND borrowed = 0 ORDER BY number DESC LIMIT 1",
      {pattern});
  return std::max(last.value_or(0) + 1, counter(connection, "next number of " + pattern));
}

void skip_to_number(Connection& connection, const std::string& pattern, std::int64_t number) {
  raise_counter(connection, "next number of " + pattern, number);
}

Serial Ledger::reserve(const RunRecord& run, const std::string& pattern,
                       const std::function<Issue(std::int64_t)>& issue) {
  return store().write([&](Connection& connection) {
    const bool leased = is_line_member(connection);
    if (leased && backup_mark(connection)) {
      throw Error(
          "this database was restored from a backup, so its serials may be on units already: connect it to "
          "the line's server, which leases new ones");
    }
    for (std::int64_t number = next_own_number(connection, pattern);; ++number) {
      if (leased) number = first_leased_from(connection, pattern, number);
      const Issue candidate = issue(number);
      Serial serial{candidate.serial, pattern, number, run.model};
      // Another pattern, or a unit from elsewhere, may have got to this serial or these bytes first.
      if (data_is_taken(connection, candidate) || is_issued_in_any_case(connection, serial.text) ||
          !add_serial(connection, run, serial, false))
        continue;
      add_serial_event(connection, run, "reserved", candidate);
      recorder_.claim_serial(connection, run, serial.text);
      return serial;
    }
  });
}

bool Ledger::adopt(const RunRecord& run, const Serial& serial, const std::string& data) {
  return store().write([&](Connection& connection) {
    if (!add_serial(connection, run, serial, true)) return false;
    add_serial_event(connection, run, "reserved", {serial.text, data});
    return true;
  });
}

std::optional<Serial> Ledger::find(const std::string& serial) { return find_serial(store(), "?1", serial); }

std::optional<Serial> Ledger::find_by_data(const std::string& data) {
  return find_serial(store(),
                     "(SELECT serial FROM serial_events WHERE data = ?1 AND state <> 'foreign' LIMIT 1)",
                     to_hex(data));
}

std::optional<Serial> Ledger::find_on_line(const RunRecord& run, const std::string& data) {
  if (line_ == nullptr) throw Error("this station is not connected to its line's server");
  std::optional<Serial> serial = line_->serial_stored_as(data);
  if (serial) borrow(run, {*serial, data});
  return serial;
}

std::optional<Issued> Ledger::catch_up_on(const std::string& name) {
  return line_ != nullptr ? line_->catch_up_on(name) : std::nullopt;
}

std::optional<Standing> Ledger::standing_after(const RunRecord& run) {
  // No news can stop a unit further that has not passed.
  if (const std::string& name = run.unit_name(); run.outcome == Outcome::pass && !name.empty())
    catch_up_on(name);
  std::optional<History> history =
      read([&](Connection& connection) { return find_history(connection, run.uuid); });
  return history ? std::optional(standing_of(std::move(*history))) : std::nullopt;
}

void Ledger::borrow(const RunRecord& run, const Issued& issued) {
  if (find(issued.serial.text) && (issued.data.empty() || find_by_data(issued.data))) return;
  store().write([&](Connection& connection) {
    add_serial(connection, run, issued.serial, true);
    add_serial_event(connection, run, "reserved", {issued.serial.text, issued.data});
  });
}

std::optional<int> Ledger::slot_testing_label(const RunRecord& run) {
  const auto find_slot = [&run](Connection& connection) {
    return connection.integer(
        "SELECT slot FROM open_runs CROSS JOIN run_starts ON id = run_id WHERE lower(label) = lower(?1) AND "
        "id < ?2",
        {run.label, run.id});
  };
  if (!store().read(find_slot)) return std::nullopt;
  return store().write([&](Connection& connection) {
    recorder_.close_cut_off_runs(connection);
    const auto slot = find_slot(connection);
    return slot ? std::optional(static_cast<int>(*slot)) : std::nullopt;
  });
}

std::vector<Issue> Ledger::unconfirmed_starting_with(const std::string& bytes) {
  return store().read([&](Connection& connection) {
    std::vector<Issue> issues;
    connection.query(
        "SELECT DISTINCT serial, data FROM serial_events r WHERE data >= ?1 AND data < ?1 || 'g' AND state = "
        "'reserved' "
        "AND NOT EXISTS (SELECT 1 FROM serial_events w WHERE w.data = r.data AND w.state = 'written') LIMIT "
        "2",
        {to_hex(bytes)}, [&](const Row& row) {
          issues.push_back({row.text(0), from_hex(row.view(1))});
        });
    return issues;
  });
}

std::optional<Timestamp> Ledger::entered_at(const std::string& serial) {
  const auto micros = store().read([&](Connection& connection) {
    return connection.integer(
        "SELECT s.started_at FROM serials JOIN run_starts s ON s.uuid = run WHERE serials.serial = ?1",
        {serial});
  });
  return micros ? std::optional(Timestamp(Micros(*micros))) : std::nullopt;
}

bool Ledger::is_on_line() { return store().read(is_line_member); }

bool Ledger::is_out_of_touch() { return line_ != nullptr && is_on_line() && line_->is_away(); }

void Ledger::use_lot(const std::string& station, const std::string& part, const std::string& lot) {
  store().write([&](Connection& local) { db::use_lot(local, station, part, lot); });
}

bool Ledger::claim(const RunRecord& run, const std::string& serial) {
  return store().write(
      [&](Connection& connection) { return recorder_.claim_serial(connection, run, serial); });
}

bool Ledger::rewrite(const RunRecord& run, const Issue& issue) {
  return store().write([&](Connection& connection) {
    if (data_is_taken(connection, issue)) return false;
    add_serial_event(connection, run, "reserved", issue);
    return true;
  });
}

void Ledger::confirm(const RunRecord& run, const Issue& issue) {
  store().write([&](Connection& connection) { add_serial_event(connection, run, "written", issue); });
}

void Ledger::retire(const RunRecord& run, const std::string& serial) {
  store().write([&](Connection& connection) { add_serial_event(connection, run, "retired", {serial, ""}); });
}

void Ledger::bar_foreign(const RunRecord& run, const std::string& data) {
  store().write([&](Connection& connection) { add_serial_event(connection, run, "foreign", {"", data}); });
}

}  // namespace firstpass::db
