#include "sequences/steps/custom/script_writes.hpp"

#include "fixtures/display/protocol/command_text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/saved_settings.hpp"

namespace firstpass {
namespace {

const std::string& declared_write(const StepApi& run) { return run.step().settings["writes"].string; }

void announce(StepApi& run, const std::string& value) {
  run.will_write(declared_write(run), value, run.unit.scripts_proof, ProofTurn::script);
}

}  // namespace

void write_by_script(StepApi& run, const std::function<void()>& write,
                     const std::function<void(StepApi&)>& prove) {
  require_unit(run);
  run.unit.scripts_saves.emplace();
  run.unit.scripts_proof = [prove](StepApi& later) {
    try {
      prove(later);
    } catch (const Skipped& reason) {
      return Proof::unverified(reason.what());
    }
    if (later.display.remembers()) later.display.send(Op::remember, {0});
    return Proof::verified("the step's own proof held after a power cycle");
  };
  run.unit.wants_quiet_boot = true;
  announce(run, "written");
  const std::unique_ptr<Prover, void (*)(Prover*)> until_it_ends(&run.unit.scripts_proof,
                                                                 [](Prover* proof) { *proof = nullptr; });
  write();
}

std::string problem_with_declared_write(const Value& settings) {
  const std::string& name = settings["writes"].string;
  if (settings["writes"].is_set() != settings["prove"].is_set())
    return "step: writes and prove go together; give both";
  if (!settings["writes"].is_set()) return {};
  if (name.empty() || name.size() > 60 || !is_printable_ascii(name))
    return "step: writes takes a name of 1 to 60 plain characters";
  const bool is_the_stations =
      name.starts_with("serial") || name == "customer_data" || name == "lock" || name == "factory_settings";
  return is_the_stations ? fmt::format("step: only a standard step can prove {}; choose another name", name)
                         : "";
}

void note_scripts_save(StepApi& run, const Decoded& piece) {
  constexpr std::size_t longest_value = 500;
  const std::optional<SavedSetting> setting =
      setting_saved_by({piece.command->op, piece.arguments}, run.model);
  Proof unproved = Proof::unverified("saved by a custom step, which must prove it itself");
  if (!run.unit.scripts_proof) {
    run.wrote(std::string(piece.command->name), describe_command(piece), unproved);
    if (setting) run.wrote(setting->name, setting->value, unproved);
    return;
  }
  std::optional<std::string>& saves = run.unit.scripts_saves;
  if (setting && setting->name == declared_write(run)) {
    saves.reset();
    return announce(run, setting->value);
  }
  // It takes the place of an earlier step's write of the same setting, whose proof would now fail.
  if (setting) run.will_write(setting->name, setting->value, [unproved](StepApi&) { return unproved; });
  if (!saves || piece.command->op == Op::remember || saves->size() > longest_value) return;
  *saves += (saves->empty() ? "" : "; ") + describe_command(piece);
  announce(run, *saves);
}

}  // namespace firstpass
