// Turns the way in which a piece of a step ended into the outcome of its attempt.
#pragma once

#include "sequences/engine/run.hpp"

namespace firstpass {

/// Runs `work` and, if it throws or a measurement has failed, marks the current attempt. False then.
bool judged(Run& run, bool is_script, const std::function<void()>& work);

/// Whether the outcome keeps the run from passing.
inline bool is_bad(db::Outcome outcome) {
  return outcome != db::Outcome::pass && outcome != db::Outcome::skip;
}

/// After a step or a proof: ends its turn at the instruments, and undoes its change of the voltage.
void put_back_equipment(Run& run);

}  // namespace firstpass
