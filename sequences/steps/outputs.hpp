// Reads the unit's outputs, by the jig or by the operator's eyes, and finds their faults.
#pragma once

#include "fixtures/problems.hpp"
#include "sequences/engine/run.hpp"

namespace firstpass {

/// The outputs that are on. `expected` is what the operator is shown, and what is waited for.
OutputSet read_outputs(Run& run, OutputSet expected);

/// "1 3", or "none".
std::string output_numbers(OutputSet outputs);

struct OutputEvidence {
  OutputSet with_none_on;
  OutputSet with_all_on;
  std::array<OutputSet, most_outputs> with_one_on;
};

std::optional<UnitFault> diagnose_outputs(const OutputEvidence& evidence, const Traits& traits);

}  // namespace firstpass
