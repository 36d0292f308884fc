#include "station/quality/line_records.hpp"

#include <algorithm>

#include "db/line/fact_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/production/ledger.hpp"
#include "db/quality/jigs/services.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/ties.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/quality/names.hpp"

namespace firstpass {
namespace {

/// Null at a lone station, or if the server is away, unless the scope is the line.
std::unique_ptr<db::Connection> server_for(db::Store& store, Scope scope) {
  if (scope == Scope::line) return db::connect_to_line(store, std::chrono::seconds(60));
  try {
    return db::line_address(store) ? db::connect_to_line(store, std::chrono::seconds(2)) : nullptr;
  } catch (const std::runtime_error&) {
    return nullptr;  // `sync` says what is wrong.
  }
}

/// False if the station is on a line whose server is away.
bool try_exchange(db::Store& store, db::Connection* server) {
  if (server == nullptr) return !store.read(db::is_line_member);
  try {
    db::finish_server_upgrade(*server);
    db::exchange_decisions(store, *server);
    return true;
  } catch (const db::Error&) {
    return false;  // `sync` says what is wrong.
  }
}

constexpr std::string_view as_label = "label:";
constexpr std::string_view as_serial = "serial:";

std::string without_prefix(const std::string& name) {
  return name.starts_with(as_label) || name.starts_with(as_serial) ? name.substr(name.find(':') + 1) : name;
}

/// The name under which the database finds the unit that QA means; empty if there is none.
std::string unit_meant(db::Connection& connection, const std::string& name) {
  std::string bare = without_prefix(name);
  const std::vector<db::Tie> ties = db::ties_of_label(connection, bare);
  const std::optional<db::Tie> issued = db::find_issued(connection, bare);
  if (name.starts_with(as_serial))
    return issued ? issued->serial.text : db::serial_of_label(connection, bare) == bare ? bare : "";
  const bool is_anothers_label = issued && !ties.empty() && ties[0].serial.text != issued->serial.text;
  if (!is_anothers_label) return issued && bare != name ? "" : bare;
  if (bare != name) return ties[0].serial.text;
  throw BadInput(
      phrase("{} is one unit's serial and another's label: write serial:{} or label:{}", name, name, name));
}

Message doubt_without_server() {
  return phrase(
      "the line's server did not answer, so a new hold or failure at another station is not known here");
}

}  // namespace

UnitFinder::UnitFinder(db::Store& store, Scope scope)
    : store_(store),
      scope_(scope),
      is_on_line_(store.read(db::is_line_member)),
      server_(server_for(store, scope)) {
  db::close_cut_off_runs(store);
}

void UnitFinder::ask_about(const std::string& name) {
  if (!server_) return;
  try {
    db::finish_server_upgrade(*server_);
    db::fetch_facts_of(store_, *server_, without_prefix(trimmed(name)));
  } catch (const db::Error&) {
    if (scope_ == Scope::line) throw;
    server_.reset();  // `sync` says what is wrong.
  }
}

std::optional<db::Standing> UnitFinder::look_for(const std::string& name) {
  ask_about(name);
  std::optional<db::History> history = store_.read(
      [&](db::Connection& local) { return db::find_history(local, unit_meant(local, trimmed(name))); });
  return history ? std::optional(db::standing_of(std::move(*history))) : std::nullopt;
}

db::Standing UnitFinder::find(const std::string& name) {
  if (std::optional<db::Standing> unit = look_for(name)) return std::move(*unit);
  if (doubt().empty()) throw BadInput(phrase("no run has the serial or label {}", db::printable(name)));
  throw StationError(phrase(
      "{} is not known at this station, and the line's server could not be asked: try again when it answers",
      db::printable(name)));
}

db::RunRecord UnitFinder::record_of(const db::Fact& run, db::Detail detail) {
  const auto read = [&](db::Connection& records) {
    db::RunRecord found;
    const std::int64_t id =
        records.integer("SELECT id FROM run_starts WHERE uuid = ?1", {run.uuid}).value_or(0);
    db::for_each_run(records, std::vector{id}, detail,
                     [&](const db::RunRecord& record, db::Timestamp) { found = record; });
    return found;
  };
  db::RunRecord record = run.run.id != 0 ? store_.read(read) : read_widest(read);
  if (record.id != 0) return record;
  throw Translatable<db::Refused>(
      server_ ? phrase("that run was made at station {}, which has not sent its record yet", run.station)
              : phrase("that run was made at station {}, and the line's server did not answer", run.station));
}

Message UnitFinder::doubt() const { return is_on_line_ && !server_ ? doubt_without_server() : Message(); }

std::string station_of_slot(db::Connection& connection, const std::string& station, int slot) {
  std::vector<std::string> stations;
  for (const db::SlotPlace& place : db::slots_in_use(connection)) {
    if (place.slot == slot) stations.push_back(place.station);
  }
  if (station.empty() && stations.size() == 1) return stations[0];
  if (const std::optional<std::string> found = name_among(stations, station)) return *found;
  if (!station.empty() && db::is_line_member(connection))
    throw BadInput(
        phrase("no run of slot {} of {} is here: choose the whole line, as with --line", slot, station));
  if (stations.empty()) throw BadInput(phrase("no run was made in a slot {}", slot));
  throw BadInput(phrase("name the station of slot {}: one of {}", slot, join(stations)));
}

db::Release release_meant(db::Store& store, const std::string& typed) {
  constexpr std::size_t fewest_digits = 8;
  for (const db::Release& release : store.read(db::all_releases)) {
    if (std::to_string(release.number) == typed ||
        (typed.size() >= fewest_digits && release.text.hash.starts_with(lower_case(typed))))
      return release;
  }
  throw BadInput(phrase("there is no release '{}'; give a number or a hash from 'firstpass release --list'",
                        db::printable(typed)));
}

Message tell_line(db::Store& store, Scope scope) {
  if (scope == Scope::station) {
    if (try_exchange(store, server_for(store, scope).get())) return {};
    return phrase("The line's server did not answer: the other stations learn of this at the next sync.");
  }
  try {
    db::exchange_decisions(store, *server_for(store, scope));
    return {};
  } catch (const db::Error& error) {
    throw StationError(
        phrase("it is recorded here, and reaches the line at the next sync: {}", error.what()));
  }
}

Message ask_line(db::Store& store) {
  return try_exchange(store, server_for(store, Scope::station).get()) ? Message() : doubt_without_server();
}

}  // namespace firstpass
