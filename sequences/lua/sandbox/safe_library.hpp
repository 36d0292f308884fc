// The part of Lua's standard library that a sequence gets, with every loop in it made stoppable.
#pragma once

#include <string_view>

struct lua_State;

namespace firstpass::lua {

void open_safe_library(lua_State* state);

/// Whether standard Lua has this global, and the sandbox leaves it out.
bool is_withheld_name(std::string_view name);

}  // namespace firstpass::lua
