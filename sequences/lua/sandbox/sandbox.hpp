// A Lua state with no way out, and with bounded time and memory.
#pragma once

#include <deque>
#include <exception>
#include <functional>
#include <map>
#include <memory>

#include "db/runs/record.hpp"
#include "fixtures/base/problems.hpp"
#include "sequences/definition/sequence.hpp"

struct lua_State;

namespace firstpass::lua {

constexpr std::size_t memory_limit = 16 << 20;
constexpr std::size_t longest_string = 1 << 20;

/// A mistake in the script, with where it is.
class ScriptError : public BadInput {
 public:
  ScriptError(Place where, const std::string& text);
  Place place;
  std::string bare_message;
};

using Values = std::vector<Value>;
/// A BadInput that it throws becomes an ordinary Lua error. So does a UnitFault, which is thrown again if
/// the script does not catch it. A ScriptError, and anything else, ends the script, whatever it catches.
using Native = std::function<Values(const Values&)>;

/// The lines that a function's text spans.
struct Span {
  Place first;
  int last_line = 0;

  bool holds(const Place& place) const {
    return first.file == place.file && first.line <= place.line && place.line <= last_line;
  }
};

class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  /// Called every few instructions; what it throws ends the script.
  std::function<void()> guard;
  /// The text of a file, by its path in the sequence's folder, for `require`.
  std::function<std::optional<std::string>(const std::string& path)> read_file;
  /// Called for a global that does not exist; true has it read as a function that does nothing.
  std::function<bool(const std::string& name)> on_unknown_global;
  /// Names to suggest when the script calls something that is not there.
  std::vector<std::string> callable_names;

  /// Defines a global function or, with a dotted `owner` such as "ctx.unit", a method of a table
  /// that the script sees only as an argument. Methods may be called with ":" or ".".
  void define(const std::string& owner, const std::string& name, Native native);
  /// For use in a Native, which may return it: a table of methods. It lasts as long as the sandbox.
  Value make_object(std::map<std::string, Native> methods);
  void set_field(const std::string& owner, const std::string& name, const Value& value);

  /// Calls `missing` when the script reads a name that the owner lacks, unless the script has given the owner
  /// its own way to find one. It throws as a Native does; otherwise the name is nil.
  void watch_names(const std::string& owner, std::function<void(const std::string& name)> missing);
  std::vector<std::string> global_names();

  /// Runs a file and returns its result. Both throw ScriptError.
  Value run_file(const db::SourceFile& file);
  /// Calls a function with the table "ctx", and returns its first two results, as plain values.
  Values call_with_context(const Value& function);

  /// Ends the script with this exception, even from inside a `pcall`.
  [[noreturn]] void end_with(const std::exception_ptr& exception);
  /// Where the script is now; for use in a Native.
  Place caller() const;
  Span span_of(const Value& function) const;

  static Sandbox& of(lua_State* state);
  /// For the library's own functions: raises a Lua error if the script must end.
  void check_guard();

 private:
  static void* allocate(void* self, void* block, std::size_t old_size, std::size_t new_size);
  static int call_native(lua_State* state);
  static int protected_call(lua_State* state);
  static int require(lua_State* state);
  static int unknown_global(lua_State* state);
  static int locate_error(lua_State* state);

  /// Runs `work` under Lua's protection, and turns a failure into an exception.
  void protect(const std::function<void()>& work);
  [[noreturn]] void throw_failure(int status, std::string message);
  void push_owner(const std::string& owner);
  /// To the table on top of the stack.
  void add_method(const std::string& name, Native native);
  void push_chunk(const db::SourceFile& file);
  Place place_of(std::string_view chunk, int line) const;

  std::size_t memory_used_ = 0;  // Before the state, which is counted as it is made.
  lua_State* state_ = nullptr;
  std::deque<Native> natives_;  // One that is running may add others.
  std::vector<std::string> chunk_paths_;
  std::exception_ptr fatal_;
  std::optional<UnitFault> last_fault_;
  Place error_place_;
};

}  // namespace firstpass::lua
