// The JSON of the reports on waiting units, lots, shipments and returns.
#pragma once

#include "reports/documents/certificates/packing_list.hpp"
#include "reports/documents/quality/shipping_documents.hpp"

namespace firstpass::reports {

std::string waiting_json(const Queues& queues);
std::string lots_json(const LotFigures& figures);
std::string returns_json(const Returns& returns);
std::string shipments_json(const std::vector<db::ShipmentOutline>& shipments);
std::string shipment_json(const Shipment& shipment);

}  // namespace firstpass::reports
