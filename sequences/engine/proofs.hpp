// Proves all pending writes with one power cycle, and blames a failure on the step that wrote.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Moves every pending write into the record, and marks the attempts that made them.
void prove_pending_writes(Run& run);

/// Records the pending writes as unverified: those of one attempt, or all.
void give_up_pending_writes(Run& run, const std::string& why,
                            std::optional<std::size_t> attempt = std::nullopt);

}  // namespace firstpass
