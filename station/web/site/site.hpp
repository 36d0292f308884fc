// Answers one request: checks who asks, finds the route, and turns every failure into a page.
#pragma once

#include "station/web/pages/visit.hpp"

namespace firstpass::web {

Response answer(Desk& desk, const Request& request) noexcept;

}  // namespace firstpass::web
