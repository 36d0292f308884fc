#include "sequences/lua/safe_library.hpp"

#include <algorithm>
#include <array>

#include <lua.hpp>

#include "sequences/lua/match_cost.hpp"
#include "sequences/lua/sandbox.hpp"

namespace firstpass::lua {
namespace {

constexpr std::array<const char*, 10> withheld_names{
    "io", "os", "package", "debug", "coroutine", "load", "loadfile", "dofile", "collectgarbage", "warn"};

// The guard runs only between Lua instructions. So these loops, whose length a script chooses, are
// either done in Lua or bounded. A finalizer would run with the guard off.
constexpr std::string_view bounded_loops = R"lua(
local concat, sort, rep, setmeta = table.concat, table.sort, string.rep, setmetatable
local error, rawget, select, type = error, rawget, select, type
local longest = 1 << 20

local function move(from, first, last, at, to)
  to = to or from
  if at > first and to == from then
    for i = last - first, 0, -1 do to[at + i] = from[first + i] end
  else
    for i = 0, last - first do to[at + i] = from[first + i] end
  end
  return to
end
table.move = move

function table.insert(list, ...)
  local size, position, item = #list, ...
  if select("#", ...) == 1 then position, item = size + 1, position end
  if position < 1 or position > size + 1 then error("table.insert: position out of bounds", 2) end
  move(list, position, size, position + 1)
  list[position] = item
end

function table.remove(list, position)
  local size = #list
  position = position or size
  if position ~= size and (position < 1 or position > size + 1) then
    error("table.remove: position out of bounds", 2)
  end
  local item = list[position]
  move(list, position + 1, size, position)
  list[position > size and position or size] = nil
  return item
end

function table.sort(list, less)
  sort(list, function(a, b)
    if less then return less(a, b) end
    return a < b
  end)
end

function table.concat(list, separator, first, last)
  first, last = first or 1, last or #list
  if (last + 0.0) - first > longest // 8 then error("table.concat: too many items", 2) end
  return concat(list, separator, first, last)
end

function string.rep(text, count, separator)
  if count > longest then error("string.rep: too many copies", 2) end
  return rep(text, count, separator)
end

function setmetatable(object, meta)
  if type(meta) == "table" and rawget(meta, "__gc") ~= nil then error("__gc is not available", 2) end
  return setmeta(object, meta)
end

string.dump = nil
)lua";

enum class Matcher { find, match, gmatch, gsub };

std::string_view string_argument(lua_State* state, int index) {
  std::size_t size = 0;
  const char* text = luaL_checklstring(state, index, &size);
  return {text, size};
}

/// Refuses a match that would take too long, and hands any other to Lua's own function.
int bounded_match(lua_State* state) {
  Sandbox::of(state).check_guard();
  const auto matcher = static_cast<Matcher>(lua_tointeger(state, lua_upvalueindex(2)));
  const std::string_view subject = string_argument(state, 1);
  const auto size = static_cast<lua_Integer>(subject.size());
  const lua_Integer init = matcher == Matcher::gsub ? 1 : luaL_optinteger(state, 3, 1);
  const MatchRequest request{
      .subject = subject,
      .pattern = string_argument(state, 2),
      .start = static_cast<std::size_t>(init > 0 ? init - 1 : (init == 0 || init < -size ? 0 : size + init)),
      .plain = matcher == Matcher::find && lua_toboolean(state, 4) != 0,
      .every = matcher == Matcher::gmatch || matcher == Matcher::gsub,
      .may_anchor = matcher != Matcher::gmatch,
      .replacement_size =
          matcher == Matcher::gsub && lua_type(state, 3) == LUA_TSTRING ? lua_rawlen(state, 3) : 0};
  if (!is_affordable(request))
    return luaL_error(state,
                      "this pattern match would take too long; simplify the pattern, or shorten the text");
  lua_pushvalue(state, lua_upvalueindex(1));
  lua_insert(state, 1);
  lua_call(state, lua_gettop(state) - 1, LUA_MULTRET);
  return lua_gettop(state);
}

}  // namespace

bool is_withheld_name(std::string_view name) {
  return std::find(withheld_names.begin(), withheld_names.end(), name) != withheld_names.end();
}

void open_safe_library(lua_State* state) {
  const std::array<luaL_Reg, 5> libraries{{{LUA_GNAME, luaopen_base},
                                           {"table", luaopen_table},
                                           {"math", luaopen_math},
                                           {"utf8", luaopen_utf8},
                                           {"string", luaopen_string}}};
  for (const luaL_Reg& library : libraries) luaL_requiref(state, library.name, library.func, 1);
  lua_Integer matcher = 0;
  for (const char* name : {"find", "match", "gmatch", "gsub"}) {
    lua_getfield(state, -1, name);
    lua_pushinteger(state, matcher++);
    lua_pushcclosure(state, bounded_match, 2);
    lua_setfield(state, -2, name);
  }
  for (const char* name : withheld_names) {
    lua_pushnil(state);
    lua_setglobal(state, name);
  }
  if (luaL_loadbufferx(state, bounded_loops.data(), bounded_loops.size(), "=library", "t") != LUA_OK)
    lua_error(state);
  lua_call(state, 0, 0);
}

}  // namespace firstpass::lua
