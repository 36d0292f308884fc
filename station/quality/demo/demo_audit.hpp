// The demonstration's calibrations and gauge study.
#pragma once

#include "db/production/recorder.hpp"

namespace firstpass {

/// Of the meters of the burn-in rack and of the first bench.
void add_demo_calibrations(db::Store& store, db::Timestamp at);
/// One of the rack's meters comes back from the laboratory, out of tolerance.
void add_demo_finding(db::Store& store, db::Timestamp at);
/// Ten units in four slots, one of which has a dirty jig. Returns the number of runs.
std::int64_t add_demo_study(db::Recorder& recorder, db::Timestamp at, unsigned seed);

}  // namespace firstpass
