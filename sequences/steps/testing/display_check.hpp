// The checks that need the operator's eyes on the glass.
#pragma once

#include "sequences/engine/step_api.hpp"

namespace firstpass {

/// Shows four random digits and nothing else, and has the operator type them. A wrong answer gets a second
/// code.
bool operator_reads_code(StepApi& run);

/// The argument that gives this share of full brightness, in percent, on the model.
int brightness_level(const Model& model, int percent);
/// How bright the model then is, from 0 to 1.
double light_at(const Model& model, int percent);

void set_brightness(StepApi& run, int percent);
/// Switches the glass on and clears it, with no cursor and no scrolling.
void blank_screen(StepApi& run);

}  // namespace firstpass
