// Reports on the units' whole way: waiting between stages, lots, shipments and returns.
#pragma once

#include "db/units/shipments.hpp"
#include "reports/analysis/lot_figures.hpp"
#include "reports/analysis/stage_figures.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

Document waiting_document(const Queues& queues);
Document lots_document(const LotFigures& figures);
Document returns_document(const Returns& returns);
Document shipments_document(const std::vector<db::ShipmentOutline>& shipments, bool simulated);

}  // namespace firstpass::reports
