// The pages that show one report each, on orders, lots, repairs, shipments, equipment and alerts.
#include "station/alerts/alerts.hpp"
#include "station/quality/audit/calibration.hpp"
#include "station/quality/audit/studies.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/shipping/shipping_reports.hpp"
#include "station/web/pages/filters.hpp"
#include "station/web/pages/markup.hpp"
#include "station/web/pages/pages.hpp"
#include "station/web/pages/report_page.hpp"

namespace firstpass::web {
namespace {

Response plain_page(const Visit& visit, Report (*make)(ReportSource&), const std::string& tools = {}) {
  return report_page(visit, *shown_for(visit, [&](ReportSource& source) { return Shown{make(source)}; }),
                     {tools});
}

Response filtered_page(const Visit& visit, Report (*make)(ReportSource&, const db::Filter&),
                       const std::string& tools = {}) {
  const db::Filter filter = parse_filter(filter_of_page(visit));
  return report_page(visit,
                     *shown_for(visit, [&](ReportSource& source) { return Shown{make(source, filter)}; }),
                     {tools + filter_form(visit, false)});
}

std::string neighbours(const Visit& visit, std::vector<Tab> tabs) {
  for (Tab& tab : tabs) tab.is_current = visit.request.path.starts_with(tab.address);
  return tabs_of(visit, phrase("From here"), tabs);
}

std::string equipment_tabs(const Visit& visit) {
  return neighbours(visit, {{phrase("Jigs"), "/jigs"},
                            {phrase("Calibration"), "/calibration"},
                            {phrase("Gauge studies"), "/gauge"},
                            {phrase("Burn-in"), "/burn-in"}});
}

std::string shipping_tabs(const Visit& visit) {
  return neighbours(visit, {{phrase("Shipments"), "/shipments"}, {phrase("Returns"), "/returns"}});
}

}  // namespace

Response orders_page(const Visit& visit) {
  const Paging paging = paging_in(visit, 20, 200);
  const auto shown = shown_for(visit, [&](ReportSource& source) {
    return source.read([&](db::Connection& records) {
      const std::vector<db::Order> all = db::all_orders(records);
      std::vector<OrderProgress> orders;
      for (std::size_t back = paging.skip; back < std::min(all.size(), paging.skip + paging.most); ++back)
        orders.push_back(visit.desk.orders.progress_of(records, all[all.size() - 1 - back]));
      reports::Document document =
          reports::new_document("Orders", "The newest first", db::holds_simulated_runs(records));
      orders.empty() ? document.add(reports::Paragraph{"There are no orders."})
                     : document.add(orders_table(orders));
      return Shown{{std::move(document), [orders] { return orders_json(orders); }}, nullptr, all.size()};
    });
  });
  return report_page(visit, *shown, {.after = pager_of(visit, paging, shown->total)});
}

Response waiting_page(const Visit& visit) { return plain_page(visit, waiting_report); }
Response lots_page(const Visit& visit) { return filtered_page(visit, lots_report); }
Response repairs_page(const Visit& visit) { return filtered_page(visit, repairs_report); }
Response shipments_page(const Visit& visit) {
  return plain_page(visit, shipments_report, shipping_tabs(visit));
}
Response returns_page(const Visit& visit) {
  return filtered_page(visit, returns_report, shipping_tabs(visit));
}
Response jigs_page(const Visit& visit) { return plain_page(visit, wear_report, equipment_tabs(visit)); }

Response burn_in_page(const Visit& visit) {
  return filtered_page(visit, burn_in_report, equipment_tabs(visit));
}

Response calibration_page(const Visit& visit) {
  std::vector<Tab> doubted;
  const auto known = visit.desk.readers.kept("instruments", Freshness::exact, [](ReportSource& source) {
    return source.read(db::known_instruments);
  });
  for (const db::KnownInstrument& instrument : *known) {
    if (instrument.is_doubted())
      doubted.push_back({phrase("What {} has measured", instrument.name),
                         address_with("/suspects", {{"instrument", instrument.name}})});
  }
  return plain_page(visit, calibration_report,
                    equipment_tabs(visit) + tabs_of(visit, phrase("Suspect units"), doubted));
}

Response gauge_page(const Visit& visit) {
  const auto names = visit.desk.readers.kept(
      "studies", Freshness::exact, [](ReportSource& source) { return source.read(db::study_names); });
  const std::string name =
      visit.asked("name").empty() && names->size() == 1 ? names->front() : visit.asked("name");
  std::vector<Tab> studies;
  for (const std::string& one : *names)
    studies.push_back({one, address_with("/gauge", {{"name", one}}), one == name});
  return report_page(
      visit,
      *shown_for(visit,
                 [&](ReportSource& source) { return Shown{gauge_report(source, name, visit.asked("by"))}; }),
      {equipment_tabs(visit), tabs_of(visit, phrase("Gauge studies"), studies)});
}
Response alerts_page(const Visit& visit) { return plain_page(visit, alerts_report); }

}  // namespace firstpass::web
