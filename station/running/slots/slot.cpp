#include "station/running/slots/slot.hpp"

#include <utility>

#include "db/quality/order_fill.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/simulator_ports.hpp"
#include "station/bench/supply_fit.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/running/mes/asking.hpp"
#include "station/running/slots/camera_aim.hpp"
#include "station/running/slots/returned_unit.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_label = 200;

class ProgressEvents final : public Progress {
 public:
  ProgressEvents(int slot, const EventSink& sink, std::size_t steps, bool with_trace)
      : slot_(slot), sink_(sink), steps_(static_cast<int>(steps)), with_trace_(with_trace) {}

  void run_started(const db::RunRecord& run) override {
    sink_({slot_, event::RunStarted{run.uuid, run.label, steps_}});
  }
  void step_started(const db::Attempt& attempt) override { sink_({slot_, event::StepStarted{attempt}}); }
  void attempt_ended(const db::Attempt& attempt) override { sink_({slot_, event::AttemptEnded{attempt}}); }
  void reading_taken(const db::Reading& reading, Duration left) override {
    sink_({slot_, event::ReadingTaken{reading, left}});
  }
  void serial_known(const std::string& serial) override { sink_({slot_, event::SerialKnown{serial}}); }
  void verdict_worded(const Message& message) override { verdict_ = message; }
  const Message& verdict() const { return verdict_; }
  void traced(db::Micros at, db::Channel channel, std::string_view bytes) override {
    if (with_trace_ && (traced_ += bytes.size() + 2) < db::Trace::size_limit / 16)
      sink_({slot_, event::Traced{{at, channel, std::string(bytes)}}});
  }

 private:
  int slot_;
  const EventSink& sink_;
  int steps_;
  bool with_trace_;
  std::size_t traced_ = 0;
  Message verdict_;
};

}  // namespace

Slot::Slot(int number, const SlotPlan& plan, Pace pace, const SlotServices& services, BenchSupplies& supplies)
    : number_(number),
      services_(services),
      devices_(plan, pace, &supplies),
      operator_(number, services.prompts, services.sink, devices_.rig(), plan.simulated_operator),
      memory_(services.bench.station, number, plan.jig.text()) {}

void Slot::recall(db::Connection& connection) {
  off_time_ = memory_.off_time(connection).value_or(off_time_);
  hold_.recall(connection);
  unfinished_unit_ = memory_.unfinished_unit(connection);
}

void Slot::try_equipment() {
  const std::scoped_lock lock(mutex_);
  worker_.post([this, stop = stop_.get_token()] {
    event::EquipmentTried result;
    try {
      devices_.roles().connect(stop);
      switched_off_at_ = devices_.clock().now();
      devices_.link().open(PortOwner::unit);
    } catch (const Stopped&) {
      return;
    } catch (const std::exception& problem) {
      result.problem = message_of(problem);
    }
    services_.sink({number_, result});
  });
}

void Slot::switch_supply_off() {
  auto* supply = dynamic_cast<Device*>(roles().supply);
  if (supply == nullptr) return;
  const std::scoped_lock lock(mutex_);
  worker_.post([this, supply] {
    try {
      supply->make_safe();
    } catch (const std::exception& problem) {
      operator_.tell(phrase("see that the supply's output is off: {}", message_of(problem)));
    }
  });
}

bool Slot::start(std::shared_ptr<const Job> job, const Badge& badge, UnitRequest request) {
  const std::scoped_lock lock(mutex_);
  const bool heeds_hold = request.loading == Loading::already_loaded && !request.despite_hold &&
                          job->purpose == db::Purpose::production;
  // A live view that has been closed ends by itself, and the run then follows it.
  if (busy_ || (views_ > 0 && !stop_.stop_requested()) || (heeds_hold && !hold().empty())) return false;
  busy_ = true;
  if (stop_.stop_requested()) stop_ = std::stop_source();
  worker_.post([this, job = std::move(job), badge, request = std::move(request), stop = stop_.get_token()] {
    Event end{number_, event::NotStarted{}};
    try {
      end.what = test(*job, badge, request, stop);
    } catch (const Stopped& stopped) {
      end.what = event::NotStarted{db::Outcome::aborted, message_of(stopped)};
    } catch (const std::exception& problem) {
      end.what = event::NotStarted{db::Outcome::error, message_of(problem)};
    }
    {
      const std::scoped_lock inner(mutex_);
      busy_ = false;
    }
    services_.sink(end);
    if (const auto* ended = std::get_if<event::RunEnded>(&end.what)) services_.after_run(ended->record);
  });
  return true;
}

