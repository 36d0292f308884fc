// Tests the 1-Wire bridge with the temperature probes on its header.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// The range of a DS18S20 or DS18B20, in °C.
constexpr double coldest_reading = -55;
constexpr double hottest_reading = 125;

/// If a 1-Wire loop is still to come, starts its conversion now, so that it passes during other work.
void convert_ahead(StepApi& run);

}  // namespace firstpass
