// A shipment, and the list that goes into its box.
#pragma once

#include "db/units/shipments.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

struct Shipment {
  db::ShipmentOutline outline;
  std::string packer;
  /// Each as it was when it was packed.
  std::vector<db::Standing> units;
};

/// Throws db::Refused if there is no such shipment.
Shipment load_shipment(db::Connection& connection, const std::string& number);

Document packing_list(const Shipment& shipment, bool simulated);

}  // namespace firstpass::reports