bool Slot::aim_camera(const Model& model, std::shared_ptr<CameraAim> aim) {
  const std::scoped_lock lock(mutex_);
  if (busy_ || (views_ > 0 && !stop_.stop_requested()) || roles().camera == nullptr) return false;
  ++views_;
  if (stop_.stop_requested()) stop_ = std::stop_source();
  worker_.post([this, &model, aim = std::move(aim), stop = stop_.get_token()] {
    try {
      devices_.load_next(model);
      aim->watch(model, devices_.equipment_for(model, operator_), stop);
    } catch (const std::exception& problem) {
      aim->end_with(message_of(problem));
    }
    switched_off_at_.reset();
    const std::scoped_lock inner(mutex_);
    --views_;
  });
  return true;
}

void Slot::stop() {
  const std::scoped_lock lock(mutex_);
  stop_.request_stop();
}

bool Slot::is_busy() const {
  const std::scoped_lock lock(mutex_);
  return busy_ || views_ > 0;
}

void Slot::release_hold(const Badge& badge) {
  const std::scoped_lock lock(mutex_);
  worker_.post([this, badge, lifted = hold_.lift()] { record_release(badge, lifted); });
}

void Slot::record_release(const Badge& badge, const std::string& lifted) {
  if (!lifted.empty())
    write_or_tell([&](db::Connection& connection) { hold_.record_release(connection, badge, lifted); });
}

void Slot::record_override(const Badge& badge) {
  const Message held = hold();
  if (held.empty()) return;
  operator_.tell(phrase("this slot is blocked, and the unit is tested anyway: {}", held));
  services_.recorder.store().write(
      [&](db::Connection& connection) { hold_.record_override(connection, badge, held); });
}

void Slot::write_or_tell(const std::function<void(db::Connection&)>& work) {
  try {
    services_.recorder.store().write(work);
  } catch (const db::Error& error) {
    operator_.tell(error.what());
  }
}

void Slot::learn_off_time(Duration time) {
  if (std::exchange(off_time_, time) != time)
    write_or_tell([&](db::Connection& connection) { memory_.keep_off_time(connection, time); });
}

Message Slot::problem_with_scan(const Prompt& prompt, const std::string& scan) const {
  if (prompt.topic != Topic::load_unit || prompt.kind != PromptKind::text) return {};
  db::Store& store = services_.recorder.store();
  const std::string label = services_.bench.scans.cleaned(scan);
  if (store.read([&](db::Connection& connection) { return db::find_order(connection, label); }))
    return fmt::format("{} is an order's number, not a board label: --order chooses the order", label);
  return problem_with_label(services_.bench.scans, &store, label);
}

void Slot::have_unit_loaded(UnitRequest& request, const Badge& badge, const std::stop_token& stop) {
  if (request.loading == Loading::already_loaded) return;
  const bool wants_label = request.loading == Loading::ask_for_label;
  Message text =
      wants_label ? phrase("Load a unit, and scan its label") : phrase("Load a unit, switched off");
  if (const Message held = hold(); !held.empty()) text = held + "; " + text;
  DeadlineWatch watch(devices_.clock(), stop);
  const Prompt prompt{.kind = wants_label ? PromptKind::text : PromptKind::confirm,
                      .text = text,
                      .topic = Topic::load_unit,
                      .accept = wants_label ? "" : phrase("A unit is in place")};
  for (;;) {
    const std::string answer = Dialogue(operator_, watch).ask(prompt);
    if (wants_label) request.label = answer;
    const Message problem = problem_with_scan(prompt, answer);
    if (problem.empty() || plan().simulated_operator) break;  // That one would only say the same again.
    operator_.tell(problem);
  }
  record_release(badge, hold_.lift());
}

void Slot::require_wanted(const db::RunRecord& record, const Message& question, const std::stop_token& stop) {
  if (question.empty() || services_.recorder.store().read([&](db::Connection& connection) {
        return db::fills_order(connection, record.label, record.order);
      }))
    return;
  // It is a person's decision, also where the operator is simulated.
  SlotOperator person(number_, services_.prompts, services_.sink, nullptr, false);
  DeadlineWatch watch(devices_.clock(), stop);
  if (!means_yes(Dialogue(person, watch)
                     .ask({.kind = PromptKind::yes_no,
                           .text = question,
                           .accept = phrase("Test it for this order"),
                           .reject = phrase("Do not test it")})))
    throw Stopped(phrase("The order is complete. Scan the next order, or press F2."));
}

