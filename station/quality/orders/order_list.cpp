#include "station/quality/orders/order_list.hpp"

#include "db/production/golden.hpp"
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/runs/run_query.hpp"
#include "db/storage/store.hpp"
#include "reports/documents/charts.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/orders/order_preview.hpp"

namespace firstpass {
namespace {

reports::Document orders_document(db::Connection& connection) {
  reports::Document document =
      reports::new_document("Orders and golden units", "", db::holds_simulated_runs(connection));
  reports::Table table{{{"Order", 2},
                        {"Model", 2},
                        {"Passed", 1, reports::Align::right},
                        {"Ordered", 1, reports::Align::right},
                        {"Parameters", 4}}};
  for (const db::Order& order : db::all_orders(connection)) {
    const std::int64_t passed = db::units_passed(connection, order.name);
    table.add(
        {order.name,
         order.part(),
         {reports::count_text(passed), passed >= order.quantity ? reports::Tone::good : reports::Tone::plain},
         reports::count_text(order.quantity),
         parameters_text(order)},
        reports::link_to({{.order = order.name}}));
  }
  document.add(std::move(table));
  return document;
}

reports::Table golden_table(db::Connection& connection) {
  reports::Table table{{{"Golden unit", 2}, {"Model", 2}, {"It must", 3}}};
  for (const db::GoldenUnit& unit : db::golden_units(connection))
    table.add({unit.name, unit.model, unit.fails_at.empty() ? "pass" : "fail at " + unit.fails_at},
              reports::link_to_unit(unit.name));
  return table;
}

}  // namespace

Report orders_report(ReportSource& source) {
  const Message doubt = source.scope() == Scope::station ? ask_line(source.store()) : Message();
  reports::Document document = source.read(orders_document);
  document.add(reports::Heading{"Golden units of this station"});
  document.add(source.store().read(golden_table));
  return source.with_its_scope({.document = std::move(document), .doubt = doubt});
}

}  // namespace firstpass
