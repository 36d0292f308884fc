// Finds which part of its model a sequence is to test.
#pragma once

#include "sequences/definition/review.hpp"

namespace firstpass::lua {

/// Sets the sequence's `part` by its parameter `part_number`, and spells that as it goes on the record.
void choose_part(Sequence& sequence, const Place& place, std::vector<Problem>& problems);

}  // namespace firstpass::lua
