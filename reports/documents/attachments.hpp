// How a unit's history shows what the steps attached to its runs.
#pragma once

#include "db/runs/record.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

/// About 150 pictures of the glass, in 160 MB of memory.
constexpr std::int64_t most_pixels_in_report = 40'000'000;

std::vector<Block> attachment_blocks_of(const db::RunRecord& run, PictureReader& reader);
/// The blocks for each of the runs, which come oldest first. If there are more pictures than a report can
/// hold, the newest runs keep theirs and the others are listed.
std::vector<std::vector<Block>> attachment_blocks(const std::vector<db::RunRecord>& runs);

/// "keypad_loop", or "keypad_loop (attempt 2)" for a step that had several.
std::string attempt_title(const db::Attempt& attempt);

}  // namespace firstpass::reports
