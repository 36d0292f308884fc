// The verdict of a run, from the outcomes of its steps.
#pragma once

#include "db/record.hpp"

namespace firstpass {

/// Fills in the outcome, and the step and message that explain it. A run passes only if each of
/// its `step_count` steps has a final attempt that passed or was skipped, and some step did pass.
void reach_verdict(db::RunRecord& record, std::size_t step_count);

/// Makes the run a station error, unless it is one already or was aborted; the message is added either way.
void add_station_error(db::RunRecord& record, const std::string& cause, const std::string& message);

}  // namespace firstpass
