// What a run's steps have shown, and so what a retest must repeat.
#pragma once

#include "db/runs/record.hpp"

namespace firstpass::db {

/// The steps that passed or failed, each with those of its measurements that had limits. How a step was tried
/// is among them too: a camera's verdict, a link, a baud rate or a saved setting is a limit like any other.
std::vector<Attempt> judged_steps(const RunRecord& run);

/// Whether a slot needs a meter or a camera to repeat one of those.
bool needs_an_instrument(const Attempt& step);

}  // namespace firstpass::db
