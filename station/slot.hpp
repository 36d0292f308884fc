// One place on the bench, with its own thread.
#pragma once

#include "station/debug_control.hpp"
#include "station/equipment.hpp"
#include "station/job.hpp"
#include "station/prompt_desk.hpp"
#include "station/worker.hpp"

namespace firstpass {

/// How the slot learns that the unit is in place.
enum class Loading { already_loaded, ask_to_confirm, ask_for_label };

struct UnitRequest {
  std::string label = {};
  Loading loading = Loading::already_loaded;
  bool has_power = false;  ///< it was just plugged into USB
  /// On a simulated slot: the unit to load in place of the next planned one, or the last one again.
  std::optional<std::string> simulated_unit = {};
  bool retest_simulated_unit = false;
  std::shared_ptr<DebugControl> debug = {};
};

/// What the slots of a station share.
struct Shop {
  const Bench& bench;
  db::Recorder& recorder;
  db::Ledger& ledger;
  PromptDesk& desk;
  const EventSink& sink;
  /// Called with each stored run, after its verdict has gone out.
  std::function<void(const std::shared_ptr<const db::RunRecord>&)> after_run;
};

/// Every call returns at once, from any thread.
class Slot {
 public:
  Slot(int number, const SlotPlan& plan, Pace pace, const Shop& shop);
  Slot(const Slot&) = delete;
  Slot& operator=(const Slot&) = delete;
  ~Slot() { stop(); }

  /// Opens the jig and makes it safe, so that its start-up is over before the first unit.
  void try_equipment();
  /// False if the slot is busy, or is held and the request does not ask the operator.
  bool start(std::shared_ptr<const Job> job, const Badge& badge, UnitRequest request);
  void stop();
  void acknowledge_hold();
  bool is_busy() const;
  void wait_until_idle() { worker_.wait_until_idle(); }

  void simulate_operator(bool simulated) { operator_.simulate(simulated); }
  const SlotPlan& plan() const { return equipment_.plan(); }
  const sim::Rig* rig() const { return equipment_.rig(); }

 private:
  event::RunEnded test(const Job& job, const Badge& badge, UnitRequest request, const std::stop_token& stop);
  void have_unit_loaded(UnitRequest& request, const std::stop_token& stop);
  void require_golden_checks(const std::vector<db::GoldenUnit>& golden);
  std::string count_towards_hold(const db::RunRecord& record);

  int number_;
  const Shop& shop_;
  Equipment equipment_;
  SlotOperator operator_;
  std::optional<Instant> switched_off_at_;
  Duration off_time_ = assumed::power_off_time;

  mutable std::mutex mutex_;
  std::stop_source stop_;
  bool busy_ = false;
  std::string hold_;
  std::string failing_step_;
  int failures_in_a_row_ = 0;

  Worker worker_;  // Last, so that it ends first.
};

}  // namespace firstpass
