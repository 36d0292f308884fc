#include "station/quality/shipping/shipping_reports.hpp"

#include "fixtures/base/problems.hpp"
#include "reports/export/shipping_json.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/names.hpp"

namespace firstpass {

Report waiting_report(ReportSource& source) {
  const Message doubt = learn_of_all_units(source);
  const reports::Queues queues = source.read(reports::waiting_units);
  return {reports::waiting_document(queues), [queues] { return reports::waiting_json(queues); }, false,
          doubt};
}

Report lots_report(ReportSource& source, const db::Filter& filter) {
  reports::LotFigures figures;
  source.read_index([&](db::RunIndex& index) {
    figures = reports::lot_figures(index, with_known_names(index.records(), filter));
  });
  return source.with_its_scope(
      {reports::lots_document(figures), [figures] { return reports::lots_json(figures); }});
}

Report shipments_report(ReportSource& source) {
  const Message doubt = learn_of_all_units(source);
  const std::vector<db::ShipmentOutline> shipments = source.read(db::all_shipments);
  return {reports::shipments_document(shipments, source.read(db::holds_simulated_runs)),
          [shipments] { return reports::shipments_json(shipments); }, false, doubt};
}

Report returns_report(ReportSource& source, const db::Filter& filter) {
  if (filter.slot ||
      !(filter.station + filter.operator_name + filter.sequence_version + filter.stage).empty())
    throw BadInput(phrase("returns are chosen by their dates, model, order and lot alone"));
  const Message doubt = learn_of_all_units(source);
  const reports::Returns returns = source.read([&](db::Connection& records) {
    return reports::returned_units(records, with_known_names(records, filter));
  });
  return {reports::returns_document(returns), [returns] { return reports::returns_json(returns); }, false,
          doubt};
}

}  // namespace firstpass
