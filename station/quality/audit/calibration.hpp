// Records calibrations, and lists the instruments.
#pragma once

#include "db/production/calibrations.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// As it was typed.
struct CalibrationText {
  std::string instrument;
  std::string due = {};
  std::string certificate = {};
  std::string done_on = {};  ///< empty for now
  bool was_out_of_tolerance = false;
};

/// Returns what to tell the user. Throws BadInput.
Message record_calibration(db::Store& store, const Badge& badge, Scope scope, const CalibrationText& text);
/// Throws BadInput.
db::KnownInstrument instrument_named(db::Connection& records, const std::string& typed);
Report calibration_report(ReportSource& source);

}  // namespace firstpass
