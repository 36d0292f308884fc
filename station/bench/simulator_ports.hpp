// Keeps the runs of `firstpass simulate` out of the real database, whatever the bench file says.
#pragma once

#include "station/bench/bench.hpp"

namespace firstpass {

/// Sets `simulated` if a port leads to a running simulator. Throws BadInput if another port of such a bench
/// is a real device, since that unit would get a simulated serial.
void recognise_simulator(Bench& bench);

/// Throws StationError if a slot of a real bench leads to a simulator, which was then started after the
/// bench was opened.
void require_no_simulator(const Bench& bench, const SlotPlan& slot);

}  // namespace firstpass
