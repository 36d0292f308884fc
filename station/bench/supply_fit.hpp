// Whether each slot can give the voltages that a sequence asks for.
#pragma once

#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// A simulated slot that no bench file describes can be set to any voltage.
bool has_ideal_supply(const SlotPlan& plan);

/// Throws BadInput, naming the sequence's line and the slot.
void require_supplies(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder);

}  // namespace firstpass
