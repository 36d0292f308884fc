// Shipments and returns. Each is a fact of every unit that it concerns, and has no table of its own.
#pragma once

#include "db/units/history_reader.hpp"

namespace firstpass::db {

/// "S-4815162342", which is made without asking the line.
std::string new_shipment_number();

/// For a unit that may ship.
Fact shipment_of(const Standing& unit, const std::string& number, const std::string& to, std::string author);

/// Each unit of the shipment, in the order of packing, with its standing now.
void for_each_in_shipment(Connection& connection, const std::string& number,
                          const std::function<void(const Fact&, const Standing&)>& each);

struct ShipmentOutline {
  std::string number;
  std::string to;
  Timestamp at;
  std::int64_t units = 0;
};

/// Newest first.
std::vector<ShipmentOutline> all_shipments(Connection& connection);

/// The uuids of the facts that record returns.
std::set<std::string> all_returns(Connection& connection);

}  // namespace firstpass::db
