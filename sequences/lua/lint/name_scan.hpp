// Follows the names in a Lua file through their scopes, without running it.
#pragma once

#include <set>
#include <span>

#include "sequences/lua/sandbox/tokens.hpp"

namespace firstpass::lua {

/// The owner of a global.
constexpr std::string_view globals_owner;
/// The owner of a field in one of the script's own tables.
constexpr std::string_view own_table = "table";

/// A place where a name is read.
struct NameUse {
  std::string owner;  ///< one of the above, or "ctx", "ctx.params", "ctx.options", "ctx.unit" or "ctx.jig"
  std::string name;
  int line = 0;
  bool is_call = false;
  /// It stands in a limit or in a `when`, where nil would let a unit pass.
  bool decides = false;
  std::size_t next_token = 0;
};

struct NameScan {
  std::vector<NameUse> reads;
  /// Each owner and name that is given a value somewhere.
  std::set<std::pair<std::string, std::string>> assigned;
  std::set<std::string> locals;
};

/// Where it cannot tell, it leaves a name out.
NameScan scan_names(std::span<const Token> tokens);

/// The text of a quoted string that has no escapes.
std::optional<std::string> plain_string(const Token& token);

}  // namespace firstpass::lua
