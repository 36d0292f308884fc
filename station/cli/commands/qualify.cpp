// `firstpass qualify`.
#include "station/engineering/qualify/qualify.hpp"

#include <atomic>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/sim_operator.hpp"
#include "reports/render/output_file.hpp"
#include "station/base/signals.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/engineering/qualify/survey.hpp"
#include "station/files/model_files.hpp"
#include "station/quality/saves_outside_runs.hpp"

namespace firstpass::cli {
namespace {

/// Asks on standard error, since standard output may be going into the bench file.
class PersonAtTerminal final : public Operator {
 public:
  /// On a simulated slot, what the person confirms is done to the simulated unit.
  explicit PersonAtTerminal(sim::Rig* rig) : rig_(rig) {}

  /// Ends the question that is open. For any thread.
  void interrupt() { is_interrupted_ = true; }

  void ask(const Prompt& prompt) override {
    prompt_ = prompt;
    is_interrupted_ = false;
    if (input_is_terminal()) input_.drop_typed_ahead();
    complain(prompt.text.english() + ", then press Enter");
  }
  std::optional<std::string> answer(Duration wait) override {
    if (is_interrupted_) throw Stopped("stopped");
    input_.wait(static_cast<int>(in_milliseconds(wait)));
    std::optional<std::string> line = input_.take();
    if (!line && input_.is_exhausted())
      throw InputEnded("the input has ended, so nobody can work the unit by hand");
    if (line && rig_ != nullptr) sim::lend_a_hand(*rig_, prompt_);
    return line;
  }
  void close() override {}
  void show(const Guide& /*guide*/) override {}
  void tell(const Message& text) override { complain(text.english()); }

