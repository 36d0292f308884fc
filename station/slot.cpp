#include "station/slot.hpp"

#include "fixtures/problems.hpp"
#include "fixtures/wording.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"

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
  void serial_known(const std::string& serial) override { sink_({slot_, event::SerialKnown{serial}}); }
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
};

}  // namespace

Slot::Slot(int number, const SlotPlan& plan, Pace pace, const Shop& shop)
    : number_(number),
      shop_(shop),
      equipment_(plan, pace),
      operator_(number, shop.desk, shop.sink, equipment_.rig(), plan.simulated_operator) {}

void Slot::try_equipment() {
  const std::scoped_lock lock(mutex_);
  worker_.post([this, stop = stop_.get_token()] {
    event::EquipmentTried result;
    try {
      if (equipment_.jig() != nullptr) equipment_.jig()->connect(stop);
      switched_off_at_ = equipment_.clock().now();
      equipment_.link().open(PortOwner::unit);
    } catch (const Stopped&) {
      return;
    } catch (const std::exception& problem) {
      result.problem = problem.what();
    }
    shop_.sink({number_, result});
  });
}

bool Slot::start(std::shared_ptr<const Job> job, const Badge& badge, UnitRequest request) {
  const std::scoped_lock lock(mutex_);
  if (busy_ || (!hold_.empty() && request.loading == Loading::already_loaded &&
                job->purpose == db::Purpose::production))
    return false;
  busy_ = true;
  if (stop_.stop_requested()) stop_ = std::stop_source();
  worker_.post([this, job = std::move(job), badge, request = std::move(request), stop = stop_.get_token()] {
    Event end{number_, event::NotStarted{}};
    try {
      end.what = test(*job, badge, request, stop);
    } catch (const Stopped& stopped) {
      end.what = event::NotStarted{db::Outcome::aborted, stopped.what()};
    } catch (const std::exception& problem) {
      end.what = event::NotStarted{db::Outcome::error, problem.what()};
    }
    {
      const std::scoped_lock inner(mutex_);
      busy_ = false;
    }
    shop_.sink(end);
    if (const auto* ended = std::get_if<event::RunEnded>(&end.what)) shop_.after_run(ended->record);
  });
  return true;
}

void Slot::stop() {
  const std::scoped_lock lock(mutex_);
  stop_.request_stop();
}

bool Slot::is_busy() const {
  const std::scoped_lock lock(mutex_);
  return busy_;
}

void Slot::acknowledge_hold() {
  const std::scoped_lock lock(mutex_);
  if (!std::exchange(hold_, {}).empty()) failures_in_a_row_ = 0;
}

void Slot::have_unit_loaded(UnitRequest& request, const std::stop_token& stop) {
  if (request.loading == Loading::already_loaded) return;
  const bool wants_label = request.loading == Loading::ask_for_label;
  std::string text =
      wants_label ? phrase("Load a unit, and scan its label") : phrase("Load a unit, switched off");
  if (const std::scoped_lock lock(mutex_); !hold_.empty()) text = hold_ + "; " + text;
  Watch watch(equipment_.clock(), stop);
  const std::string answer = Dialogue(operator_, watch)
                                 .ask({.kind = wants_label ? PromptKind::text : PromptKind::confirm,
                                       .text = text,
                                       .topic = Topic::load_unit});
  if (wants_label) request.label = answer;
  acknowledge_hold();
}

void Slot::require_golden_checks(const std::vector<db::GoldenUnit>& golden) {
  if (!shop_.bench.golden_interval) return;
  if (golden.empty())
    throw StationError(phrase(
        "this bench requires golden units, and none is registered for this model: ask QA to register one"));
  for (const db::GoldenUnit& unit : golden) {
    const bool holds = shop_.recorder.store().read([&](db::Connection& connection) {
      return db::golden_check_holds(connection, unit, shop_.bench.station, number_,
                                    *shop_.bench.golden_interval);
    });
    if (!holds)
      throw StationError(
          phrase("this slot is due for a check: load golden unit {}, and scan its label", unit.name));
  }
}

event::RunEnded Slot::test(const Job& job, const Badge& badge, UnitRequest request,
                           const std::stop_token& stop) {
  db::Store& store = shop_.recorder.store();
  have_unit_loaded(request, stop);
  authorise(job, shop_.bench, store, badge);  // A release may have been replaced since the job was set.
  db::RunRecord record{.purpose = job.purpose,
                       .station = shop_.bench.station,
                       .slot = number_,
                       .operator_name = badge.name(),
                       .order = job.circumstances.order,
                       .label = trimmed(db::printable(request.label)),
                       .link = plan().link.text(),
                       .jig = plan().jig.text(),
                       .software = software_version()};
  if (record.label.size() > longest_label) throw BadInput(phrase("a label may have at most 200 characters"));

  std::vector<db::GoldenUnit> golden = store.read(db::golden_units);
  std::erase_if(golden, [&](const db::GoldenUnit& unit) { return unit.model != job.model->id(); });
  if (record.purpose == db::Purpose::production && find_named(golden, record.label) != nullptr)
    record.purpose = db::Purpose::golden;
  if (record.purpose == db::Purpose::production) require_golden_checks(golden);

  const Sequence sequence = require_sound(load_sequence(*job.text, job.circumstances), job.folder);
  if (!request.retest_simulated_unit) equipment_.load_for(sequence, record.label, request.simulated_unit);
  if (!request.retest_simulated_unit && plan().is_simulated())
    switched_off_at_ = Instant();  // It has never had power.
  operator_.set_picture_folder(job.folder);
  if (request.debug) request.debug->attach(number_, shop_.sink, stop);
  Bay bay{equipment_.clock(), equipment_.link(), equipment_.jig(), operator_,
          plan().ttl_levels,  request.has_power, switched_off_at_, off_time_};
  ProgressEvents progress(number_, shop_.sink, sequence.steps.size(), request.debug != nullptr);
  const auto is_golden = [&golden](const std::string& serial) {
    return find_named(golden, serial) != nullptr;
  };
  record = test_unit(sequence, bay, shop_.recorder, shop_.ledger, std::move(record),
                     {stop, &progress, request.debug.get(), is_golden});
  switched_off_at_ = bay.switched_off_at;
  off_time_ = bay.off_time;

  event::RunEnded ended{std::make_shared<const db::RunRecord>(std::move(record))};
  const db::RunRecord& run = *ended.record;
  ended.hold = count_towards_hold(run);
  if (run.purpose != db::Purpose::golden ||
      (run.outcome != db::Outcome::pass && run.outcome != db::Outcome::fail))
    return ended;
  ended.golden = *find_named(golden, is_golden(run.serial) ? run.serial : run.label);
  try {
    store.write([&](db::Connection& connection) { db::record_golden_check(connection, *ended.golden, run); });
  } catch (const db::Error& error) {
    operator_.tell(error.what());  // The run is stored; the check stays due.
  }
  return ended;
}

std::string Slot::count_towards_hold(const db::RunRecord& record) {
  const std::scoped_lock lock(mutex_);
  if (record.purpose != db::Purpose::production ||
      (record.outcome != db::Outcome::pass && record.outcome != db::Outcome::fail))
    return hold_;
  if (std::exchange(failing_step_, record.failed_step_name) != record.failed_step_name)
    failures_in_a_row_ = 0;
  if (record.outcome == db::Outcome::fail && ++failures_in_a_row_ == shop_.bench.hold_after) {
    hold_ = phrase("{} units in a row failed at {}: check the jig's contacts and cables", failures_in_a_row_,
                   record.failed_step_name);
  }
  return hold_;
}

}  // namespace firstpass
