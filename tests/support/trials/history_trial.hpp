// Random histories of one unit at three stations, judged by the pure rule and by the oracle.
#pragma once

#include <functional>
#include <random>
#include <string>

#include "db/units/fact.hpp"
#include "tests/support/trials/unit_oracle.hpp"

namespace firstpass::test {

/// Makes up the life of a unit whose faults come and go. Whoever plays it out says what was really recorded.
class UnitLife {
 public:
  static constexpr int stations = 3;
  static constexpr std::array usual_limits{0, 285, 50};

  explicit UnitLife(unsigned seed) : random_(seed) {}

  int below(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
  /// Any of the things that operators, engineers and QA do. For a run, the readings are those of the unit
  /// now.
  oracle::Event next_event(int station);
  /// A run of all steps under the usual limits, after a repair of all faults.
  oracle::Event honest_retest();
  void record(int station, oracle::Event event);
  /// The server gets what the station knows, and the station what the server knows.
  void synchronise(int station);

  std::vector<oracle::Event> events;
  std::array<std::set<int>, stations> known;

 private:
  oracle::Event next_run();
  int any_known(int station, const std::function<bool(int)>& test);

  std::mt19937 random_;
  std::set<int> on_server_;
  std::array<int, oracle::step_count> values_{0, 190, 20};
  int part_ = 0;
};

/// Stands for a broken rule: it changes what the sound one gets to see.
using Distortion = std::function<void(std::vector<db::Fact>&)>;

struct HistoryFigures {
  std::int64_t judged = 0;
  std::int64_t shipped = 0;
  std::int64_t cured = 0;
  /// The rule let a unit ship that the oracle stops.
  std::int64_t escapes = 0;
  /// It stopped one that the oracle ships, or that was honestly cured.
  std::int64_t false_stops = 0;
  /// The order in which the facts arrived changed its answer.
  std::int64_t disagreements = 0;
  unsigned first_wrong_seed = 0;
};

HistoryFigures history_trial(unsigned first_seed, unsigned histories, const Distortion& distort = {});

}  // namespace firstpass::test
