// Fills a simulated database with weeks of plausible production, by running the simulator.
#pragma once

#include "station/base/access.hpp"

namespace firstpass {

struct DemoPlan {
  int weeks = 6;
  int units_a_day = 120;
  unsigned seed = 1;
};

/// Two benches of four slots work through orders on weekdays. One jig wears until it fails a golden check,
/// the last lot of keypad headers is bad, and most failed units are repaired and retested. The last shift is
/// half over. Returns the number of runs. Throws db::Refused for a database of real runs.
std::int64_t fill_with_demo_data(db::Store& store, const Badge& badge, const DemoPlan& plan);

}  // namespace firstpass
