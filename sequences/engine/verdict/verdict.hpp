// The verdict of a run, from the outcomes of its steps.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Fills in the outcome, and the step and message that explain it. A run passes only if each of
/// its steps has a final attempt that passed or was skipped, and some step did pass.
void reach_verdict(Run& run);

/// Whether an attempt that ended in an error or a stop makes an earlier failure unsafe to count. A bug in
/// a script does not, nor does anything in teardown. Faulty equipment may have caused the failure.
bool casts_doubt(const Run& run, std::size_t attempt);

/// What a message goes on to say of the one that did not decide the verdict.
Message error_beside_failure(const std::string& step, const Message& error);
Message failure_beside_error(const std::string& step, const Message& failure);

/// Makes the run a station error, unless it is one already or was aborted; the message is added either way.
void add_station_error(Run& run, const std::string& cause, const Message& message);

}  // namespace firstpass
