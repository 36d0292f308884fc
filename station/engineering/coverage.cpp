#include "station/engineering/coverage.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "fixtures/sim/setting_faults.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {
namespace {

/// Firmware is not too old where neither a manual nor the sequence sets a limit.
bool is_at_stake(const sim::Fault& fault, const Sequence& sequence) {
  if (fault.name != "old_firmware" || sequence.model->oldest_firmware) return true;
  const Step* check = sequence.find(fault.caught_by);
  return check != nullptr && !check->settings["min"].string.empty();
}

/// Whoever saved it.
bool is_saved(const sim::Fault& fault, const std::vector<db::Write>& saved) {
  return std::ranges::any_of(
      saved, [&](const db::Write& write) { return fault.name == write.setting + "_not_saved"; });
}

void take_in_good_run(Coverage& coverage, const db::RunRecord& run, const Sequence& outline) {
  for (const db::Write& write : run.writes) {
    std::erase_if(coverage.saved, [&](const db::Write& earlier) { return earlier.setting == write.setting; });
    if (find_named(all_commands(), write.setting) == nullptr) coverage.saved.push_back(write);
  }
  for (const db::Attempt& attempt : run.attempts) {
    for (const db::Measurement& answer : attempt.measurements) {
      if (outline.steps.at(attempt.step - 1).is_script && answer.source == db::Source::person &&
          answer.text == "yes")
        coverage.unjudged_questions.push_back(answer.name);
    }
  }
}

/// Tests simulated units with one sequence.
class CoverageTrials {
 public:
  CoverageTrials(const db::SequenceText& text, const Circumstances& circumstances, const Sequence& outline,
                 LinkKind link, std::stop_token stop)
      : text_(text), circumstances_(circumstances), outline_(outline), link_(link), stop_(std::move(stop)) {}

  Coverage::Entry by_operator(const sim::Fault& fault) {
    VirtualSlot careful(unit_with(fault));
    Coverage::Entry entry = entry_for(fault, careful);
    if (fault.is_defect() && entry.finding == Coverage::Finding::caught && careful.person.has_said_no()) {
      VirtualSlot careless(unit_with(fault));
      careless.person.stop_looking();
      entry.needs_attention = entry_for(fault, careless).finding == Coverage::Finding::escaped;
    }
    return entry;
  }

  Coverage::Entry by_camera(const sim::Fault& fault) {
    VirtualSlot slot(unit_with(fault));
    slot.fit_camera(sim::small_view());
    return entry_for(fault, slot);
  }

  Coverage::Entry by_meter(const sim::Fault& fault) {
    VirtualSlot metered(unit_with(fault));
    metered.fit_meter();
    Coverage::Entry entry = entry_for(fault, metered);
    if (fault.is_defect() && entry.finding == Coverage::Finding::caught) {
      VirtualSlot plain(unit_with(fault));
      entry.needs_meter = entry_for(fault, plain).finding == Coverage::Finding::escaped;
    }
    return entry;
  }

  /// The fault at the place at which it changes what the last unit was left with; nothing if it does at
  /// neither.
  std::optional<sim::Fault> where_it_harms(sim::Fault fault, const sim::Settings& left_with) const {
    for (fault.usual_place = 1; fault.usual_place <= fault.places; ++fault.usual_place) {
      const sim::Build build = unit_with(fault);
      sim::Settings after = left_with;
      build.forget(after, build.saved);
      if (after != left_with) return fault;
    }
    return std::nullopt;
  }

  db::LimitNames limits;
  db::RunRecord last_run;
  sim::Settings last_saved;

 private:
  sim::Build unit_with(const sim::Fault& fault) const {
    sim::Build build = build_unit(*outline_.model, link_, "good", outline_.good_unit);
    fault.apply(build, fault.usual_place);
    return build;
  }

  Coverage::Entry entry_for(const sim::Fault& fault, VirtualSlot& slot) {
    using Finding = Coverage::Finding;
    if (outline_.meter_need && slot.equipment.roles.meter == nullptr) slot.fit_meter();
    const Sequence sequence = require_sound(load_sequence(text_, circumstances_), {});
    db::Ledger ledger(recorder_);
    const db::RunRecord run = test_unit(sequence, slot.equipment, recorder_, ledger,
                                        {.purpose = db::Purpose::engineering,
                                         .station = circumstances_.station,
                                         .order = circumstances_.order},
                                        {stop_});
    limits.merge(db::limits_set_in(run));
    last_run = run;
    last_saved = slot.rig.use([](sim::Unit& unit) { return unit.saved(); });
    const Finding finding = run.outcome == db::Outcome::fail
                                ? Finding::caught
                                : (run.outcome == db::Outcome::pass ? Finding::escaped : Finding::unjudged);
    return {std::string(fault.name), std::string(fault.description), finding,
            run.failed_step,         run.failed_step_name,           run.message};
  }

