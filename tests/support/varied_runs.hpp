// Made-up production in which every filter of the list has something to find.
#pragma once

#include <fmt/core.h>

#include "tests/support/stored_runs.hpp"

namespace firstpass::test {

/// 2026-03-02 00:00 UTC
constexpr db::Timestamp varied_runs_begin{std::chrono::seconds(1'772'409'600)};

inline std::shared_ptr<const db::SequenceText> varied_sequence(const std::string& version) {
  const std::vector<db::SourceFile> files{{"s.lua", "-- " + version}};
  return std::make_shared<db::SequenceText>(db::SequenceText{"made up", version, files, db::hash_of(files)});
}

inline void fail_varied_run(db::RunRecord& run, int number) {
  const bool is_custom = number % 3 == 0;
  db::Attempt& attempt = run.attempts.at(is_custom ? 1 : 0);
  run.outcome = attempt.outcome = db::Outcome::fail;
  run.failed_step = is_custom ? "step" : "keypad_loop";
  run.failed_step_name = attempt.name;
  run.cause = is_custom ? "too warm" : fmt::format("key {} dead", number % 17);
  if (number % 40 == 0 && !is_custom) run.cause = "key 1 dead twice";
  if (is_custom) return;
  attempt.parts = {number % 20 == 0 ? "key:K" : "output:3"};
  run.attempts[1] = {.step = 2, .kind = "step", .name = "Probe"};
}

/// Runs are ten minutes apart, but some overtake others. Each tenth fails, and its unit comes back 41 runs
/// later.
inline db::RunRecord varied_run(int number) {
  const int unit = number % 10 == 1 && number > 41 ? number - 41 : number;
  const double temperature = 20 + (number * 37 % 101) / 10.0;
  const db::Measurement warmth{"temperature", temperature, {}, "°C", {10, number < 1500 ? 40 : 35}, true};
  db::RunRecord run{
      .started_at = varied_runs_begin + std::chrono::minutes(10 * number - (number % 7 == 0 ? 25 : 0)),
      .purpose = number % 53 == 0 ? db::Purpose::engineering : db::Purpose::production,
      .station = number % 3 == 0 ? "north" : "South",
      .slot = number % 4 + 1,
      .operator_name = number / 50 % 2 == 0 ? "Ana" : "bo",
      .model = number % 5 == 2 ? "LK204-25" : "VK204-25",
      .order = fmt::format("{:04}", number / 400),
      .label = fmt::format("PCB-{}", unit),
      .sequence = varied_sequence(number < 1500 ? "1" : "2"),
      .outcome = db::Outcome::pass,
      .duration = db::Micros(2'000'000 + number * 7919 % 500'000),
      .serial = number % 20 == 0 ? "" : fmt::format("VK{:06}", unit),
      .attempts = {{.step = 1,
                    .kind = "keypad_loop",
                    .name = "Keypad",
                    .outcome = db::Outcome::pass,
                    .duration = db::Micros(number * 31 % 9000)},
                   {.step = 2,
                    .kind = "step",
                    .name = "Probe",
                    .outcome = db::Outcome::pass,
                    .measurements = {warmth}}}};
  if (number % 10 == 0) fail_varied_run(run, number);
  if (number % 10 == 5 && number % 7 == 0) {
    run.outcome = number % 4 == 1 ? db::Outcome::aborted : db::Outcome::error;
    run.cause = number % 4 == 1 ? "stopped" : "jig lost";
  }
  return run;
}

/// In a new database, each gets its number as its id.
inline void store_varied_runs(db::Connection& connection, int first, int last) {
  for (int number = first; number <= last; ++number)
    store_run(connection, varied_run(number), varied_runs_begin + std::chrono::minutes(10 * number));
}

}  // namespace firstpass::test
