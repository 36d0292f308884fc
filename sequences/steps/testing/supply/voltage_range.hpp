// Starts the unit, and checks it, at each end of its range of voltage.
#pragma once

#include "fixtures/display/part_number.hpp"
#include "sequences/definition/value.hpp"

namespace firstpass {

/// An end that the step's settings leave out is the part's own.
VoltageRange range_to_test(const Value& settings, const PartNumber& part);

}  // namespace firstpass
