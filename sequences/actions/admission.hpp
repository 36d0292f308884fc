// Turns a unit away, before anything is written to it, for what the ledger says of its label or its serial.
#pragma once

#include <string>

#include "db/units/ties.hpp"
#include "fixtures/base/problems.hpp"
#include "sequences/api/records_api.hpp"

namespace firstpass {

/// Neither the unit nor the equipment is at fault, so the run stays outside yield.
class TurnedAway : public StationError {
 public:
  TurnedAway(std::string_view why, const Message& message) : StationError(message), cause(why) {}
  std::string cause;
};

/// All that can be known without the unit. Leaves the label's serial in `run.unit.label_tie`.
void admit_label(RecordsApi& run);

/// For a unit that is known to carry this serial.
void admit_serial(RecordsApi& run, const db::Serial& serial);

/// Once nothing more can be learnt of who it is. A unit with no history may only begin a route.
void admit_stranger(RecordsApi& run);
/// For a unit that could carry its label's serial, and holds `stored` in its place.
void admit_without_serial(RecordsApi& run, const std::string& stored);

}  // namespace firstpass
