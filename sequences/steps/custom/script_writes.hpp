// Keeps account of what a custom step saves, and of the proof that it declares for that.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Runs a step whose key `writes` names a setting. `prove` is called after the next restart.
void write_by_script(StepApi& run, const std::function<void()>& write,
                     const std::function<void(StepApi&)>& prove);

/// Of the keys `writes` and `prove`; empty if they are right, or are both left out.
std::string problem_with_declared_write(const Value& settings);

/// For a command that is about to save.
void note_scripts_save(StepApi& run, const Decoded& piece);

}  // namespace firstpass
