#include "tests/support/simulated/sim_bench.hpp"

#include "fixtures/base/text.hpp"
#include "fixtures/sim/meter/sim_meter.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/files/sequence_file.hpp"
#include "tests/support/files.hpp"

namespace firstpass::test {

std::string shipped_text(const std::string& model) {
  return bytes_of_file(source_file("sequences/products/" + lower_case(model) + ".lua"));
}

std::string sequence_of(const std::string& steps, const std::string& model, const std::string& more) {
  return fmt::format("return sequence {{ name = 'test', version = '1', model = '{}', {} steps = {{ {}\n}} }}",
                     model, more, steps);
}

Sequence loaded(const std::string& text, const db::Params& params) {
  return require_sound(load_sequence({"test.lua", text}, {}, {params}), {});
}

SimBench::SimBench(const std::string& database, const std::string& vfs)
    : rig(clock, sim::Build(model_named("VK204-25"))), store(database, db::IfMissing::create, vfs) {}

void SimBench::load(const std::string& model, const std::string& faults, std::optional<LinkKind> kind) {
  load(build_unit(model_named(model), kind.value_or(sim::usual_link(model_named(model))), faults));
}

void SimBench::load(sim::Build build) {
  rig.load(std::move(build));
  link = rig.make_link();
}

void SimBench::fit_meter() { meter = sim::make_meter(rig); }

Roles SimBench::roles() const {
  Roles all = roles_of(jig.get());
  if (meter) all.add(*meter);
  return all;
}

db::RunRecord SimBench::test(const std::string& text, db::RunRecord header, const RunOptions& options) {
  SlotEquipment equipment{clock, *link, roles(), *person};
  equipment.power_timing.off_time = off_time;
  equipment.assumed = assumed;
  const db::Params params = header.params;
  db::RunRecord run =
      test_unit(loaded(text, params), equipment, recorder, ledger, std::move(header), options);
  off_time = equipment.power_timing.off_time;
  return run;
}

db::RunRecord SimBench::test_steps(const std::string& steps, const std::string& more) {
  return test(sequence_of(steps, unit().build().model->id(), more));
}

std::string verdict_of(const db::RunRecord& run) {
  const std::string outcome(name_of(run.outcome));
  return run.outcome == db::Outcome::pass
             ? outcome
             : fmt::format("{} at {}: {}", outcome, run.failed_step, run.message);
}

const db::Attempt& step_of(const db::RunRecord& run, const std::string& kind_or_name) {
  for (const db::Attempt& attempt : run.attempts) {
    if (attempt.is_final && (attempt.kind == kind_or_name || attempt.name == kind_or_name)) return attempt;
  }
  throw std::runtime_error("the run has no step " + kind_or_name);
}

const db::Write& write_of(const db::RunRecord& run, const std::string& setting) {
  for (auto write = run.writes.rbegin(); write != run.writes.rend(); ++write) {
    if (write->setting == setting) return *write;
  }
  throw std::runtime_error("the run did not write " + setting);
}

std::string sent_in(const db::RunRecord& run) {
  Bytes sent;
  for (const db::Trace::Entry& entry : run.trace.entries()) {
    if (entry.channel == db::Channel::sent) append(sent, to_bytes(entry.bytes));
  }
  return hex(sent);
}

}  // namespace firstpass::test