  const db::SequenceText& text_;
  const Circumstances& circumstances_;
  const Sequence& outline_;
  LinkKind link_;
  std::stop_token stop_;
  db::Store store_{":memory:", db::IfMissing::create};
  db::Recorder recorder_{store_, db::Kind::simulated};
};

std::string_view how_caught(const Coverage::Entry& entry) {
  if (entry.needs_camera) return ", only by a camera";
  if (entry.needs_meter) return ", only by a meter";
  return entry.needs_attention ? ", only by the operator's attention" : "";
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
  const auto by_camera = std::ranges::count_if(
      faults, [](const Entry& entry) { return entry.needs_camera && entry.finding == Finding::caught; });
  if (by_camera > 0) text += fmt::format(" ({} only by a camera)", by_camera);
  if (const auto by_meter = std::ranges::count_if(faults, &Entry::needs_meter); by_meter > 0)
    text += fmt::format(" ({} only by a meter)", by_meter);
  if (count(Finding::escaped) > 0) text += fmt::format(", {} escaped", count(Finding::escaped));
  if (count(Finding::unjudged) > 0) text += fmt::format(", {} ended in an error", count(Finding::unjudged));
  if (!unjudged_questions.empty())
    text += fmt::format("; could not judge {}", counted(std::ssize(unjudged_questions), "question"));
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
  CoverageTrials trials(text, circumstances, outline, kind, stop);

  Coverage coverage;
  const auto note = [&](const sim::Fault& fault, const Coverage::Entry& entry) {
    coverage.limits.merge(trials.limits);
    if (fault.is_defect()) return coverage.faults.push_back(entry);
    ++coverage.good_units;
    if (entry.finding != Coverage::Finding::escaped) coverage.false_failures.push_back(entry);
  };
  const sim::Fault good{"good", "", "Nothing is wrong with it.", nullptr, [](sim::Build&, int) {}};
  note(good, trials.by_operator(good));
  if (const Model* origin = outline.model->origin) {
    coverage.shipped_model = origin->id();
    coverage.removed_by_model = what_it_lacks(*outline.model, *origin);
  }
  if (!coverage.false_failures.empty()) return coverage;
  take_in_good_run(coverage, trials.last_run, outline);
  const sim::Settings left_with = trials.last_saved;
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    if (fault.applies_to(*outline.model, kind) && is_at_stake(fault, outline))
      note(fault, trials.by_operator(fault));
  }
  if (outline.supply_need) {
    for (const sim::Fault& fault : sim::voltage_faults()) note(fault, trials.by_operator(fault));
  }
  if (outline.test_of(Tested::current) != nullptr) {
    sim::Fault metered = good;
    metered.name = "good, with a meter";
    note(metered, trials.by_meter(metered));
    for (const sim::Fault& fault : sim::current_faults()) note(fault, trials.by_meter(fault));
  }
  // Limits of brightness are in a real camera's terms. If the good unit fails by them, a catch would prove
  // nothing.
  if (const Coverage::Entry seen = trials.by_camera(good); seen.finding != Coverage::Finding::escaped)
    coverage.camera_left_out = seen.message;
  if (outline.find(db::burn_in_step) != nullptr) {
    for (const sim::Fault& fault : sim::ageing_faults()) {
      const bool needs_camera = sim::concerns_camera(fault.name);
      if (needs_camera && !coverage.camera_left_out.empty()) continue;
      note(fault, needs_camera ? trials.by_camera(fault) : trials.by_meter(fault));
      coverage.faults.back().needs_camera = needs_camera;
    }
  }
  for (const sim::Fault& listed : sim::setting_faults()) {
    const auto fault =
        is_saved(listed, coverage.saved) ? trials.where_it_harms(listed, left_with) : std::nullopt;
    if (!fault) continue;
    Coverage::Entry entry = trials.by_operator(*fault);
    if (entry.finding == Coverage::Finding::escaped && coverage.camera_left_out.empty()) {
      entry = trials.by_camera(*fault);
      entry.needs_camera = entry.finding == Coverage::Finding::caught;
    }
    note(*fault, entry);
  }
  if (!coverage.camera_left_out.empty()) return coverage;
  for (const sim::Fault& fault : sim::camera_only_faults()) {
    if (!fault.applies_to(*outline.model, kind)) continue;
    note(fault, trials.by_camera(fault));
    coverage.faults.back().needs_camera = true;
  }
  return coverage;
}

std::string coverage_lines(const Coverage& coverage, CaughtFaults caught) {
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
      if (finding == Coverage::Finding::caught && caught == CaughtFaults::listed)
        text += fmt::format("caught   {:<26} {} ({}){}\n", entry.fault, db::printable(entry.step_name),
                            entry.step_kind, how_caught(entry));
    }
  }
  if (!coverage.camera_left_out.empty()) {
    text += fmt::format(
        "NOT TRIED  the faults that need a camera, since a good unit fails under the simulated one: {}\n",
        db::printable(coverage.camera_left_out));
  }
  for (const std::string& question : coverage.unjudged_questions)
    text += fmt::format(
        "NOT JUDGED  \"{}\": the simulated operator says yes to it without looking, so it catches nothing "
        "here\n",
        db::printable(question));
  if (!coverage.removed_by_model.empty())
    text += fmt::format("NOT TESTED  what the model's file takes from the {}: {}\n", coverage.shipped_model,
                        join(coverage.removed_by_model, "; "));
  return text;
}

std::string coverage_text(const Coverage& coverage) {
  return coverage_lines(coverage, CaughtFaults::listed) + coverage.headline() + "\n";
}

}  // namespace firstpass
