// The services of each slot's jig, and the insertions that wear it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "db/storage/sql.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

struct SlotPlace {
  std::string station;
  int slot = 0;

  bool operator==(const SlotPlace&) const = default;
  bool operator<(const SlotPlace& other) const {
    return station != other.station ? comes_before(station, other.station) : slot < other.slot;
  }
};

struct JigService {
  SlotPlace place;
  std::string text;
  std::string author;
  Timestamp at = wall_clock();
};

/// It comes after the slot's runs, except those that are dated more than an hour ahead.
void add_service(Connection& connection, JigService service);
std::map<SlotPlace, JigService> last_services(Connection& connection);

/// Keeps the bench file's `service_every` for the reports, if it has changed; 0 for none.
void state_service_interval(Connection& connection, const std::string& station, std::int64_t insertions);
/// 0 if the station states none.
std::int64_t service_interval(Connection& connection, const std::string& station);

/// Every slot that has had a run, in order.
std::vector<SlotPlace> slots_in_use(Connection& connection);
/// The runs of any purpose and outcome that the slot has started since then.
std::int64_t insertions_since(Connection& connection, const SlotPlace& place, Timestamp since);

}  // namespace firstpass::db
