// Which slots need a service. docs/figures.md defines each figure.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/quality/jigs/slot_checks.hpp"

namespace firstpass::reports {

struct SlotWear {
  db::SlotPlace place;
  std::optional<db::JigService> service;  ///< the last
  std::int64_t insertions = 0;            ///< since then
  std::int64_t service_every = 0;         ///< 0 if the station states no count
  std::optional<db::SlotCheck> check;     ///< the last

  // These are of the recent days, and since the service.
  std::int64_t recent_insertions = 0;
  std::vector<std::int64_t> no_fault_runs = {};  ///< the ids of the failures
  std::string top_step = {};                     ///< of those
  /// That a slot which is no worse than the others has so many or more; nothing without others.
  std::optional<double> chance = {};
  bool stands_out = false;

  bool is_due() const { return service_every > 0 && insertions >= service_every; }
};

struct JigWear {
  static constexpr int recent_days = 30;

  bool simulated = false;
  std::vector<SlotWear> slots;
  std::vector<db::SlotCheck> failed_checks;  ///< of the recent days, newest first
};

JigWear jig_wear(db::Connection& connection);

/// That at least `events` of `trials` happen, each with this probability.
double chance_of_at_least(std::int64_t events, std::int64_t trials, double probability);

}  // namespace firstpass::reports
