// The keys of [instrument.NAME] and [program.NAME] in the bench file.
#pragma once

#include "sequences/definition/fields.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

const Fields& instrument_fields();
const Fields& program_fields();

/// From a table that has passed its fields. Throws BadInput if the address is wrong, or if one of the bench's
/// supplies or instruments has it.
InstrumentPlan instrument_from(const Value& keys, const Bench& bench);
/// Throws BadInput.
ProgramCall program_from(std::vector<std::string> command, const std::filesystem::path& bench_file);

}  // namespace firstpass
