#include "sequences/engine/calibration.hpp"

#include "db/production/calibrations.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/api/tool_access.hpp"

namespace firstpass {
namespace {

std::optional<db::Calibration> calibration_in_force(Run& run, const std::string& name) {
  const std::vector<db::Calibration> all =
      run.ledger.read([&](db::Connection& local) { return db::calibrations_of(local, name); });
  return all.empty() ? std::nullopt : std::optional(all.back());
}

Message objection_to_instrument(const Run& run, const std::string& name,
                                const std::optional<db::Calibration>& calibration) {
  if (!calibration)
    return run.requires_calibration
               ? phrase("'{}' has no calibration on record, and this bench requires one", name)
               : Message();
  if (calibration->due.empty())
    return phrase("'{}' was found out of tolerance: have it calibrated, or use another", name);
  if (calibration->is_past_due_at(run.result.started_at))
    return phrase("the calibration of '{}' was due on {}: have it calibrated, or use another", name,
                  calibration->due);
  return {};
}

std::vector<std::string> instruments_of_slot(const Run& run) {
  const Roles& roles = run.equipment.roles;
  const auto* supply = dynamic_cast<const Device*>(roles.supply);
  const auto* meter = dynamic_cast<const Device*>(roles.meter);
  const auto place = [&](const char* role) {
    return trimmed(fmt::format("{} slot {} {}", run.result.station, run.result.slot, role));
  };
  std::vector<std::string> names;
  if (supply != nullptr && !supply->name_plate().empty())
    names.push_back(instrument_name(supply->name_plate(), place("supply")));
  if (roles.meter != nullptr && (meter != supply || names.empty())) names.push_back(place("meter"));
  return names;
}

}  // namespace

Message note_instrument(Run& run, const std::string& name) {
  const std::optional<db::Calibration> calibration = calibration_in_force(run, name);
  if (find_named(run.result.instruments, name) == nullptr)
    run.result.instruments.push_back(
        {name, calibration ? calibration->certificate : "", calibration ? calibration->due : ""});
  return objection_to_instrument(run, name, calibration);
}

void require_calibrations(Run& run) {
  std::vector<std::string> names = instruments_of_slot(run);
  // Asking who they are takes a turn at each, so a bench that keeps no calibrations is spared it.
  const bool keeps_any =
      !run.sequence().needs.empty() && (run.requires_calibration || run.ledger.read(db::has_any_calibration));
  for (const std::string& name : keeps_any ? run.tools().names_of_needed() : std::vector<std::string>()) {
    if (!objection_to_instrument(run, name, calibration_in_force(run, name)).empty()) names.push_back(name);
  }
  Message objections;
  for (const std::string& name : names) {
    if (const Message objection = note_instrument(run, name); !objection.empty())
      objections += objections.empty() ? objection : "; " + objection;
  }
  if (!objections.empty()) throw StationError(objections);
}

}  // namespace firstpass
