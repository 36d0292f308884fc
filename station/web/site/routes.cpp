#include "station/web/site/routes.hpp"

#include "reports/render/html_writer.hpp"
#include "station/web/site/static_files.hpp"

namespace firstpass::web {
namespace {

Response lasting(const char* type, std::string body) {
  return {200, type, std::move(body), {{"Cache-Control", "max-age=3600"}}};
}

Response style_sheet(const Visit& /*visit*/) {
  return lasting("text/css; charset=utf-8",
                 fmt::format("{}{}", reports::style_of_blocks(), static_file("site.css")));
}
Response script(const Visit& /*visit*/) {
  return lasting("text/javascript; charset=utf-8", std::string(static_file("site.js")));
}
Response icon(const Visit& /*visit*/) {
  return lasting("image/svg+xml", std::string(static_file("firstpass.svg")));
}
Response openapi(const Visit& /*visit*/) { return {200, "application/json", openapi_document()}; }

}  // namespace

const std::vector<Route>& all_routes() {
  using enum Audience;
  static const std::vector<Route> routes{
      {"GET", "/", readers, summary_page},
      {"GET", "/runs", readers, runs_page},
      {"GET", "/runs/{name}", readers, one_run_page},
      {"GET", "/units/{name}", readers, unit_page},
      {"GET", "/search", readers, search_page},
      {"GET", "/measurement", readers, measurement_page},
      {"GET", "/orders", readers, orders_page},
      {"GET", "/waiting", readers, waiting_page},
      {"GET", "/lots", readers, lots_page},
      {"GET", "/holds", readers, holds_page},
      {"GET", "/suspects", readers, suspects_page},
      {"GET", "/repairs", readers, repairs_page},
      {"GET", "/shipments", readers, shipments_page},
      {"GET", "/returns", readers, returns_page},
      {"GET", "/jigs", readers, jigs_page},
      {"GET", "/calibration", readers, calibration_page},
      {"GET", "/gauge", readers, gauge_page},
      {"GET", "/burn-in", readers, burn_in_page},
      {"GET", "/alerts", readers, alerts_page},
      {"GET", "/wall", wall, wall_page},
      {"GET", "/sign-in", anyone, sign_in_page},
      {"POST", "/sign-in", anyone, sign_in},
      {"POST", "/sign-out", signed_in, sign_out},
      {"POST", "/do/{name}", signed_in, act},
      {"GET", "/site.css", anyone, style_sheet},
      {"GET", "/site.js", anyone, script},
      {"GET", "/icon.svg", anyone, icon},
      {"GET", "/api/v1/summary", programs, summary_as_json,
       "Yield, causes, cycle times and capability, as from `report summary`.", "Summary",
       summary_parameters()},
      {"GET", "/api/v1/runs", programs, runs_as_json, "Runs, newest first, as from `report runs`.", "Runs",
       list_parameters()},
      {"GET", "/api/v1/orders", programs, orders_as_json,
       "The orders and their progress, as from `order list`.", "Orders", paging_parameters()},
      {"GET", "/api/v1/alerts", programs, alerts_as_json,
       "The open alerts, and the last hundred that have cleared.", "Alerts"},
      {"GET", "/api/v1/units/{name}", programs, unit_as_json, "Whether a unit may ship, as from `status`.",
       "Standing"},
      {"GET", "/api/v1/openapi.json", anyone, openapi, "This document.", "Document"},
  };
  return routes;
}

}  // namespace firstpass::web
