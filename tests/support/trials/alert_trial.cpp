#include "tests/support/trials/alert_trial.hpp"

namespace firstpass::test {

int WatchedLine::test_units(int count) {
  const auto chance = [this](double share) { return std::bernoulli_distribution(share)(random); };
  const std::ptrdiff_t known = std::ssize(news);
  for (const std::int64_t last = units + count; units < last; ++units) {
    db::RunRecord run{.started_at = db::Timestamp(db::Micros(std::chrono::days(1)) * units / units_a_day),
                      .station = "line",
                      .slot = static_cast<int>(units % 8) + 1,
                      .model = "VK204-25"};
    if (chance(failure_rate))
      run.cause = "cause " + std::to_string(std::min(9, std::geometric_distribution(0.5)(random)));
    if (run.slot == 3 && chance(rate_of_slot_3)) run.cause = "contact";
    if (chance(rate_of_one_cause)) run.cause = "cause 2";
    run.outcome = run.cause.empty() ? db::Outcome::pass : db::Outcome::fail;
    db::Attempt& supply = run.attempts.emplace_back();
    supply.name = "Supply";
    supply.is_final = true;
    supply.outcome = db::Outcome::pass;
    db::Measurement& current = supply.measurements.emplace_back();
    current.name = "current";
    current.number = std::normal_distribution(milliamps, 5.0)(random);
    current.limits.min = 100;
    current.limits.max = 280;
    failures.see(run, news);
    drifts.see(run, news);
  }
  return static_cast<int>(std::count_if(news.begin() + known, news.end(),
                                        [](const db::Alert& alert) { return !alert.cleared_at; }));
}

}  // namespace firstpass::test
