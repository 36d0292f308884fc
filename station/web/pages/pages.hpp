// What answers each route. Each throws Rebuff, BadInput or db::Refused for a request that cannot be met.
#pragma once

#include "station/web/pages/visit.hpp"

namespace firstpass::web {

using Page = Response(const Visit& visit);

// run_pages.cpp
Page summary_page, runs_page, one_run_page, measurement_page;
// unit_pages.cpp
Page unit_page, search_page, holds_page, suspects_page;
/// Throws Rebuff with the status 404.
db::Standing unit_named(ReportSource& source, const std::string& name);
// factory_pages.cpp
Page orders_page, waiting_page, lots_page, repairs_page, shipments_page, returns_page, jigs_page,
    calibration_page, gauge_page, burn_in_page, alerts_page;
// wall_page.cpp
Page wall_page;
// actions.cpp
Page sign_in_page, sign_in, sign_out, act;
// api.cpp
Page summary_as_json, runs_as_json, orders_as_json, alerts_as_json, unit_as_json;

}  // namespace firstpass::web
