// Says what the camera found, and what to repair or to adjust.
#pragma once

#include "fixtures/base/problems.hpp"
#include "fixtures/vision/judgement.hpp"

namespace firstpass {

/// There must be a finding.
UnitFault fault_in(const vision::Judgement& judgement, vision::GlassSize size);

/// There must be an obstacle.
Message advice_on(const vision::Judgement& judgement, const Model& model);

}  // namespace firstpass
