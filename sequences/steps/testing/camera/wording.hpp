// Says what the camera found, and what to repair or to adjust.
#pragma once

#include "fixtures/base/problems.hpp"
#include "fixtures/vision/judgement.hpp"

namespace firstpass {

/// There must be a finding.
UnitFault fault_in(const vision::Judgement& judgement, vision::GlassSize size);

Message advice_on(vision::Obstacle obstacle, std::optional<int> cell, vision::GlassSize size);

}  // namespace firstpass