event::RunEnded Slot::test(const Job& job, const Badge& badge, UnitRequest request,
                           const std::stop_token& stop) {
  db::Store& store = services_.recorder.store();
  have_unit_loaded(request, badge, stop);
  authorise(job, services_.bench, store, badge);  // A release may have been replaced since the job was set.
  require_no_simulator(services_.bench, plan());
  db::RunRecord record{.purpose = job.purpose,
                       .station = services_.bench.station,
                       .slot = number_,
                       .operator_name = badge.name(),
                       .order = job.circumstances.order,
                       .label = services_.bench.scans.cleaned(request.label),
                       .link = plan().link.text(),
                       .jig = plan().jig.text(),
                       .software = software_version(),
                       .study = job.study};
  if (record.label.size() > longest_label) throw BadInput(phrase("a label may have at most 200 characters"));
  require_label_shape(services_.bench.scans, &store, record.label);

  const std::vector<db::GoldenUnit> golden = golden_.units_of(*job.model);
  if (record.purpose == db::Purpose::production && db::golden_named(golden, record.label) != nullptr)
    record.purpose = db::Purpose::golden;
  std::optional<Circumstances> as_shipped;
  if (record.purpose == db::Purpose::production) {
    golden_.require_done(*job.model);
    as_shipped = circumstances_of_return(services_.ledger, record.label, job.circumstances);
    if (as_shipped) record.order = as_shipped->order;
    if (!as_shipped) require_wanted(record, request.surplus_question, stop);
    record_override(badge);
  }

  const Sequence sequence =
      require_sound(load_sequence(*job.text, as_shipped.value_or(job.circumstances)), job.folder);
  if (as_shipped) {
    // It may be another part than the job's.
    require_bench_fits(sequence, services_.bench, job.folder);
    require_label_can_be_filled(job, sequence, services_.bench);
  }
  if (!request.retest_simulated_unit &&
      devices_.load_for(sequence, services_.ledger, record.label, request.simulated_unit))
    switched_off_at_ = Instant();  // It has never had power.
  operator_.set_picture_folder(job.folder);
  if (as_shipped)
    operator_.tell(
        phrase("this unit has come back, so it gets the order and the settings with which it was shipped"));
  if (request.debug) request.debug->attach(number_, services_.sink, stop);
  SlotEquipment equipment = devices_.equipment_for(*job.model, operator_);
  const Duration off_time = std::max(off_time_, equipment.power_timing.off_time);
  equipment.unit_has_power = request.has_power;
  equipment.power_timing = {switched_off_at_, off_time};
  equipment.tools = &services_.tools;
  ProgressEvents progress(number_, services_.sink, sequence.steps.size(), request.debug != nullptr);
  const auto is_golden = [&golden](const std::string& serial) {
    return db::golden_named(golden, serial) != nullptr;
  };
  record = test_unit(sequence, equipment, services_.recorder, services_.ledger, std::move(record),
                     {stop, &progress, request.debug.get(), is_golden, changed_assumptions(equipment.assumed),
                      [&bench = services_.bench, &stop](const db::RunRecord& run) {
                        return bench.mes ? ask_mes(*bench.mes, run, bench.kind(), stop) : Message();
                      },
                      services_.bench.require_calibration});
  switched_off_at_ = equipment.power_timing.switched_off_at;
  if (equipment.power_timing.off_time != off_time) learn_off_time(equipment.power_timing.off_time);
  return conclude(std::move(record), progress.verdict(), golden);
}

event::RunEnded Slot::conclude(db::RunRecord record, const Message& verdict,
                               const std::vector<db::GoldenUnit>& golden) {
  event::RunEnded ended{std::make_shared<const db::RunRecord>(std::move(record))};
  const db::RunRecord& run = *ended.record;
  ended.message = verdict.unless_changed_to(run.message);
  ended.hold = hold_.count(run);
  try {
    ended.turn = services_.ledger.read([&](db::Connection& local) { return db::turn_of(local, run); });
    ended.standing = services_.ledger.standing_after(run);
  } catch (const db::Error&) {
    // The verdict must be shown. Without a standing, the unit is not called good.
  }
  if (run.purpose != db::Purpose::golden ||
      (run.outcome != db::Outcome::pass && run.outcome != db::Outcome::fail))
    return ended;
  const db::GoldenUnit* by_serial = db::golden_named(golden, run.serial);
  ended.golden = by_serial != nullptr ? *by_serial : *db::golden_named(golden, run.label);
  write_or_tell([&](db::Connection& connection) { db::record_golden_check(connection, *ended.golden, run); });
  return ended;
}

}  // namespace firstpass
