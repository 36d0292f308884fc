// The instruments and programs that a bench file names.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "fixtures/instruments/program.hpp"
#include "fixtures/instruments/wire/channel.hpp"

namespace firstpass {

struct InstrumentPlan {
  InstrumentAddress address;
  Baud baud = usual_instrument_baud;
  Duration reply_time{};
  Duration pause{};
  bool has_error_queue = true;
  std::string_view ending = "\n";
  std::optional<double> overload = {};
};

/// By their names, in lower case.
struct ToolPlans {
  std::map<std::string, InstrumentPlan> instruments;
  std::map<std::string, ProgramCall> programs;
};

}  // namespace firstpass
