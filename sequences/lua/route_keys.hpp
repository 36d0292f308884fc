// The keys `route` and `stage` of a sequence.
#pragma once

#include "sequences/definition/sequence.hpp"

namespace firstpass::lua {

/// Gives the sequence both, or complains.
void settle_route(Sequence& sequence, const Value& settings, const Complaint& complain);

}  // namespace firstpass::lua
