#include "tests/support/simulated/station_bench.hpp"

#include "tests/support/simulated/sim_bench.hpp"

namespace firstpass::test {

StationBench::StationBench(const Bench& bench)
    : station(
          bench, store,
          [this](Event event) {
            const std::scoped_lock lock(mutex_);
            if (!std::holds_alternative<event::GuideShown>(event.what)) events_.push_back(std::move(event));
          },
          Pace::virtual_time) {}

void StationBench::set_job(const JobRequest& request, const std::optional<Badge>& user) {
  station.set_job(prepare_job(request, station.bench(), &store), user.value_or(badge));
}

void StationBench::set_steps(const std::string& steps) {
  set_job({folder.write("steps.lua", sequence_of(steps))});
}

event::RunEnded StationBench::test(const UnitRequest& request, int slot) {
  if (!station.start(slot, request)) throw std::runtime_error("the slot did not start");
  return next<event::RunEnded>(slot);
}

}  // namespace firstpass::test
