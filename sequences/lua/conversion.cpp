#include "sequences/lua/conversion.hpp"

#include <algorithm>
#include <map>

#include <lua.hpp>

#include "fixtures/base/problems.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"

namespace firstpass::lua {
namespace {

constexpr int deepest_table = 16;
constexpr const char* declaration_type = "firstpass.declaration";

/// `budget` counts down the bytes that the copy may take: a table can hold one string many times.
Value copy_value(lua_State* state, int index, int depth, std::size_t& budget) {
  Value value = to_plain_value(state, index);
  const std::size_t cost = sizeof(Value) + value.string.size();
  if (depth > deepest_table || cost > budget)
    throw BadInput("a table is too large, is nested too deeply, or holds itself");
  budget -= cost;
  luaL_checkstack(state, 4, nullptr);
  if (value.is(Value::Type::function)) {
    lua_pushvalue(state, index);
    value.whole = luaL_ref(state, LUA_REGISTRYINDEX);
  }
  if (!value.is(Value::Type::table)) return value;

  std::map<lua_Integer, Value> items;
  std::map<std::string, Value> entries;
  for (lua_pushnil(state); lua_next(state, index) != 0; lua_pop(state, 1)) {
    Value item = copy_value(state, lua_gettop(state), depth + 1, budget);
    const Value key = copy_value(state, lua_gettop(state) - 1, depth + 1, budget);
    if (key.is(Value::Type::integer)) {
      items.emplace(key.whole, std::move(item));
    } else {
      entries.emplace(key.plain(), std::move(item));
    }
  }
  for (auto& [position, item] : items) {
    if (position != static_cast<lua_Integer>(value.items.size()) + 1) {
      throw BadInput("item " + std::to_string(value.items.size() + 1) + " of a list is nil; remove the gap");
    }
    value.items.push_back(std::move(item));
  }
  for (auto& [key, entry] : entries) {
    value.keys.push_back(key);
    value.entries.push_back(std::move(entry));
  }
  return value;
}

}  // namespace

Value to_plain_value(lua_State* state, int index) {
  switch (lua_type(state, index)) {
    case LUA_TBOOLEAN: return Value::boolean(lua_toboolean(state, index) != 0);
    case LUA_TNUMBER:
      return lua_isinteger(state, index) != 0 ? Value::integer(lua_tointeger(state, index))
                                              : Value::number(lua_tonumber(state, index));
    case LUA_TTABLE: return Value::list();
    case LUA_TFUNCTION: return {Value::Type::function};
    case LUA_TSTRING: {
      std::size_t size = 0;
      const char* text = lua_tolstring(state, index, &size);
      return Value::text({text, size});
    }
    default: break;
  }
  const auto* handle = static_cast<const std::int64_t*>(luaL_testudata(state, index, declaration_type));
  return handle != nullptr ? Value{Value::Type::declaration, *handle} : Value();
}

Value to_value(lua_State* state, int index) {
  std::size_t budget = memory_limit / 2;
  return copy_value(state, lua_absindex(state, index), 0, budget);
}

void push_value(lua_State* state, const Value& value) {
  luaL_checkstack(state, 4, nullptr);
  switch (value.type) {
    case Value::Type::nil: return lua_pushnil(state);
    case Value::Type::boolean: return lua_pushboolean(state, value.as_int());
    case Value::Type::integer: return lua_pushinteger(state, value.whole);
    case Value::Type::number: return lua_pushnumber(state, value.real);
    case Value::Type::text:
      return static_cast<void>(lua_pushlstring(state, value.string.data(), value.string.size()));
    case Value::Type::function: return static_cast<void>(lua_rawgeti(state, LUA_REGISTRYINDEX, value.whole));
    case Value::Type::declaration:
      *static_cast<std::int64_t*>(lua_newuserdatauv(state, sizeof value.whole, 0)) = value.whole;
      if (luaL_newmetatable(state, declaration_type) != 0) {
        lua_pushboolean(state, 0);
        lua_setfield(state, -2, "__metatable");  // Or a script could give it a finalizer.
      }
      return static_cast<void>(lua_setmetatable(state, -2));
    case Value::Type::table: break;
  }
  lua_newtable(state);
  for (std::size_t i = 0; i < value.items.size(); ++i) {
    push_value(state, value.items[i]);
    lua_rawseti(state, -2, static_cast<lua_Integer>(i) + 1);
  }
  for (std::size_t i = 0; i < value.keys.size(); ++i) {
    push_value(state, value.entries[i]);
    lua_setfield(state, -2, value.keys[i].c_str());
  }
}

}  // namespace firstpass::lua
