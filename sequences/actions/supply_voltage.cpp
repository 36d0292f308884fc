#include "sequences/actions/supply_voltage.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

void note_new_volts(StepApi& run, const std::string& note) {
  run.unit.supplied.reset();
  run.wire.note(note);
}

/// The voltage that the part needs, if the slot's usual one does not suit it. Without options, only the bench
/// file knows what is.
std::optional<Volts> volts_for_part(const PartNumber& part, const AdjustableSupply& supply) {
  if (!part.has_options || part.model->is_voltage_set_by_jumper) return std::nullopt;
  const VoltageRange range = part.supply_range();
  const Volts usual = supply.usual_volts();
  if (usual <= range.high && (usual >= range.low || !part.has_wide_supply())) return std::nullopt;
  return std::min(part.usual_volts(), supply.max_volts());
}

}  // namespace

void suit_supply_to_part(StepApi& run) {
  const PartNumber& part = run.sequence().part;
  const std::optional<Volts> volts =
      run.supply() != nullptr ? volts_for_part(part, *run.supply()) : std::nullopt;
  if (!volts) return;
  if (*volts < part.supply_range().low) {
    throw StationError(phrase("the {} needs at least {} V, and the slot's max_volts is {}", part.text,
                              part.supply_range().low.value, volts->value));
  }
  run.supply()->set_volts(*volts);
  note_new_volts(run, fmt::format("supply at {} V, for the {}", volts->value, part.text));
}

void set_supply_volts(StepApi& run, Volts volts) {
  AdjustableSupply* supply = run.supply();
  if (supply == nullptr)
    throw StationError(phrase("this step sets the unit's voltage, and the slot has no supply that can"));
  if (!(volts <= supply->max_volts())) {
    throw StationError(phrase("this step asks for {} V, and the slot's max_volts is {}", volts.value,
                              supply->max_volts().value));
  }
  run.watch.sleep_until(run.wire.sent_by());
  run.unit.has_other_volts = true;
  supply->set_volts(volts);
  note_new_volts(run, fmt::format("supply at {} V", volts.value));
}

void restore_supply_volts(StepApi& run) {
  if (!run.unit.has_other_volts) return;
  const std::optional<Volts> volts = volts_for_part(run.sequence().part, *run.supply());
  volts ? run.supply()->set_volts(*volts) : run.supply()->restore_volts();
  run.unit.has_other_volts = false;
  note_new_volts(run, "supply at its usual voltage");
}

}  // namespace firstpass
