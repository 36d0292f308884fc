// One place on the bench, with its own thread.
#pragma once

#include "station/base/worker.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/running/debug_control.hpp"
#include "station/running/job.hpp"
#include "station/running/prompts.hpp"
#include "station/running/slots/golden_checks.hpp"
#include "station/running/slots/slot_hold.hpp"
#include "station/running/slots/slot_memory.hpp"

namespace firstpass {

class CameraAim;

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
  /// Nobody is there to release a hold, so the unit is tested anyway, and the audit trail says so.
  bool despite_hold = false;
  /// The order needs no more units, so the operator is asked this, unless the unit already fills it.
  Message surplus_question = {};
  /// The order that the operator sees, or "" for none. Under another job, the unit is not started.
  std::optional<std::string> order_shown = {};
};

/// What the slots of a station share.
struct SlotServices {
  const Bench& bench;
  db::Recorder& recorder;
  db::Ledger& ledger;
  OpenPrompts& prompts;
  const EventSink& sink;
  BenchTools& tools;
  /// Called with each stored run, after its verdict has gone out.
  std::function<void(const std::shared_ptr<const db::RunRecord>&)> after_run;
};

/// Every call returns at once, from any thread, unless it says otherwise.
class Slot {
 public:
  Slot(int number, const SlotPlan& plan, Pace pace, const SlotServices& services, BenchSupplies& supplies);
  Slot(const Slot&) = delete;
  Slot& operator=(const Slot&) = delete;
  ~Slot() { stop(); }

  /// Takes up the hold and the power-off time of the last session. Call it once, before any start.
  void recall(db::Connection& connection);
  /// As `recall` found it.
  const std::optional<UnfinishedUnit>& unfinished_unit() const { return unfinished_unit_; }
  /// Opens the jig and makes it safe, so that its start-up is over before the first unit.
  void try_equipment();
  /// A crash may have left it on. The operator is told if that fails.
  void switch_supply_off();
  /// False if the slot is busy, or is held and the request does not ask the operator.
  bool start(std::shared_ptr<const Job> job, const Badge& badge, UnitRequest request);
  /// Keeps the live view going until `stop`. False if the slot is busy or has no camera.
  bool aim_camera(const Model& model, std::shared_ptr<CameraAim> aim);
  void stop();
  /// Why the slot is held; empty if it is not.
  Message hold() const { return hold_.reason(); }
  void release_hold(const Badge& badge);
  /// Why this scan is no answer to the prompt; empty if it is one. It waits for the database.
  Message problem_with_scan(const Prompt& prompt, const std::string& scan) const;
  /// The golden units that must be run here before a unit of this model. It waits for the database.
  std::vector<db::GoldenUnit> golden_checks_due(const Model& model) const { return golden_.due(model); }
  bool is_busy() const;
  void wait_until_idle() { worker_.wait_until_idle(); }

  void simulate_operator(bool simulated) { operator_.simulate(simulated); }
  bool can_simulate_operator() const { return operator_.has_stand_in(); }
  const Roles& roles() const { return devices_.roles(); }
  const SlotPlan& plan() const { return devices_.plan(); }
  const sim::Rig* rig() const { return devices_.rig(); }

 private:
  event::RunEnded test(const Job& job, const Badge& badge, UnitRequest request, const std::stop_token& stop);
  void have_unit_loaded(UnitRequest& request, const Badge& badge, const std::stop_token& stop);
  void require_wanted(const db::RunRecord& record, const Message& question, const std::stop_token& stop);
  event::RunEnded conclude(db::RunRecord record, const Message& verdict,
                           const std::vector<db::GoldenUnit>& golden);
  void record_release(const Badge& badge, const std::string& lifted);
  void record_override(const Badge& badge);
  void learn_off_time(Duration time);
  /// For a write whose failure must not cost a verdict.
  void write_or_tell(const std::function<void(db::Connection&)>& work);

  int number_;
  const SlotServices& services_;
  SlotDevices devices_;
  SlotOperator operator_;
  SlotMemory memory_;
  SlotHold hold_{services_.bench, number_, memory_};
  GoldenChecks golden_{services_.bench, services_.recorder.store(), number_};
  std::optional<UnfinishedUnit> unfinished_unit_;
  std::optional<Instant> switched_off_at_;
  Duration off_time_{};  ///< what a unit was seen to need

  mutable std::mutex mutex_;
  std::stop_source stop_;
  bool busy_ = false;
  int views_ = 0;  ///< of the camera, that have not ended

  Worker worker_;  // Last, so that it ends first.
};

}  // namespace firstpass