 private:
  sim::Rig* rig_;
  Prompt prompt_;
  InputLines input_;
  std::atomic<bool> is_interrupted_ = false;
};

SlotPlan slot_to_qualify(const Options& options, const Bench& bench) {
  SlotPlan slot = slot_asked_for(options, bench);

  if (options.fast && !slot.is_simulated()) throw BadInput("--fast is for a slot whose link is \"sim\"");
  return slot;
}

Tuning tuning_of_unit(const Options& options, const Model& model) {
  if (options.baud < 977 || options.baud > 153'800) throw BadInput("--baud takes a rate from 977 to 153800");
  return {{options.baud}, address_asked_for(options).value_or(model.factory_address)};
}

/// Null where there is no database.
std::unique_ptr<Session> admit_engineer(const Options& options, db::Kind kind, const std::string& what) {
  if (std::error_code ignored;
      !std::filesystem::exists(database_path(options, db::IfMissing::refuse, kind), ignored))
    return nullptr;
  auto session = std::make_unique<Session>(options, db::IfMissing::refuse, kind);
  session->badge.require(session->store, Permission::engineer, "qualify a unit");
  session->store.write(
      [&](db::Connection& connection) { session->badge.audit(connection, "qualified a unit", what); });
  return session;
}

void note_in_history(Session& session, const Bytes& identity) {
  if (const auto unit = SavesOutsideRuns(session.store, session.badge, "")
                            .record(to_text(identity), "the trials of qualify"))
    complain(
        fmt::format("the trials are in the history of {}, which must pass again before it ships", *unit));
}

/// Makes sure, before the unit is touched, that the file can be written.
std::filesystem::path claim_report_file(const Options& options, db::Kind kind, const Model& model) {
  std::filesystem::path file = options.out.empty() ? "qualify-" + model.id() + ".txt" : options.out;
  if (file == "-") throw BadInput("standard output gets the bench lines: name a file with --out");
  for (const std::filesystem::path& precious :
       {std::filesystem::path(options.bench), database_path(options, db::IfMissing::refuse, kind)}) {
    if (std::error_code ignored; std::filesystem::equivalent(file, precious, ignored))
      throw BadInput(fmt::format("--out would overwrite {}: name another file", precious.string()));
  }
  try {
    reports::write_file(file, "firstpass qualify has started, and has not ended.\n");
  } catch (const reports::OutputError& problem) {
    throw BadInput(problem.what());
  }
  return file;
}

/// The first is the unit that has just been through the trials.
std::vector<qualify::Sample> survey(int count, const Model& model, SlotDevices& devices, SlotEquipment& first,
                                    const std::stop_token& stop) {
  std::vector<qualify::Sample> samples{qualify::measure_good_unit(model, first, stop)};
  while (std::ssize(samples) < count && !samples.back().was_stopped) {
    try {
      if (devices.rig() == nullptr) {
        first.person.ask({.text = phrase("Put good unit {} of {} into the slot", samples.size() + 1, count)});
        while (!first.person.answer(std::chrono::milliseconds(100))) continue;
      }
    } catch (const Stopped&) {
      samples.back().was_stopped = true;
      break;
    }
    devices.load_next(model);
    SlotEquipment equipment = devices.equipment_for(model, first.person);
    samples.push_back(qualify::measure_good_unit(model, equipment, stop));
  }
  return samples;
}

Exit exit_for(const qualify::Qualification& result) {
  switch (result.ending) {
    case qualify::Ending::stopped: return Exit::aborted;
    case qualify::Ending::station_error: return Exit::station_error;
    case qualify::Ending::unit_failed: return Exit::unit_failed;
    case qualify::Ending::finished: break;
  }
  return result.has(qualify::Status::contradicted) || !result.not_put_back.empty() ? Exit::unit_failed
                                                                                   : Exit::success;
}

}  // namespace

Exit qualify_unit(const Options& options) {
  const Model& model = model_at_hand(options.subject);
  const Bench bench = open_bench(options.bench);
  const SlotPlan slot = slot_to_qualify(options, bench);
  if (options.good_units > 1 && options.good_units < qualify::fewest_for_limits)
    throw BadInput("--units takes 3 or more, since fewer say nothing about the spread");
  const Tuning home = tuning_of_unit(options, model);
  require_fit(slot, model);
  const std::string place =
      fmt::format("{} on link {}, jig {}", model.id(), slot.link.text(), slot.jig.text());
  const std::unique_ptr<Session> session = admit_engineer(options, bench.kind(), place);
  const std::filesystem::path file = claim_report_file(options, bench.kind(), model);

  hold_stop_signals();
  SlotDevices devices(slot, options.fast ? Pace::virtual_time : Pace::real_time);
  devices.load_next(model);
  PersonAtTerminal person(devices.rig());
  std::optional<sim::SimOperator> simulated;
  if (slot.simulated_operator) simulated.emplace(*devices.rig());
  SlotEquipment equipment =
      devices.equipment_for(model, simulated ? static_cast<Operator&>(*simulated) : person);
  std::stop_source stop;
  const StopSignals signals([&] {
    stop.request_stop();
    person.interrupt();
  });
  complain("trying the assumptions on the " + place + "; leave its keys alone");
  qualify::Qualification result = qualify::try_assumptions(model, equipment, home, stop.get_token());
  if (session) note_in_history(*session, result.identity);

  const bool has_camera = equipment.roles.camera != nullptr;
  const bool may_survey = result.ending == qualify::Ending::finished && result.fitting.empty();
  std::vector<qualify::Sample> samples;
  if (may_survey && (options.good_units > 1 || (has_camera && !result.may_remember)))
    samples = survey(options.good_units, model, devices, equipment, stop.get_token());
  if (has_camera) {
    result.findings.push_back(
        samples.empty()
            ? qualify::Finding{"camera", qualify::Status::not_tried,
                               may_survey
                                   ? "Remember may be on, and the look would change the unit: add --units 3"
                                   : "first make the bench fit the unit"}
            : samples[0].camera.value());
  }
  for (std::size_t later = 1; session && later < samples.size(); ++later)
    note_in_history(*session, samples[later].identity);
  if (!samples.empty() && samples.back().was_stopped) result.ending = qualify::Ending::stopped;
  if (options.good_units > 1)
    result.limits = samples.empty() ? "\n# No limits are suggested until the bench fits the unit.\n"
                                    : qualify::suggested_limits(model, samples);

  put(qualify::bench_lines(result));
  if (!result.problem.empty()) complain(result.problem);
  for (const std::string& change : result.not_put_back) complain("not put back: " + change);
  reports::write_file(file, qualify::full_report(result, place, equipment.assumed));
  complain("the findings and the wire log are in " + file.string());
  return exit_for(result);
}

}  // namespace firstpass::cli
