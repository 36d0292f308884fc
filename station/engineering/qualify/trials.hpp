// The trials, in their order. Each reports on its keys, corrects the unit's model, or throws NotTried.
#pragma once

#include "station/engineering/qualify/known_unit.hpp"

namespace firstpass::qualify {

/// Throws UnitFault if the unit gives no sign of life where it should.
void try_start(KnownUnit& unit);
void try_i2c_pace(KnownUnit& unit);
void try_replies(KnownUnit& unit);
/// Throws UnitFault for a unit of another model.
void try_type(KnownUnit& unit);
void try_version(KnownUnit& unit);
void try_blank_data(KnownUnit& unit);
void try_blank_serial(KnownUnit& unit);
void try_power_off(KnownUnit& unit);
void try_output_number(KnownUnit& unit);
void try_outputs(KnownUnit& unit);
void try_saving(KnownUnit& unit);
void try_key(KnownUnit& unit);
void try_one_wire(KnownUnit& unit);
/// From its first write on it heeds a stop only between rates, so it must come last.
void try_baud_codes(KnownUnit& unit);

/// How long the unit takes to report the key of its override; nothing if it never does.
std::optional<Duration> press_override_key(KnownUnit& unit);

/// Whether the unit starts at its own rate again.
bool put_rate_back(KnownUnit& unit);

}  // namespace firstpass::qualify
