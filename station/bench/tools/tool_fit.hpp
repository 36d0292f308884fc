// Whether a bench has the instruments and programs that a sequence needs.
#pragma once

#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// Only for a unit that the station itself simulates may a sequence describe a tool's replies.
inline bool takes_descriptions(const Bench& bench) { return bench.slots.at(0).is_simulated(); }

/// Throws BadInput, with a line for each that it lacks. `folder` is the sequence's.
void require_tools(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder);

}  // namespace firstpass
