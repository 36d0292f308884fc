// Tests the wiring of a jig, with a unit in it that is known to be good. It saves nothing to the unit.
#pragma once

#include <stop_token>

#include "sequences/api/slot_equipment.hpp"
#include "station/engineering/jig/wire_findings.hpp"

namespace firstpass {

struct JigPart {
  std::string name;
  /// What was found right, or why the part was not tested.
  std::string remark = {};
  bool was_tested = false;
  WrongWires wrong = {};
};

/// The switch, the link, the contacts, the sense lines and the meter. The jig is left safe. Nobody is asked
/// anything, so a unit that the jig cannot switch must have power. Throws StationError and Stopped.
std::vector<JigPart> test_jig(const Model& model, SlotEquipment equipment, const FirmataWiring& wiring,
                              const std::stop_token& stop = {});

/// For the equipment of `test_jig`.
Operator& no_operator();

}  // namespace firstpass
