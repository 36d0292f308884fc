// The form in which a WebPlan goes from one program to the other.
#pragma once

#include <nlohmann/json.hpp>

#include "station/web/plan/web_plan.hpp"

namespace firstpass {

/// In the environment, since a webhook's address is a secret, and any user can see a program's arguments.
constexpr const char* web_plan_variable = "FIRSTPASS_WEB_PLAN";

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(AlertPost, webhook, mail_to, mail_from, smtp, site)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(WebPlan, database, line, listen, certificate, key, proxy, hosts, open_wall,
                                   post)

}  // namespace firstpass
