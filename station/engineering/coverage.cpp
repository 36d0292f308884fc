#include "station/engineering/coverage.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/simulated_units.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/bench/virtual_slot.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {
namespace {

/// A setting that is not kept is no escape from a sequence that never saves it. Nor is firmware too old
/// where neither a manual nor the sequence sets a limit.
bool is_at_stake(const sim::Fault& fault, const Sequence& sequence) {
  constexpr std::string_view suffix = "_not_saved";
  if (fault.name == "old_firmware" && !sim::has_oldest_firmware(*sequence.model)) {
    const Step* check = sequence.find(fault.caught_by);
    return check != nullptr && !check->settings["min"].string.empty();
  }
  if (fault.caught_by != "shipping_settings") return true;
  const std::string_view key = fault.name.substr(0, fault.name.size() - suffix.size());
  return std::any_of(sequence.steps.begin(), sequence.steps.end(), [&](const Step& step) {
    return step.kind == fault.caught_by && step.settings[key].is_set();
  });
}

db::RunRecord trial_run(const db::SequenceText& text, VirtualSlot& simulated, db::Recorder& recorder,
                        const Circumstances& circumstances, const std::stop_token& stop) {
  const Sequence sequence = require_sound(load_sequence(text, circumstances), {});
  db::Ledger ledger(recorder);
  return test_unit(
      sequence, simulated.equipment, recorder, ledger,
      {.purpose = db::Purpose::engineering, .station = circumstances.station, .order = circumstances.order},
      {stop});
}

}  // namespace

std::string_view name_of(Coverage::Finding finding) {
  constexpr std::array<std::string_view, 3> names{"caught", "escaped", "error"};
  return names.at(static_cast<std::size_t>(finding));
}

int Coverage::count(Finding finding) const {
  return static_cast<int>(std::count_if(faults.begin(), faults.end(),
                                        [finding](const Entry& entry) { return entry.finding == finding; }));
}

int Coverage::needing_attention() const {
  return static_cast<int>(
      std::count_if(faults.begin(), faults.end(), [](const Entry& entry) { return entry.needs_attention; }));
}

std::string Coverage::headline() const {
  if (faults.empty()) return "a good unit does not pass, so no fault was tried";
  std::string text = fmt::format("{} of {} faults caught", count(Finding::caught), faults.size());
  if (needing_attention() > 0)
    text += fmt::format(" ({} only by an attentive operator)", needing_attention());
  if (count(Finding::escaped) > 0) text += fmt::format(", {} escaped", count(Finding::escaped));
  if (count(Finding::unjudged) > 0) text += fmt::format(", {} ended in an error", count(Finding::unjudged));
  return text + fmt::format("; {} of {} good units passed",
                            good_units - static_cast<int>(false_failures.size()), good_units);
}

Coverage measure_coverage(const db::SequenceText& text, Circumstances circumstances,
                          std::optional<LinkKind> link, const std::stop_token& stop) {
  circumstances.complete = true;
  if (circumstances.station.empty()) circumstances.station = "sim";
  if (circumstances.order.empty()) circumstances.order = "1";
  const Sequence outline = require_sound(load_sequence(text, circumstances), {});
  const LinkKind kind = link.value_or(sim::usual_link(*outline.model));
  if (!outline.model->has_link(kind))
    throw BadInput(fmt::format("the {} has no such link", outline.model->id()));
  db::Store store(":memory:", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);

  Coverage coverage;
  const auto try_unit = [&](const sim::Fault& fault) {
    sim::Build build = build_unit(*outline.model, kind, "good", outline.good_unit);
    fault.apply(build, fault.usual_place);
    VirtualSlot careful(build);
    const db::RunRecord run = trial_run(text, careful, recorder, circumstances, stop);
    using Finding = Coverage::Finding;
    const Finding finding = run.outcome == db::Outcome::fail
                                ? Finding::caught
                                : (run.outcome == db::Outcome::pass ? Finding::escaped : Finding::unjudged);
    Coverage::Entry entry{std::string(fault.name), std::string(fault.description), finding,
                          run.failed_step,         run.failed_step_name,           run.message};
    if (fault.is_defect() && finding == Finding::caught && careful.person.has_said_no()) {
      VirtualSlot careless(build);
      careless.person.stop_looking();
      entry.needs_attention =
          trial_run(text, careless, recorder, circumstances, stop).outcome == db::Outcome::pass;
    }
    if (fault.is_defect()) return coverage.faults.push_back(entry);
    ++coverage.good_units;
    if (finding != Finding::escaped) coverage.false_failures.push_back(entry);
  };
  try_unit({"good", "", "Nothing is wrong with it.", nullptr, [](sim::Build&, int) {}});
  if (!coverage.false_failures.empty()) return coverage;
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    if (fault.applies_to(*outline.model, kind) && is_at_stake(fault, outline)) try_unit(fault);
  }
  return coverage;
}

std::string coverage_text(const Coverage& coverage) {
  std::string text;
  for (const Coverage::Entry& entry : coverage.false_failures) {
    text += fmt::format("GOOD UNIT FAILS  {} at {}: {}\n", entry.fault, entry.step_name,
                        db::printable(entry.message));
  }
  if (coverage.faults.empty())
    text += "If your good units differ from the simulated one, describe them in the sequence's good_unit.\n";
  for (const Coverage::Finding finding :
       {Coverage::Finding::escaped, Coverage::Finding::unjudged, Coverage::Finding::caught}) {
    for (const Coverage::Entry& entry : coverage.faults) {
      if (entry.finding != finding) continue;
      if (finding == Coverage::Finding::escaped)
        text += fmt::format("ESCAPED  {:<26} {}\n", entry.fault, entry.description);
      if (finding == Coverage::Finding::unjudged)
        text += fmt::format("ERROR    {:<26} {}\n", entry.fault, db::printable(entry.message));
      if (finding == Coverage::Finding::caught)
        text +=
            fmt::format("caught   {:<26} {} ({}){}\n", entry.fault, db::printable(entry.step_name),
                        entry.step_kind, entry.needs_attention ? ", only by the operator's attention" : "");
    }
  }
  return text + coverage.headline() + "\n";
}

}  // namespace firstpass
