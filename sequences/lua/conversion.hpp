// Carries values between Lua's stack and the engine.
#pragma once

#include "sequences/definition/value.hpp"

struct lua_State;

namespace firstpass::lua {

/// Copies the value, keeping each function alive under a handle. Throws BadInput for a table that
/// is too deep or too large, or has a gap among its items.
Value to_value(lua_State* state, int index);
/// The same, but a table or a function comes out empty.
Value to_plain_value(lua_State* state, int index);

void push_value(lua_State* state, const Value& value);

}  // namespace firstpass::lua
