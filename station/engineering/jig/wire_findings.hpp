// Works out which of a jig's wires are wrong, from what a good unit did at their ends.
#pragma once

#include <string>
#include <vector>

#include "fixtures/jig/firmata_jig.hpp"
#include "sequences/steps/testing/keypad_diagnosis.hpp"
#include "sequences/steps/testing/outputs.hpp"

namespace firstpass {

/// One sentence for each wrong wire; none if all are right.
using WrongWires = std::vector<std::string>;

/// The unit must have the factory's key codes.
WrongWires wrong_contact_wires(const KeypadEvidence& evidence, const FirmataWiring& wiring);
WrongWires wrong_sense_wires(const OutputEvidence& evidence, const Model& model, const FirmataWiring& wiring);
/// From a reading while the unit runs, and one after its switch has opened, if there is one.
WrongWires wrong_meter_wires(const MeterReading& on, const std::optional<MeterReading>& off);

}  // namespace firstpass
