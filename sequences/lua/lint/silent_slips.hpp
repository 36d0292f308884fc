// Finds valid Lua that drops a limit or a step without a word.
#pragma once

#include <span>

#include "sequences/lua/sandbox/tokens.hpp"

namespace firstpass::lua {

struct Slip {
  int line = 0;
  std::string message;
};

/// A key that a table has twice, a `when` that returns nothing, and a `ctx.link` compared with no link's
/// name.
std::vector<Slip> find_silent_slips(std::span<const Token> tokens);

}  // namespace firstpass::lua
