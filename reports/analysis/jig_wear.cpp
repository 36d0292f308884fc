#include "reports/analysis/jig_wear.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "db/storage/store.hpp"
#include "db/units/history_reader.hpp"
#include "reports/analysis/repair_figures.hpp"
#include "reports/analysis/summary.hpp"

namespace firstpass::reports {
namespace {

db::Timestamp start_of_recent_days(db::Connection& connection) {
  const db::Timestamp now = db::wall_clock();
  const auto newest = connection.integer("SELECT max(started_at) FROM run_starts");
  return std::min(now, newest ? db::Timestamp(db::Micros(*newest)) : now) -
         std::chrono::days(JigWear::recent_days);
}

db::Timestamp serviced_at(const SlotWear& slot) { return slot.service ? slot.service->at : db::Timestamp(); }

void count_no_fault_retests(db::Connection& connection, std::vector<SlotWear>& slots, db::Timestamp since) {
  std::map<db::SlotPlace, std::pair<SlotWear*, std::map<std::string, std::int64_t>>> steps;
  for (SlotWear& slot : slots) steps[slot.place].first = &slot;
  const db::Filter recent{.from = since};
  db::for_each_fact(connection,
                    db::production_runs(connection, db::StartConditions(recent), db::Outcome::fail),
                    [&](const db::Fact& failure, const db::Standing& unit) {
                      const auto found = steps.find({failure.station, failure.run.slot});
                      if (found == steps.end() || !is_no_fault_retest(failure, unit.history)) return;
                      auto& [slot, counts] = found->second;
                      if (failure.at < serviced_at(*slot)) return;
                      slot->no_fault_runs.push_back(failure.run.id);
                      ++counts[failure.run.failed_step_name];
                    });
  for (const auto& [place, entry] : steps) {
    if (!entry.second.empty()) entry.first->top_step = ranked(entry.second).front().name;
  }
}

/// If no slot is worse than another, each no-fault retest falls on a slot by its share of the insertions.
void compare_slots(std::vector<SlotWear>& slots) {
  constexpr double false_alarms = 0.01;
  constexpr std::int64_t fewest_retests_to_judge = 3;
  std::int64_t insertions = 0;
  std::int64_t retests = 0;
  double compared = 0;
  for (const SlotWear& slot : slots) {
    insertions += slot.recent_insertions;
    retests += std::ssize(slot.no_fault_runs);
    compared += slot.recent_insertions > 0 ? 1 : 0;
  }
  for (SlotWear& slot : slots) {
    if (compared < 2 || slot.recent_insertions == 0) continue;
    const std::int64_t own = std::ssize(slot.no_fault_runs);
    const double chance =
        chance_of_at_least(own, retests, share(slot.recent_insertions, insertions).value_or(1));
    slot.chance = chance;
    slot.stands_out = own >= fewest_retests_to_judge && chance < false_alarms / compared;
  }
}

}  // namespace

double chance_of_at_least(std::int64_t events, std::int64_t trials, double probability) {
  if (events <= 0 || probability >= 1) return 1;
  // In logarithms, since the first terms of a large sum are too small for a double.
  double log_term = static_cast<double>(trials) * std::log1p(-probability);
  double sum = 0;
  for (std::int64_t count = 1; count <= trials; ++count) {
    log_term += std::log(static_cast<double>(trials - count + 1) / static_cast<double>(count) * probability /
                         (1 - probability));
    if (count >= events) sum += std::exp(log_term);
  }
  return std::min(sum, 1.0);
}

JigWear jig_wear(db::Connection& connection) {
  JigWear wear{db::holds_simulated_runs(connection)};
  const db::Timestamp recent = start_of_recent_days(connection);
  const std::map<db::SlotPlace, db::JigService> services = db::last_services(connection);
  for (const db::SlotPlace& place : db::slots_in_use(connection)) {
    SlotWear& slot = wear.slots.emplace_back(SlotWear{place});
    if (services.contains(place)) slot.service = services.at(place);
    slot.insertions = db::insertions_since(connection, place, serviced_at(slot));
    slot.recent_insertions = db::insertions_since(connection, place, std::max(recent, serviced_at(slot)));
    slot.service_every = db::service_interval(connection, place.station);
    slot.check = db::last_check(connection, place);
  }
  count_no_fault_retests(connection, wear.slots, recent);
  compare_slots(wear.slots);
  wear.failed_checks = db::failed_checks(connection);
  std::erase_if(wear.failed_checks, [recent](const db::SlotCheck& check) { return check.at < recent; });
  return wear;
}

}  // namespace firstpass::reports
