// Seeded production for the watches that raise alerts.
#pragma once

#include <random>

#include "station/alerts/drift_watch.hpp"
#include "station/alerts/failure_watch.hpp"

namespace firstpass::test {

/// Eight slots. Failures have ten causes, each half as common as the one before.
struct WatchedLine {
  explicit WatchedLine(unsigned seed) : random(seed) {}

  /// Returns how many alerts it raised.
  int test_units(int count);

  int units_a_day = 1000;
  double failure_rate = 0.03;
  double rate_of_slot_3 = 0;     ///< besides the usual failures
  double rate_of_one_cause = 0;  ///< the same
  double milliamps = 190;        ///< the mean; its deviation is 5, and its limits are 100 and 280
  std::vector<db::Alert> news;

  std::mt19937 random;
  FailureWatch failures;
  DriftWatch drifts;
  std::int64_t units = 0;
};

}  // namespace firstpass::test
