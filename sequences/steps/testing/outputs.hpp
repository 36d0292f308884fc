// Finds the faults of the unit's outputs.
#pragma once

#include "fixtures/base/problems.hpp"
#include "sequences/actions/output_lines.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

struct OutputEvidence {
  OutputSet with_none_on;
  OutputSet with_all_on;
  std::array<OutputSet, most_outputs> with_one_on;
};

/// Switches all outputs on, then each alone, then none.
std::optional<UnitFault> walk_the_outputs(StepApi& run);
/// What it reads on the way.
OutputEvidence gather_output_evidence(StepApi& run);

std::optional<UnitFault> diagnose_outputs(const OutputEvidence& evidence, const Model& model);

}  // namespace firstpass
