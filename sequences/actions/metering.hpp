// Watches the unit's supply with the slot's meter, and tells a bad unit from a bad meter.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Reads the slot's meter, which must be there, and logs the reading.
MeterReading read_meter(StepApi& run);

/// For a unit that has just been switched on. At a short it cuts the power and throws UnitFault. Throws
/// StationError if the unit gets no supply, or the meter cannot tell. Without a meter it does nothing.
void watch_power_on(StepApi& run);
/// Throws UnitFault for a unit that has shown a short in this run.
void refuse_power_to_short(StepApi& run);

/// For a unit that is known to run. The reading is a value. Otherwise this cuts the power and throws.
MeterReading read_running_unit(StepApi& run);

/// Throws StationError if an option gives the unit a range of voltage, and this reading is outside it.
void require_volts_of_part(const StepApi& run, const MeterReading& reading);

/// Switches the unit off, and throws StationError unless the meter's reading then differs from `before`.
void require_live_meter(StepApi& run, const MeterReading& before);

/// What the meter says of a unit whose switch is open.
struct SupplyWhileOff {
  enum class State { unknown, gone, unchanged };
  State state = State::unknown;
  /// For the record: "the meter, at 0.02 V".
  std::string witness = {};
};

/// Takes its reading as late as it can without delaying the power-on.
SupplyWhileOff look_at_supply(StepApi& run, Instant back_on);
/// For a supply that was `unchanged`, although the unit restarted.
StationError frozen_meter();

}  // namespace firstpass
