// The demonstration's product that has stages, lots, shipments and a return.
#pragma once

#include "db/production/recorder.hpp"

namespace firstpass {

/// Works one day, counted from 0, and returns the number of its runs.
using DemoDay = std::function<std::int64_t(std::size_t day, db::Timestamp morning)>;

DemoDay demo_route(db::Recorder& recorder, std::size_t days, int units_a_day, unsigned seed);

}  // namespace firstpass
