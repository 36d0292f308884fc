// Looks at the glass as often as it takes to be sure, each time with new patterns.
#pragma once

#include "sequences/steps/testing/camera/showing.hpp"

namespace firstpass {

/// From the keys of a display step.
LookSettings look_settings_in(const Value& settings);

struct SureJudgement {
  vision::Judgement judgement;
  int looks = 0;
};

/// It begins with the look that was made ahead, if there was one.
SureJudgement look_until_sure(StepApi& run, const LookSettings& settings);

}  // namespace firstpass
