// A unit's standing, in sentences that the window can translate.
#pragma once

#include "db/units/wording.hpp"
#include "fixtures/base/message.hpp"

namespace firstpass {

Message as_message(const db::Wording& wording);

/// "VK000012 may not ship: it was marked for rework by inspector."
Message reasons_not_to_ship(const db::Standing& standing);
/// That, and what to do next. Empty if it may ship.
Message why_not_to_ship(const db::Standing& standing);

}  // namespace firstpass
