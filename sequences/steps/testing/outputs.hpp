// Finds the faults of the unit's outputs.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/actions/output_lines.hpp"
#include "sequences/engine/step_api.hpp"

namespace firstpass {

struct OutputEvidence {
  OutputSet with_none_on;
  OutputSet with_all_on;
  std::array<OutputSet, most_outputs> with_one_on;
};

std::optional<UnitFault> diagnose_outputs(const OutputEvidence& evidence, const Traits& traits);

}  // namespace firstpass
