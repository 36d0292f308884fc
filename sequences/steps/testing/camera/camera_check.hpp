// The display step, where the slot has a camera.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

/// The step's keys that only a camera uses.
Fields camera_check_fields();

void check_by_camera(StepApi& run, const Value& settings);

}  // namespace firstpass
