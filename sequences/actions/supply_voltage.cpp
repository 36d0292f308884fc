#include "sequences/actions/supply_voltage.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

void note_new_volts(StepApi& run, const std::string& note) {
  run.unit.supplied.reset();
  run.wire.note(note);
}

}  // namespace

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
  run.supply()->restore_volts();
  run.unit.has_other_volts = false;
  note_new_volts(run, "supply at its usual voltage");
}

}  // namespace firstpass
