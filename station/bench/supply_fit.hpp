// Whether each slot can give the voltages that a sequence asks for.
#pragma once

#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// A simulated slot that no bench file describes can be set to any voltage.
bool has_ideal_supply(const SlotPlan& plan);

/// Throws BadInput, naming the sequence's line and the slot.
void require_supplies(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder);

/// What the operator should check of the slots' voltage before the first unit; empty if nothing.
Message doubt_about_volts(const PartNumber& part, const Bench& bench);

}  // namespace firstpass
