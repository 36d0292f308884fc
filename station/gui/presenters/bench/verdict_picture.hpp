// Chooses the picture that a tile shows beside its verdict.
#pragma once

#include "db/runs/record.hpp"
#include "reports/layout/picture.hpp"

namespace firstpass::gui {

/// The last picture of the attempt that decided the verdict; for a pass, that of the glass. Null if there is
/// none that can be read.
std::shared_ptr<const reports::Picture> verdict_picture(const db::RunRecord& run);

}  // namespace firstpass::gui
