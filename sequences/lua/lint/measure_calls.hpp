// Reads from a script's text what it will give to `ctx:measure`, as far as that is written out.
#pragma once

#include <span>

#include "sequences/lua/sandbox/sandbox.hpp"
#include "sequences/lua/sandbox/tokens.hpp"

namespace firstpass::lua {

struct MeasureCall {
  std::optional<std::string> name;
  bool has_limits = false;
  /// Those that are constants. One that is known only in the run is there as nil.
  Value limits = Value::list();
};

/// `tokens` start at the call's opening bracket. `calculator` works out the constants.
MeasureCall read_measure_call(std::span<const Token> tokens, Sandbox& calculator);

/// Empty if the limits can do what they say.
std::string problem_with_limits(const MeasureCall& call);

}  // namespace firstpass::lua
