// Lets the display step's first look run while earlier steps test the keys, the outputs and the probe. Such a
// look can only pass a unit, and the display step meets any trouble of the camera's for itself.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// Does nothing unless a camera is to judge the glass, and this step and all until then leave it in view.
void begin_look_ahead(StepApi& run);
/// For a moment at which the link will be idle for about this long. It does not wait.
void go_on_looking(StepApi& run, Duration idle);
/// In place of a sleep.
void look_until(StepApi& run, Instant end);
/// For a step that needs the glass itself.
void finish_look_ahead(StepApi& run);

}  // namespace firstpass
