#include "station/quality/orders/order_list.hpp"

#include "db/production/golden.hpp"
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/runs/run_query.hpp"
#include "db/storage/store.hpp"
#include "reports/documents/charts.hpp"
#include "reports/export/json.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/orders/order_preview.hpp"

namespace firstpass {
namespace {

reports::Table golden_table(db::Connection& connection) {
  reports::Table table{{{"Golden unit", 2}, {"Model", 2}, {"It must", 3}}};
  for (const db::GoldenUnit& unit : db::golden_units(connection))
    table.add({unit.name, unit.model, unit.fails_at.empty() ? "pass" : "fail at " + unit.fails_at},
              reports::link_to_unit(unit.name));
  return table;
}

}  // namespace

std::vector<OrderProgress> progress_of_orders(db::Connection& connection) {
  std::vector<OrderProgress> orders;
  for (const db::Order& order : db::all_orders(connection))
    orders.push_back({order, db::units_passed(connection, order.name)});
  return orders;
}

std::string orders_json(const std::vector<OrderProgress>& orders) {
  return reports::dumped(reports::array_of(orders,
                                           [](const OrderProgress& one) {
                                             return reports::Json{{"order", one.order.name},
                                                                  {"model", one.order.model},
                                                                  {"quantity", one.order.quantity},
                                                                  {"params", one.order.params},
                                                                  {"passed", one.passed}};
                                           })) +
         "\n";
}

reports::Table orders_table(const std::vector<OrderProgress>& orders) {
  reports::Table table{{{"Order", 2},
                        {"Model", 2},
                        {"Passed", 1, reports::Align::right},
                        {"Ordered", 1, reports::Align::right},
                        {"Parameters", 4}}};
  for (const auto& [order, passed] : orders) {
    table.add(
        {order.name,
         order.part(),
         {reports::count_text(passed), passed >= order.quantity ? reports::Tone::good : reports::Tone::plain},
         reports::count_text(order.quantity),
         parameters_text(order)},
        reports::link_to({{.order = order.name}}));
  }
  return table;
}

Report orders_report(ReportSource& source) {
  const Message doubt = learn_of_all_units(source);
  reports::Document document =
      reports::new_document("Orders and golden units", "", source.read(db::holds_simulated_runs));
  document.add(orders_table(source.read(progress_of_orders)));
  document.add(reports::Heading{"Golden units of this station"});
  document.add(source.store().read(golden_table));
  return source.with_its_scope({.document = std::move(document), .doubt = doubt});
}

}  // namespace firstpass
