#include "reports/export/shipping_json.hpp"

#include "reports/export/json.hpp"

namespace firstpass::reports {
namespace {

Json outline_json(const db::ShipmentOutline& shipment) {
  return {{"shipment", shipment.number},
          {"to", shipment.to},
          {"at", db::iso_utc(shipment.at)},
          {"count", shipment.units}};
}

}  // namespace

std::string waiting_json(const Queues& queues) {
  const auto unit_json = [](const QueuedUnit& unit) {
    return Json{{"unit", unit.name}, {"since", db::iso_utc(unit.since)}, {"stopped", unit.is_stopped}};
  };
  return as_printed({{"stages", array_of(queues.stages, [&](const StageQueue& queue) {
                        return Json{{"route", queue.route},
                                    {"stage", queue.stage},
                                    {"waiting", queue.units.size()},
                                    {"units", array_of(queue.units, unit_json)}};
                      })}});
}

std::string lots_json(const LotFigures& figures) {
  return as_printed({{"lots", array_of(figures.lots, [](const LotYield& lot) {
                        Json json{{"lot", lot.lot}, {"stands_out", lot.stands_out}};
                        json.update(yield_json(lot.yield));
                        return json;
                      })}});
}

std::string returns_json(const Returns& returns) {
  return as_printed({{"returns", array_of(returns.units, [](const ReturnedUnit& unit) {
                        return Json{{"unit", unit.unit},
                                    {"at", db::iso_utc(unit.at)},
                                    {"reason", unit.reason},
                                    {"customer", unit.customer},
                                    {"shipment", unit.shipment},
                                    {"order", unit.order},
                                    {"lots", unit.lots},
                                    {"cause", unit.cause},
                                    {"measured", array_of(unit.measured, measurement_json)}};
                      })}});
}

std::string shipments_json(const std::vector<db::ShipmentOutline>& shipments) {
  return as_printed({{"shipments", array_of(shipments, outline_json)}});
}

std::string shipment_json(const Shipment& shipment) {
  Json json = outline_json(shipment.outline);
  json["units"] = array_of(shipment.units, [](const db::Standing& unit) {
    return Json{{"serial", unit.history.serial},
                {"label", unit.history.label},
                {"part_number", unit.part()},
                {"order", unit.pass != nullptr ? unit.pass->run.order : ""}};
  });
  return as_printed(json);
}

}  // namespace firstpass::reports
