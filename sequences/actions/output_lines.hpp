// Switches the unit's outputs, and reads them by the jig or by the operator's eyes.
#pragma once

#include <string>

#include "sequences/api/step_api.hpp"

namespace firstpass {

OutputSet every_output(const Model& model);
/// "1 3", or "none".
std::string output_numbers(OutputSet outputs);

bool jig_senses_outputs(const StepApi& run);

/// The outputs that are on. `expected` is what the operator is shown, and what is waited for.
OutputSet read_outputs(StepApi& run, OutputSet expected);

/// Switches from one set of outputs to the next.
void switch_outputs(StepApi& run, OutputSet from, OutputSet to);
/// The same, and reads them.
OutputSet drive_outputs(StepApi& run, OutputSet from, OutputSet to);

struct Following {
  OutputSet outputs;  ///< those that were seen both on and off, as commanded
  OutputSet last_reading;
};
/// Switches every output to the opposite of `last`, and then to `last`.
Following try_outputs(StepApi& run, OutputSet last);

UnitFault lamps_wrong();

}  // namespace firstpass
