// The API: the JSON of the matching commands.
#include "db/quality/order_fill.hpp"
#include "reports/export/json.hpp"
#include "station/alerts/alerts.hpp"
#include "station/quality/run_lists.hpp"
#include "station/web/pages/filters.hpp"
#include "station/web/pages/pages.hpp"
#include "station/web/pages/report_page.hpp"

namespace firstpass::web {
namespace {

Response json_reply(std::string json) { return {200, "application/json", std::move(json)}; }

Paging api_paging(const Visit& visit) {
  return paging_in(visit, visit.asked("page").empty() ? 1000 : 100, 10'000);
}

Response one_page_of(const Visit& visit, std::string json, Paging paging, std::size_t total) {
  Response response = json_reply(std::move(json));
  response.headers.emplace_back("X-Total-Count", std::to_string(total));
  if (paging.skip + paging.most >= total) return response;
  reports::AddressFields next = visit.request.query;
  for (const char* name : {"limit", "page"}) next.erase(name);
  next.insert(
      {{"limit", std::to_string(paging.most)}, {"page", std::to_string(paging.skip / paging.most + 2)}});
  response.headers.emplace_back("Link",
                                fmt::format("<{}>; rel=\"next\"", address_with(visit.request.path, next)));
  return response;
}

}  // namespace

Response summary_as_json(const Visit& visit) {
  const db::Filter filter = parse_filter(filter_in(visit.request.query));
  return json_reply(
      *visit.desk.readers.kept(visit.request.address(), Freshness::exact,
                               [&](ReportSource& source) { return source.summary(filter).json(); }));
}

Response runs_as_json(const Visit& visit) {
  const Paging paging = api_paging(visit);
  Response response;
  visit.desk.readers.with_source([&](ReportSource& source) {
    const reports::RunList list = runs_asked_for(visit, source, paging);
    response = one_page_of(
        visit, bytes_written_by([&](const auto& file) { write_list(source, list, "json", file); }), paging,
        list.total);
  });
  return response;
}

Response orders_as_json(const Visit& visit) {
  const Paging paging = api_paging(visit);
  Response response;
  visit.desk.readers.with_source([&](ReportSource& source) {
    source.read([&](db::Connection& records) {
      const std::vector<db::Order> all = db::all_orders(records);
      std::vector<OrderProgress> orders;
      for (std::size_t place = paging.skip; place < std::min(all.size(), paging.skip + paging.most); ++place)
        orders.push_back({all[place], db::units_passed(records, all[place].name)});
      response = one_page_of(visit, orders_json(orders), paging, all.size());
    });
  });
  return response;
}

Response alerts_as_json(const Visit& visit) {
  return json_reply(*visit.desk.readers.kept(visit.request.path, Freshness::exact, [](ReportSource& source) {
    return alerts_report(source).json();
  }));
}

Response unit_as_json(const Visit& visit) {
  Response response;
  visit.desk.readers.with_source([&](ReportSource& source) {
    response = json_reply(reports::as_printed(reports::standing_json(unit_named(source, visit.subject))));
  });
  return response;
}

}  // namespace firstpass::web
