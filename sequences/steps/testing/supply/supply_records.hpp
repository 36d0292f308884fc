// Puts a meter's reading into the record, with no more digits than a meter can tell.
#pragma once

#include <cmath>

#include "sequences/api/step_api.hpp"

namespace firstpass {

inline double in_tenths(Milliamps current) { return std::round(current.value * 10) / 10; }
inline double in_thousandths(Volts voltage) { return std::round(voltage.value * 1000) / 1000; }

inline bool record_current(StepApi& run, const std::string& name, const MeterReading& reading,
                           const db::Limits& limits = {}) {
  return run.measure({.name = name, .number = in_tenths(reading.current), .unit = "mA", .limits = limits});
}

inline void record_voltage(StepApi& run, const std::string& name, const MeterReading& reading,
                           const db::Limits& limits = {}) {
  run.measure({.name = name, .number = in_thousandths(reading.voltage), .unit = "V", .limits = limits});
}

}  // namespace firstpass
