#include "sequences/lua/sandbox/sandbox.hpp"

#include <algorithm>
#include <cstdlib>
#include <regex>
#include <utility>

#include <lua.hpp>

#include "fixtures/base/text.hpp"
#include "sequences/lua/conversion.hpp"
#include "sequences/lua/sandbox/safe_library.hpp"
#include "sequences/lua/sandbox/tokens.hpp"

namespace firstpass::lua {
namespace {

/// One instruction can take a millisecond on a long string, so the guard looks often.
constexpr int instructions_between_checks = 16;
/// Lua cuts chunk names short, so a chunk is named by its number, after this mark.
constexpr std::string_view chunk_mark = "file#";
constexpr const char* modules_key = "firstpass.modules";

int do_nothing(lua_State* /*state*/) { return 0; }

std::string out_of_memory() {
  return fmt::format("the script ran out of memory: it may use {} MB in all, and {} MB for one string",
                     memory_limit >> 20, longest_string >> 20);
}

}  // namespace

ScriptError::ScriptError(Place where, const std::string& text)
    : BadInput(fmt::format("{}:{}: {}", where.file, where.line, text)),
      place(std::move(where)),
      bare_message(text) {}

Sandbox::Sandbox() : state_(lua_newstate(allocate, this)) {
  if (state_ == nullptr) throw std::bad_alloc();
  protect([this] {
    open_safe_library(state_);
    for (const bool has_handler : {false, true}) {
      lua_pushboolean(state_, has_handler ? 1 : 0);
      lua_pushcclosure(state_, protected_call, 1);
      lua_setglobal(state_, has_handler ? "xpcall" : "pcall");
    }
    lua_register(state_, "require", require);
    lua_pushglobaltable(state_);
    lua_newtable(state_);
    lua_pushcfunction(state_, unknown_global);
    lua_setfield(state_, -2, "__index");
    lua_setmetatable(state_, -2);
  });
  lua_sethook(
      state_, [](lua_State* state, lua_Debug*) { of(state).check_guard(); }, LUA_MASKCOUNT,
      instructions_between_checks);
}

Sandbox::~Sandbox() { lua_close(state_); }

Sandbox& Sandbox::of(lua_State* state) {
  void* self = nullptr;
  lua_getallocf(state, &self);
  return *static_cast<Sandbox*>(self);
}

void* Sandbox::allocate(void* self, void* block, std::size_t old_size, std::size_t new_size) {
  std::size_t& used = static_cast<Sandbox*>(self)->memory_used_;
  // For a new block, `old_size` tells its type.
  const bool is_long_string = block == nullptr && old_size == LUA_TSTRING && new_size > longest_string + 64;
  const std::size_t others = used - (block == nullptr ? 0 : old_size);
  if (new_size == 0) {
    used = others;
    std::free(block);
    return nullptr;
  }
  if (is_long_string || new_size > memory_limit - others) return nullptr;
  void* moved = std::realloc(block, new_size);
  if (moved != nullptr) used = others + new_size;
  return moved;
}

void Sandbox::end_with(const std::exception_ptr& exception) {
  if (!fatal_) fatal_ = exception;
  lua_pushnil(state_);
  lua_error(state_);
  std::terminate();  // lua_error throws.
}

void Sandbox::check_guard() {
  try {
    if (!fatal_ && guard) guard();
  } catch (const std::exception&) {
    fatal_ = std::current_exception();
  }
  if (fatal_) end_with(fatal_);
}

// The handler of xpcall runs after the stack has unwound. Lua would run it inside the guard's hook,
// where nothing could stop it.
int Sandbox::protected_call(lua_State* state) {
  const bool has_handler = lua_toboolean(state, lua_upvalueindex(1)) != 0;
  luaL_checkany(state, 1);
  if (has_handler) luaL_checktype(state, 2, LUA_TFUNCTION);
  if (has_handler) lua_pushvalue(state, 2), lua_remove(state, 2);
  if (!has_handler) lua_pushnil(state);
  lua_insert(state, 1);
  const int status = lua_pcall(state, lua_gettop(state) - 2, LUA_MULTRET, 0);
  if (status == LUA_ERRMEM)
    of(state).end_with(std::make_exception_ptr(ScriptError(of(state).caller(), out_of_memory())));
  of(state).check_guard();
  if (status != LUA_OK && has_handler) {
    lua_pushvalue(state, 1);
    lua_insert(state, -2);
    lua_call(state, 1, 1);
  }
  luaL_checkstack(state, 1, nullptr);
  lua_pushboolean(state, status == LUA_OK ? 1 : 0);
  lua_replace(state, 1);
  return lua_gettop(state);
}

int Sandbox::call_native(lua_State* state) {
  Sandbox& self = of(state);
  self.check_guard();
  const bool has_self = lua_istable(state, 1) && lua_rawequal(state, 1, lua_upvalueindex(2)) != 0;
  std::string complaint;
  try {
    Values arguments;
    for (int index = has_self ? 2 : 1; index <= lua_gettop(state); ++index)
      arguments.push_back(to_value(state, index));
    const Values results = self.natives_.at(lua_tointeger(state, lua_upvalueindex(1)))(arguments);
    for (const Value& result : results) push_value(state, result);
    return static_cast<int>(results.size());
  } catch (const UnitFault& fault) {
    self.last_fault_ = fault;
    complaint = fault.what();
  } catch (const ScriptError&) {
    self.fatal_ = std::current_exception();
  } catch (const BadInput& mistake) {
    complaint = mistake.what();
  } catch (const std::exception&) {
    self.fatal_ = std::current_exception();
  }
  self.check_guard();
  lua_pushlstring(state, complaint.data(), complaint.size());
  return lua_error(state);
}

int Sandbox::unknown_global(lua_State* state) {
  const Sandbox& self = of(state);
  if (lua_type(state, 2) != LUA_TSTRING || !self.on_unknown_global ||
      !self.on_unknown_global(lua_tostring(state, 2)))
    return 0;
  lua_pushcfunction(state, do_nothing);
  return 1;
}

int Sandbox::require(lua_State* state) {
  Sandbox& self = of(state);
  const std::string name = luaL_checkstring(state, 1);
  const std::optional<std::string> path = module_path(name);
  if (!path)
    return luaL_error(state, "require \"%s\": only files in the sequence's own folder tree can be required",
                      name.c_str());
  luaL_getsubtable(state, LUA_REGISTRYINDEX, modules_key);
  const int known = lua_getfield(state, -1, path->c_str());
  if (known == LUA_TLIGHTUSERDATA)
    return luaL_error(state, "%s requires itself, directly or through another file", path->c_str());
  if (known != LUA_TNIL) return 1;
  std::optional<std::string> text;
  std::string complaint =
      fmt::format("require \"{}\": there is no file {} in the sequence's folder", name, *path);
  try {
    if (self.read_file) text = self.read_file(*path);
  } catch (const std::exception& problem) {
    complaint = problem.what();
  }
  if (!text) return luaL_error(state, "%s", complaint.c_str());
  lua_pushlightuserdata(state, &self);
  lua_setfield(state, -3, path->c_str());
  self.push_chunk({*path, *text});
  lua_call(state, 0, 1);
  if (lua_isnil(state, -1)) lua_pop(state, 1), lua_pushboolean(state, 1);
  lua_pushvalue(state, -1);
  lua_setfield(state, -4, path->c_str());
  return 1;
}

void Sandbox::push_chunk(const db::SourceFile& file) {
  const std::string name = fmt::format("={}{}", chunk_mark, chunk_paths_.size());
  chunk_paths_.push_back(file.path);
  if (luaL_loadbufferx(state_, file.text.data(), file.text.size(), name.c_str(), "t") == LUA_OK) return;
  // Lua names a character that it cannot place by the number of its first byte.
  if (const std::string_view message = lua_tostring(state_, -1);
      message.ends_with("'<\\194>'") || message.ends_with("'<\\226>'")) {
    lua_pushliteral(state_, "; this is a no-break space, a curly quote or a long dash, so type it again");
    lua_concat(state_, 2);
  }
  lua_error(state_);
}

Place Sandbox::place_of(std::string_view chunk, int line) const {
  const auto number =
      chunk.starts_with(chunk_mark) ? parse_integer(chunk.substr(chunk_mark.size())) : std::nullopt;
  if (!number || static_cast<std::size_t>(*number) >= chunk_paths_.size()) return {};
  return {chunk_paths_[*number], std::max(line, 1)};
}

Place Sandbox::caller() const {
  constexpr int deepest_look = 20;
  lua_Debug frame{};
  for (int level = 0; level < deepest_look && lua_getstack(state_, level, &frame) != 0; ++level) {
    lua_getinfo(state_, "Sl", &frame);
    if (Place place = place_of(frame.short_src, frame.currentline); !place.file.empty()) return place;
  }
  return {chunk_paths_.empty() ? "" : chunk_paths_.front(), 1};
}

Span Sandbox::span_of(const Value& function) const {
  lua_Debug about{};
  lua_rawgeti(state_, LUA_REGISTRYINDEX, function.whole);
  lua_getinfo(state_, ">S", &about);
  return {place_of(about.short_src, about.linedefined), about.lastlinedefined};
}

int Sandbox::locate_error(lua_State* state) {
  of(state).error_place_ = of(state).caller();
  return 1;
}

void Sandbox::protect(const std::function<void()>& work) {
  fatal_ = nullptr;
  last_fault_.reset();
  error_place_ = {};
  lua_settop(state_, 0);
  lua_pushcfunction(state_, locate_error);
  lua_pushcfunction(state_, [](lua_State* state) {
    const auto* task = static_cast<const std::function<void()>*>(lua_touserdata(state, 1));
    try {
      (*task)();
    } catch (const std::exception&) {
      of(state).fatal_ = std::current_exception();
    }
    return 0;
  });
  lua_pushlightuserdata(state_, const_cast<std::function<void()>*>(&work));
  const int status = lua_pcall(state_, 1, 0, 1);
  if (fatal_) std::rethrow_exception(std::exchange(fatal_, nullptr));
  if (status == LUA_OK) return;
  throw_failure(status, lua_type(state_, -1) == LUA_TSTRING ? lua_tostring(state_, -1)
                                                            : "error() was called without a message");
}

void Sandbox::throw_failure(int status, std::string message) {
  if (last_fault_ && message.ends_with(last_fault_->what())) throw UnitFault(*last_fault_);
  Place place = error_place_.file.empty() ? caller() : error_place_;
  message.resize(std::min<std::size_t>(message.size(), 2000));
  static const std::regex located(R"(^(file#\d{1,6}):(\d{1,9}): )");
  static const std::regex missing(
      R"(attempt to (call|index) a nil value \((global|method|field) '(\w{1,64})'\))");
  std::smatch match;
  if (std::regex_search(message, match, located)) {
    if (const Place named = place_of(match.str(1), std::stoi(match.str(2))); !named.file.empty())
      place = named;
    message = match.suffix();
  }
  if (std::regex_search(message, match, missing) && is_withheld_name(match.str(3))) {
    message = fmt::format("'{}' is not available: a sequence cannot reach files, processes or native code",
                          match.str(3));
  } else if (!match.empty() && match.str(1) == "call") {
    message = unknown_name("function", match.str(3), callable_names);
  }
  throw ScriptError(place,
                    status == LUA_ERRMEM || message == "not enough memory" ? out_of_memory() : message);
}

void Sandbox::push_owner(const std::string& owner) {
  if (owner.empty()) return static_cast<void>(lua_pushglobaltable(state_));
  lua_pushvalue(state_, LUA_REGISTRYINDEX);
  for (const std::string& part : split(owner, '.')) {
    luaL_getsubtable(state_, -1, part.c_str());
    lua_remove(state_, -2);
  }
}

void Sandbox::add_method(const std::string& name, Native native) {
  natives_.push_back(std::move(native));
  callable_names.push_back(name);
  lua_pushinteger(state_, static_cast<lua_Integer>(natives_.size() - 1));
  lua_pushvalue(state_, -2);
  lua_pushcclosure(state_, call_native, 2);
  lua_setfield(state_, -2, name.c_str());
}

void Sandbox::define(const std::string& owner, const std::string& name, Native native) {
  protect([&] {
    push_owner(owner);
    add_method(name, std::move(native));
  });
}

Value Sandbox::make_object(std::map<std::string, Native> methods) {
  lua_newtable(state_);
  for (auto& [name, native] : methods) add_method(name, std::move(native));
  // Like a function, it stays in the registry, and the value is only its handle.
  return {Value::Type::function, luaL_ref(state_, LUA_REGISTRYINDEX)};
}

void Sandbox::set_field(const std::string& owner, const std::string& name, const Value& value) {
  protect([&] {
    push_owner(owner);
    lua_pushlstring(state_, name.data(), name.size());
    push_value(state_, value);
    lua_rawset(state_, -3);
  });
}

void Sandbox::watch_names(const std::string& owner, std::function<void(const std::string& name)> missing) {
  natives_.emplace_back([missing = std::move(missing)](const Values& key) {
    if (!key.empty() && key[0].is(Value::Type::text)) missing(key[0].string);
    return Values();
  });
  protect([&] {
    push_owner(owner);
    const int table = lua_gettop(state_);
    if (luaL_getmetafield(state_, table, "__index") != LUA_TNIL &&
        lua_tocfunction(state_, -1) != unknown_global)
      return;
    if (lua_getmetatable(state_, table) == 0) lua_newtable(state_);
    lua_pushinteger(state_, static_cast<lua_Integer>(natives_.size() - 1));
    lua_pushvalue(state_, table);
    lua_pushcclosure(state_, call_native, 2);
    lua_setfield(state_, -2, "__index");
    lua_setmetatable(state_, table);
  });
}

std::vector<std::string> Sandbox::global_names() {
  std::vector<std::string> names;
  protect([&] {
    lua_pushglobaltable(state_);
    for (lua_pushnil(state_); lua_next(state_, -2) != 0; lua_pop(state_, 1)) {
      if (lua_type(state_, -2) == LUA_TSTRING) names.emplace_back(lua_tostring(state_, -2));
    }
  });
  return names;
}

Value Sandbox::run_file(const db::SourceFile& file) {
  Value result;
  protect([&] {
    push_chunk(file);
    lua_call(state_, 0, 1);
    result = to_plain_value(state_, -1);
  });
  return result;
}

Values Sandbox::call_with_context(const Value& function) {
  Values results;
  protect([&] {
    lua_rawgeti(state_, LUA_REGISTRYINDEX, function.whole);
    push_owner("ctx");
    lua_call(state_, 1, 2);
    results = {to_plain_value(state_, -2), to_plain_value(state_, -1)};
  });
  return results;
}

}  // namespace firstpass::lua
