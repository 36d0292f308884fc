#include "sequences/lua/sandbox/safe_library.hpp"

#include <algorithm>
#include <array>

#include <lua.hpp>

#include "sequences/lua/sandbox/match_cost.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass::lua {
namespace {

constexpr std::array<const char*, 10> withheld_names{
    "io", "os", "package", "debug", "coroutine", "load", "loadfile", "dofile", "collectgarbage", "warn"};

// The guard runs only between Lua instructions, so each function whose loop a script can lengthen is
// wrapped. The wrapper ends by calling Lua's own function, which judges the arguments.

int call_original(lua_State* state) { return lua_tocfunction(state, lua_upvalueindex(1))(state); }

/// Wraps a function of the table on top of the stack. `detail` becomes the wrapper's second upvalue.
void wrap_function(lua_State* state, const char* name, lua_CFunction wrapper, lua_Integer detail = 0) {
  lua_getfield(state, -1, name);
  lua_pushinteger(state, detail);
  lua_pushcclosure(state, wrapper, 2);
  lua_setfield(state, -2, name);
}

constexpr const char* guarded_list_type = "firstpass.list";

/// Puts the real list in the place of its stand-in, as the first argument.
void reach_list(lua_State* state) {
  Sandbox::of(state).check_guard();
  lua_getiuservalue(state, 1, 1);
  lua_replace(state, 1);
}

int guarded_get(lua_State* state) {
  reach_list(state);
  lua_gettable(state, 1);
  return 1;
}

int guarded_set(lua_State* state) {
  reach_list(state);
  lua_settable(state, 1);
  return 0;
}

int guarded_length(lua_State* state) {
  reach_list(state);
  lua_len(state, 1);
  return 1;
}

/// Replaces an argument by a stand-in that asks the guard at each item. No script ever sees it.
void guard_list(lua_State* state, int index) {
  luaL_checktype(state, index, LUA_TTABLE);
  lua_newuserdatauv(state, 0, 1);
  lua_pushvalue(state, index);
  lua_setiuservalue(state, -2, 1);
  if (luaL_newmetatable(state, guarded_list_type) != 0) {
    const std::array<luaL_Reg, 4> methods{
        {{"__index", guarded_get}, {"__newindex", guarded_set}, {"__len", guarded_length}, {}}};
    luaL_setfuncs(state, methods.data(), 0);
  }
  lua_setmetatable(state, -2);
  lua_replace(state, index);
}

int on_guarded_list(lua_State* state) {
  guard_list(state, 1);
  return call_original(state);
}

int guarded_move(lua_State* state) {
  constexpr int destination = 5;
  for (const int position : {2, 3, 4}) luaL_checkinteger(state, position);
  // Within one list, Lua must see that it is one, to copy an overlap in the right order.
  const bool is_one_list = lua_isnoneornil(state, destination) || lua_rawequal(state, 1, destination) != 0;
  if (is_one_list) lua_settop(state, destination - 1);
  guard_list(state, is_one_list ? 1 : destination);
  call_original(state);
  lua_getiuservalue(state, -1, 1);
  return 1;
}

int bounded_rep(lua_State* state) {
  luaL_checkstring(state, 1);
  const lua_Integer count = luaL_checkinteger(state, 2);
  luaL_optstring(state, 3, "");
  if (count > static_cast<lua_Integer>(longest_string))
    return luaL_error(state, "string.rep: too many copies");
  return call_original(state);
}

/// A finalizer would run with the guard off.
int setmetatable_without_finalizer(lua_State* state) {
  if (lua_istable(state, 2)) {
    lua_pushliteral(state, "__gc");
    if (lua_rawget(state, 2) != LUA_TNIL) return luaL_error(state, "__gc is not available");
    lua_pop(state, 1);
  }
  return call_original(state);
}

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
  return call_original(state);
}

}  // namespace

bool is_withheld_name(std::string_view name) {
  return std::find(withheld_names.begin(), withheld_names.end(), name) != withheld_names.end();
}

void open_safe_library(lua_State* state) {
  luaL_requiref(state, LUA_GNAME, luaopen_base, 1);
  wrap_function(state, "setmetatable", setmetatable_without_finalizer);
  luaL_requiref(state, "math", luaopen_math, 1);
  luaL_requiref(state, "utf8", luaopen_utf8, 1);

  luaL_requiref(state, "table", luaopen_table, 1);
  for (const char* name : {"insert", "remove", "concat", "sort"}) wrap_function(state, name, on_guarded_list);
  wrap_function(state, "move", guarded_move);

  luaL_requiref(state, "string", luaopen_string, 1);
  lua_Integer matcher = 0;
  for (const char* name : {"find", "match", "gmatch", "gsub"})
    wrap_function(state, name, bounded_match, matcher++);
  wrap_function(state, "rep", bounded_rep);
  lua_pushnil(state);
  lua_setfield(state, -2, "dump");

  for (const char* name : withheld_names) {
    lua_pushnil(state);
    lua_setglobal(state, name);
  }
}

}  // namespace firstpass::lua
