#include "db/quality/jigs/services.hpp"

#include <algorithm>

#include "db/storage/next_change.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

// "slot <> 0" lets a query use the index of runs by their place.

void add_service(Connection& connection, JigService service) {
  const SlotPlace& place = service.place;
  // A run that is dated far ahead must not take the service with it.
  const auto last = connection.integer(
      "SELECT max(started_at) FROM run_starts WHERE slot <> 0 AND station = ?1 AND slot = ?2 AND started_at "
      "< "
      "?3",
      {place.station, place.slot, service.at + std::chrono::hours(1)});
  service.at = std::max(service.at, Timestamp(Micros(last.value_or(0) + 1)));
  connection.query(
      "INSERT INTO services (uuid, station, slot, text, author, at) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
      {new_uuid(service.at), place.station, place.slot, service.text, service.author, service.at});
}

std::map<SlotPlace, JigService> last_services(Connection& connection) {
  std::map<SlotPlace, JigService> last;
  connection.query("SELECT station, slot, text, author, at FROM services ORDER BY at, id", {},
                   [&](const Row& row) {
                     const SlotPlace place{row.text(0), row.small(1)};
                     last[place] = {place, row.text(2), row.text(3), row.time(4)};
                   });
  return last;
}

void state_service_interval(Connection& connection, const std::string& station, std::int64_t insertions) {
  if (service_interval(connection, station) == insertions) return;
  const Timestamp at = time_of_next_change(connection, "service_intervals");
  connection.query("INSERT INTO service_intervals (uuid, station, insertions, at) VALUES (?1, ?2, ?3, ?4)",
                   {new_uuid(at), station, insertions, at});
}

std::int64_t service_interval(Connection& connection, const std::string& station) {
  return connection
      .integer("SELECT insertions FROM service_intervals WHERE station = ?1 ORDER BY at DESC LIMIT 1",
               {station})
      .value_or(0);
}

std::vector<SlotPlace> slots_in_use(Connection& connection) {
  std::vector<SlotPlace> places;
  // Each query jumps to the next entry of the index, where DISTINCT would read all of them.
  auto station = connection.text("SELECT min(station) FROM run_starts WHERE slot <> 0");
  while (station) {
    const auto slot_after = [&](std::int64_t slot) {
      return connection.integer(
          "SELECT min(slot) FROM run_starts WHERE station = ?1 AND slot > ?2 AND slot <> 0", {station, slot});
    };
    for (auto slot = slot_after(0); slot; slot = slot_after(*slot))
      places.push_back({*station, static_cast<int>(*slot)});
    station =
        connection.text("SELECT min(station) FROM run_starts WHERE slot <> 0 AND station > ?1", {station});
  }
  std::sort(places.begin(), places.end());
  return places;
}

std::int64_t insertions_since(Connection& connection, const SlotPlace& place, Timestamp since) {
  return connection
      .integer(
          "SELECT count(*) FROM run_starts WHERE slot <> 0 AND station = ?1 AND slot = ?2 AND started_at >= "
          "?3",
          {place.station, place.slot, since})
      .value_or(0);
}

}  // namespace firstpass::db
