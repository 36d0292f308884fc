#include "station/quality/line_records.hpp"

#include <algorithm>

#include "db/line/sync.hpp"
#include "db/production/label_ties.hpp"
#include "db/production/ledger.hpp"
#include "db/quality/jigs/services.hpp"
#include "db/quality/unit_reader.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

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

db::Timestamp time_of_last_entry(const db::UnitFacts& unit) {
  const db::Timestamp run = unit.runs.back().ordered_at;
  return unit.repairs.empty() ? run : std::max(run, unit.repairs.back().at);
}

/// False if the station is on a line whose server is away.
bool try_exchange(db::Store& store, db::Connection* server) {
  if (server == nullptr) return !store.read(db::is_line_member);
  try {
    db::exchange_decisions(store, *server);
    return true;
  } catch (const db::Error&) {
    return false;  // `sync` says what is wrong.
  }
}

Message doubt_without_server() {
  return phrase(
      "the line's server did not answer, so a new hold or failure at another station is not known here");
}

}  // namespace

UnitFinder::UnitFinder(db::Store& store, Scope scope)
    : store_(store), scope_(scope), server_(server_for(store, scope)) {}

UnitFinder::Found UnitFinder::find(const std::string& name) {
  const std::string meant =
      store_.read([&](db::Connection& local) { return unit_meant(local, trimmed(name)); });
  const auto find_in = [&meant](db::Connection& connection) { return db::find_unit(connection, meant); };
  std::optional<db::UnitFacts> here = store_.read(find_in);
  std::optional<db::UnitFacts> there = server_ ? read_with({{}, true}, find_in) : std::nullopt;
  if (here && there) {
    const db::Timestamp ours = time_of_last_entry(*here);
    const db::Timestamp theirs = time_of_last_entry(*there);
    const bool has_whole_run = here->runs.back().id != 0;
    if (ours > theirs || (ours == theirs && scope_ == Scope::station && has_whole_run)) there.reset();
  }
  if (there) return {std::move(*there), true};
  if (here) return {std::move(*here), false};
  throw BadInput(phrase("no run has the serial or label {}", name));
}

std::string station_of_slot(db::Connection& connection, const std::string& station, int slot) {
  std::vector<std::string> stations;
  for (const db::SlotPlace& place : db::slots_in_use(connection)) {
    if (place.slot == slot) stations.push_back(place.station);
  }
  if (station.empty() && stations.size() == 1) return stations[0];
  if (std::find(stations.begin(), stations.end(), station) != stations.end()) return station;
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

ShippingRecord shipping_record(db::Store& store, const std::string& name) {
  const std::unique_ptr<db::Connection> server = server_for(store, Scope::station);
  const bool is_up_to_date = try_exchange(store, server.get());
  const auto load = [&name](db::Connection& connection) {
    return reports::load_history(connection, name, db::Detail::steps);
  };
  ShippingRecord record{store.read(load), is_up_to_date ? Message() : doubt_without_server()};
  const db::UnitFacts& unit = record.history.facts;
  if (!unit.objection().empty()) return record;
  // Only the whole record of a run says for which order and part it stands, and what it wrote.
  const auto elsewhere = std::find_if(unit.runs.begin(), unit.runs.end(), [&unit](const db::RunBrief& run) {
    return run.id == 0 && run.outcome == db::Outcome::pass &&
           run.ordered_at >= unit.last_verdict()->ordered_at;
  });
  if (elsewhere == unit.runs.end()) return record;
  if (!server || !is_up_to_date) {
    throw Translatable<db::Refused>(
        phrase("{} last passed at station {}, and the line's server did not answer", unit.name(),
               elsewhere->station));
  }
  const db::Transaction snapshot(*server, db::Access::read);
  return {load(*server)};
}

std::string unit_meant(db::Connection& connection, const std::string& name) {
  constexpr std::string_view as_label = "label:";
  constexpr std::string_view as_serial = "serial:";
  if (name.starts_with(as_serial)) {
    const std::optional<db::Tie> issued = db::find_issued(connection, name.substr(as_serial.size()));
    if (!issued) throw BadInput(phrase("no run has the serial or label {}", name));
    return issued->serial.text;
  }
  std::string label = name.starts_with(as_label) ? name.substr(as_label.size()) : name;
  const std::vector<db::Tie> ties = db::ties_of_label(connection, label);
  const std::optional<db::Tie> issued = db::find_issued(connection, label);
  const bool is_anothers_label = issued && !ties.empty() && ties[0].serial.text != issued->serial.text;
  if (issued && label != name && !is_anothers_label)
    throw BadInput(phrase("no run has the serial or label {}", name));
  if (!is_anothers_label) return label;
  if (label != name) return ties[0].serial.text;
  throw BadInput(
      phrase("{} is one unit's serial and another's label: write serial:{} or label:{}", name, name, name));
}

}  // namespace firstpass
