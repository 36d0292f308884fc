// The part of the demonstration data that has two stages, a bad lot, shipments and a return.
#pragma once

#include "db/production/recorder.hpp"

namespace firstpass {

/// One day's production for each of the mornings. Returns how many runs it made.
std::int64_t add_demo_route(db::Recorder& recorder, const std::vector<db::Timestamp>& mornings,
                            int units_a_day, unsigned seed);

}  // namespace firstpass
