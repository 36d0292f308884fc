// Works out which instruments and programs a sequence needs, from its text and its key `needs`.
#pragma once

#include "sequences/definition/review.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass::lua {

const Fields& needs_fields();

/// Fills in the sequence's needs, and each step's instruments. `declared` is the value of `needs`, which
/// stands at `place`.
void settle_needs(Sequence& sequence, Value declared, const Place& place, const Sandbox& sandbox,
                  std::vector<Problem>& problems);

}  // namespace firstpass::lua
