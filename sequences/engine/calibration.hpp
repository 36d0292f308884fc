// Records what a run measures with, and keeps it from measuring with what is out of calibration.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Adds it to the record. Returns why it may not measure; usually nothing.
Message note_instrument(Run& run, const std::string& name);

/// For the slot's meter and supply, and the instruments that the sequence needs. Throws StationError.
void require_calibrations(Run& run);

}  // namespace firstpass
